// A value is known only for as long as some permission to it is held without a break.
final class StaleValues {
    int value;

    //@ resource valid() = Perm(value, write);

    //@ requires Value(valid());
    //@ pure int get() = \Unfolding [read]valid() \in value;

    //@ given frac p;
    //@ context Perm(value, p);
    void borrowField() {
    }

    //@ requires Perm(value, write) ** value == 1;
    void field() {
        borrowField() /*@ given {p = 1\2} @*/; // twin: "1\\2" => "write" fails assertion
        //@ assert value == 1;
    }

    //@ given frac p;
    //@ context [p]valid();
    void borrowPredicate() {
    }

    //@ requires valid() ** get() == 1;
    void predicate() {
        borrowPredicate() /*@ given {p = 1\2} @*/; // twin: "1\\2" => "write" fails assertion
        //@ assert get() == 1;
    }

    //@ requires valid() ** get() == 1;
    void refolded() {
        //@ unfold valid();
        value = 1; // twin: "1" => "2" fails assertion
        //@ fold valid();
        //@ assert get() == 1;
    }

    //@ requires valid() ** get() == 1;
    void afterALoop(int n) {
        //@ loop_invariant [1\2]valid(); // twin: "[1\\2]" => "" fails assertion
        for (int i = 0; i < n; i++) {
        }
        //@ assert get() == 1;
    }

    //@ requires Perm(value, write) ** value == 1;
    void inTwoSteps() {
        //@ exhale Perm(value, 1\2);
        //@ exhale Perm(value, 1\4); // twin: "1\\4" => "1\\2" fails assertion
        //@ inhale Perm(value, 1\2);
        //@ assert value == 1;
    }

    //@ context Perm(a.value, 1\2) ** Perm(b.value, 1\2);
    static void borrowBoth(StaleValues a, StaleValues b) {
    }

    //@ requires Perm(a.value, 1\2) ** Perm(b.value, 1\2) ** a == b ** a.value == 1;
    static void throughAliases(StaleValues a, StaleValues b) {
        borrowBoth(a, b);
        //@ assert a.value == 1; // expect: assertion
    }

    //@ context a != null ** 0 <= from ** to <= a.length ** (\forall* int i = from .. to; Perm(a[i], write));
    static void borrowRange(int[] a, int from, int to) {
    }

    static void range() {
        int[] a = new int[10];
        borrowRange(a, 3, 6);
        //@ assert a[2] == 0 && a[6] == 0; // twin: "a[6]" => "a[5]" fails assertion // twin: "a[2]" => "a[3]" fails assertion
    }

    //@ context a != null ** a.length > 3 ** Perm(a[3], write);
    static void borrowElement(int[] a) {
    }

    static void element() {
        int[] a = new int[10];
        borrowElement(a);
        //@ assert a[4] == 0; // twin: "a[4]" => "a[3]" fails assertion
    }

    static void elementOutAndRangeIn() {
        int[] a = new int[10];
        //@ exhale Perm(a[3], write);
        //@ inhale (\forall* int i = 3 .. 4; Perm(a[i], write));
        //@ assert a[4] == 0; // twin: "a[4]" => "a[3]" fails assertion
    }
}
