// A dummy share can be copied for ever, so no number of them is a write permission.
class Cell {
    int value;

    void read()
    //@ requires [_]value |-> ?v;
    //@ ensures [_]value |-> v &*& [_]value |-> v;
    {
        int seen = value; // twin: "int seen = value" => "value = value" fails permission
    }

    void twoDummies()
    //@ requires [_]value |-> _ &*& [_]value |-> _;
    //@ ensures true;
    {
        value = 1; // expect: permission
    }

    void leakedWhole()
    //@ requires value |-> _;
    //@ ensures true;
    {
        value = 1; // twin: "value = 1" => "/*@ leak value |-> _; @*/ value = 1" fails permission
    }

    void halfAndDummy()
    //@ requires value |-> _;
    //@ ensures true;
    {
        //@ leak [1/2]value |-> _;
        value = 1; // expect: permission
    }

    void lentAsDummy()
    //@ requires value |-> _;
    //@ ensures true;
    {
        read();
        value = 1; // expect: permission
    }

    // Copies of a dummy are parts of it, and so never add up to more than the whole.
    void copiesDoNotAddUp()
    //@ requires [_]value |-> _;
    //@ ensures true;
    {
        //@ assert [?f]value |-> _;
        read();
        read();
        //@ assert [?g]value |-> _;
        //@ assert true; // twin: "true" => "f < g" fails assertion // twin: "true" => "false" fails assertion
    }
}

/*@
predicate cell(Cell c;) = c.value |-> _;
predicate some_share(Cell c;) = [_]c.value |-> _;

lemma void through_a_predicate(Cell c)
    requires [_]c.value |-> _;
    ensures [_]cell(c); // twin: "[_]" => "" fails postcondition
{
}

lemma void scaled_up(Cell c)
    requires [_]c.value |-> _;
    ensures [_]c.value |-> _; // twin: "[_]" => "" fails postcondition
{
    close [1000]some_share(c);
    open [1000]some_share(c);
}
@*/
