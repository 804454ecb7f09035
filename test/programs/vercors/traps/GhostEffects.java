// Erasing the annotations must leave the same program.
final class GhostEffects {
    int real;
    //@ ghost int shadow;

    //@ context Perm(real, write);
    void change() {
        real = 1;
    }

    //@ context Perm(shadow, write) ** Perm(real, write);
    //@ ghost void note() { shadow = real; } // twin: "shadow = real" => "real = shadow" fails ghost

    //@ context Perm(real, write) ** Perm(shadow, write) ** a != null ** a.length > 0 ** Perm(a[0], write);
    int writes(int[] a) {
        int local = 0;
        //@ ghost int copy = 0;
        //@ ghost shadow = 1; // twin: "shadow" => "real" fails ghost // twin: "shadow" => "local" fails ghost // twin: "shadow" => "a[0]" fails ghost
        //@ ghost copy = local; // twin: "local" => "local++" fails ghost
        //@ ghost note(); // twin: "note" => "change" fails ghost
        return local; // twin: "local" => "copy" fails ghost // twin: "local" => "shadow" fails ghost
    }

    void control(int n) {
        for (int i = 0; i < n; i++) {
            //@ ghost int seen = 0;
            //@ ghost if (i == 3) { seen = 1; } // twin: "seen = 1;" => "break;" fails ghost // twin: "seen = 1;" => "return;" fails ghost // twin: "seen = 1;" => "throw new Error();" fails ghost
        }
    }

    //@ yields int out;
    static void produce() {
        //@ ghost out = 1;
    }

    static void results() {
        int local = 0;
        //@ ghost int copy;
        produce() /*@ yields {copy = out} @*/; // twin: "copy" => "local" fails ghost
    }

    //@ requires Perm(real, write);
    /*@ pure @*/ int observe() {
        return real; // twin: "real" => "real++" fails purity
    }

    //@ requires Perm(real, write);
    void assertions() {
        //@ assert observe() == real; // twin: "observe()" => "writes(null)" fails purity
    }
}
