// Any share of a field allows reading it.
class Cell {
    int value;

    int read()
    //@ requires [?f]value |-> ?v;
    //@ ensures [f]value |-> v &*& result == v;
    {
        return value; // twin: "return value" => "return value = value" fails permission
    }

    void client()
    //@ requires value |-> 3;
    //@ ensures value |-> 4;
    {
        value = read() + 1;
    }

    int readWithLittle()
    //@ requires [1/1000]value |-> 3;
    //@ ensures [1/1000]value |-> 3 &*& result == 3;
    {
        return read();
    }
}
