// An assertion reads the heap only through patterns, so it cannot state a fact that later goes stale.
class Cell {
    int value;
    static int shared;

    //@ predicate positive() = value |-> ?v &*& v > 0; // twin: "value |-> ?v &*& v" => "value" fails heap-read

    void contract(int[] a)
    //@ requires value |-> ?v &*& v > 0; // twin: "v > 0" => "a[0] > 0" fails heap-read // twin: "v > 0" => "shared > 0" fails heap-read
    //@ ensures value |-> v; // twin: "value |-> v" => "value == v" fails heap-read
    {
    }

    void forget()
    //@ requires value |-> _;
    //@ ensures value |-> _;
    {
        value = 0;
    }

    void stale()
    //@ requires value |-> 1;
    //@ ensures value |-> 1;
    {
        forget();
        value = 1; // twin: "value = 1;" => "" fails postcondition
    }
}

//@ fixpoint int peek(Cell c) { return 0; } // twin: "return 0" => "return c.value" fails heap-read
