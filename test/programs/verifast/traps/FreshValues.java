// What comes back from a call or a loop has new values. Shares that merge have the same ones.
final class Cell {
    int value;

    //@ predicate cell() = value |-> _;

    void scramble()
    //@ requires cell();
    //@ ensures cell();
    {
        value = 7;
    }

    void afterCall()
    //@ requires value |-> 1;
    //@ ensures true;
    {
        assert value == 1; // twin: "assert" => "scramble(); assert" fails assertion
    }

    int any()
    //@ requires true;
    //@ ensures true;
    {
        return 0;
    }

    void twoCalls()
    //@ requires true;
    //@ ensures true;
    {
        int first = any();
        int second = first; // twin: "first" => "any()" fails assertion
        assert first == second;
    }

    void afterLoop(int n)
    //@ requires value |-> 1;
    //@ ensures value |-> 1;
    {
        for (int i = 0; i < n; i++)
        //@ invariant value |-> 1; // twin: "|-> 1" => "|-> _" fails postcondition
        {
        }
    }

    void merged(Cell other)
    //@ requires [1/2]value |-> ?a &*& [1/2]other.value |-> ?b &*& other == this; // twin: "other == this" => "true" fails postcondition
    //@ ensures value |-> a &*& a == b;
    {
    }
}
