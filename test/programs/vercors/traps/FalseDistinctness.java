// Only amounts of one field that add up to more than the whole tell two objects apart.
final class FalseDistinctness {
    int value;
    int other;

    //@ resource token() = true;
    //@ resource quarter() = Perm(value, 1\4);

    //@ requires Perm(a.value, 1\2) ** Perm(b.value, 2\3); // twin: "2\\3" => "1\\2" fails assertion // twin: "b.value" => "b.other" fails assertion
    static void fields(FalseDistinctness a, FalseDistinctness b) {
        //@ assert a != b;
    }

    //@ requires a != null ** b != null ** a.token() ** b.token();
    static void predicates(FalseDistinctness a, FalseDistinctness b) {
        //@ assert a != b; // expect: assertion
    }

    //@ requires Perm(value, write);
    void moreThanOneOfAPredicate() {
        //@ fold quarter();
        //@ fold quarter();
        //@ fold [2]quarter();
        //@ assert [4]quarter(); // twin: "[4]quarter()" => "false" fails assertion
    }

    //@ requires Value(a.value) ** Perm(b.value, write); // twin: "Perm(b.value, write)" => "Value(b.value)" fails assertion // twin: "write" => "99\\100" fails assertion
    static void wildcards(FalseDistinctness a, FalseDistinctness b) {
        //@ assert a != b;
    }

    //@ requires a != null ** b != null ** a.length > 0 ** b.length > 0;
    //@ requires Perm(a[*], 2\3) ** Perm(b[*], 1\2); // twin: "2\\3" => "1\\2" fails assertion
    static void arrays(int[] a, int[] b) {
        int first = a[0];
        //@ assert a != b;
    }

    //@ requires a != null ** b != null ** Perm(a[*], write) ** Perm(b[*], write);
    static void emptyArraysMayAlias(int[] a, int[] b) {
        //@ assert a != b; // expect: assertion
    }

    //@ requires Perm(a.value, write);
    //@ ensures Perm(\result.value, write);
    static FalseDistinctness same(FalseDistinctness a) {
        return a;
    }

    //@ requires Perm(a.value, write);
    static void heldAtDifferentTimes(FalseDistinctness a) {
        FalseDistinctness b = new FalseDistinctness(); // twin: "new FalseDistinctness()" => "same(a)" fails assertion
        //@ assert a != b;
    }
}
