class EvaluationOrder {
    int count;

    static void operands()
        //@ requires true;
        //@ ensures true;
    {
        int x = 1;
        int y = x + (x = 5) + x;
        assert y == 11; // twin: "11" => "15" fails assertion
        x = x++;
        assert x == 5; // twin: "5" => "6" fails assertion
        x += x += 2;
        assert x == 12; // twin: "12" => "14" fails assertion
    }

    static void indices(int[] a)
        //@ requires a[0..2] |-> {7, 8};
        //@ ensures a[0..2] |-> {1, 9};
    {
        int i = 0;
        a[i] = i = 1; // twin: "a[i] = i = 1" => "i = 1; a[i] = i" fails postcondition
        a[i--]++;
        assert i == 0;
    }

    boolean bump()
        //@ requires count |-> ?n &*& n < 100;
        //@ ensures count |-> n + 1 &*& result;
    {
        count++;
        return true;
    }

    void shortCircuit()
        //@ requires count |-> 0;
        //@ ensures count |-> 1;
    {
        boolean both = bump() || bump(); // twin: "||" => "|" fails assertion
        int seen = count + (both ? 0 : (bump() ? 1 : 2));
        assert seen == 1;
    }

    static boolean guards(int[] a)
        //@ requires true;
        //@ ensures true;
    {
        return a != null && a.length > 0; // twin: "&&" => "&" fails null
    }

    void assertionsMayBeOff()
        //@ requires count |-> 0;
        //@ ensures count |-> ?n &*& n <= 1; // twin: "<=" => "==" fails postcondition
    {
        assert bump();
    }
}
