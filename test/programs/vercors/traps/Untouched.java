// `untouched` is proved by the callee and assumed by the caller, and says nothing of other resources.
final class Untouched {
    int value;
    int other;

    //@ resource valid() = Perm(value, write);

    //@ requires valid();
    //@ pure int get() = \Unfolding valid() \in value;

    //@ context valid() ** Perm(other, write);
    //@ ensures untouched(valid()); // twin: "untouched(valid())" => "true" fails assertion
    void restore() {
        //@ unfold valid();
        other = value;
        value = 0;
        value = other; // twin: "other" => "1" fails postcondition
        //@ fold valid();
    }

    //@ requires valid() ** get() == 3 ** Perm(other, write) ** other == 4;
    void caller() {
        restore();
        //@ assert get() == 3; // twin: "get() == 3" => "other == 4" fails assertion
    }

    //@ context a != null ** a.length > 2 ** Perm(a[*], write);
    //@ ensures untouched((\forall* int i = 1 .. a.length; Perm(a[i], write)));
    static void head(int[] a) {
        a[0] = 1; // twin: "a[0]" => "a[2]" fails postcondition
    }

    static void arrayCaller() {
        int[] a = new int[3];
        head(a);
        //@ assert a[2] == 0; // twin: "a[2]" => "a[0]" fails assertion
    }

    //@ requires Perm(value, write); // twin: "Perm(value, write)" => "true" fails permission
    //@ ensures Perm(value, write) ** untouched(Perm(value, write));
    void heldBeforeAndAfter() {
    }
}
