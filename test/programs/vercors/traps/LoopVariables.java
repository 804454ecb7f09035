// A loop forgets every variable that it may assign, and sees only the permissions in its invariant.
final class LoopVariables {
    int value;

    static void nested(int n) {
        int changed = 0;
        int kept = 0;
        int inCondition = 0;
        for (int i = 0; (inCondition = i) < n; i++) {
            for (int j = 0; j < n; j++) {
                if (j == 3) changed = 1;
            }
        }
        //@ assert kept == 0; // twin: "kept" => "changed" fails assertion // twin: "kept" => "inCondition" fails assertion
    }

    //@ yields int out;
    static int produce() {
        //@ ghost out = 1;
        return 0;
    }

    static void ghosts(int n) {
        //@ ghost int kept = 0;
        //@ ghost int assigned = 0;
        //@ ghost int yielded = 0;
        //@ ghost int afterwards = 0;
        for (int i = 0; i < n; i++) {
            //@ ghost assigned = 1;
            produce() /*@ yields {yielded = out} @*/;
            int r = produce() /*@ then { afterwards = 1; } @*/;
        }
        //@ assert kept == 0; // twin: "kept" => "assigned" fails assertion // twin: "kept" => "yielded" fails assertion // twin: "kept" => "afterwards" fails assertion
    }

    //@ requires Perm(value, write);
    void condition() {
        //@ loop_invariant Perm(value, 1\2); // twin: "Perm(value, 1\\2)" => "true" fails permission
        while (value > 0) {
        }
    }

    //@ requires Perm(value, write);
    void body(int n) {
        //@ loop_invariant Perm(value, write); // twin: "write" => "1\\2" fails permission "to write"
        for (int i = 0; i < n; i++) {
            value = i;
        }
    }

    //@ requires Perm(value, write);
    //@ ensures Perm(value, write); // twin: "Perm(value, write)" => "false" fails postcondition
    void frameReturnsOnce(int n) {
        //@ loop_invariant Perm(value, 1\2);
        for (int i = 0; i < n; i++) {
            if (i == 3) break;
            if (i == 2) return;
        }
    }

    //@ requires Perm(value, write) ** value == 0;
    void oldIsTheEntry(int n) {
        value = 1;
        //@ loop_invariant Perm(value, write) ** value == \old(value) + 1; // twin: " + 1" => "" fails invariant
        for (int i = 0; i < n; i++) {
        }
    }

    //@ requires Perm(value, write);
    void continuing(int n) {
        value = 0;
        //@ loop_invariant Perm(value, write) ** value == 0;
        for (int i = 0; i < n; i++) {
            value = 1;
            value = 0; // twin: "value = 0;" => "if (i == 3) continue; value = 0;" fails invariant
        }
    }
}
