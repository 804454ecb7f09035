// A getter, a setter, a swap and a client with two cells.
final class Cell {
    int value;

    //@ predicate cell(int v) = value |-> v;

    Cell()
    //@ requires true;
    //@ ensures cell(0);
    {
    }

    int get()
    //@ requires [?f]cell(?v);
    //@ ensures [f]cell(v) &*& result == v;
    {
        return value;
    }

    void set(int v)
    //@ requires cell(_); // twin: "cell(_)" => "true" fails permission
    //@ ensures cell(v);
    {
        value = v;
    }

    void swap(Cell other)
    //@ requires cell(?mine) &*& other.cell(?theirs);
    //@ ensures cell(theirs) &*& other.cell(mine);
    {
        int saved = get();
        set(other.get());
        other.set(saved);
    }

    static void client()
    //@ requires true;
    //@ ensures true;
    {
        Cell a = new Cell();
        a.set(1);
        Cell b = new Cell();
        b.set(2);
        a.swap(b); // twin: "swap(b)" => "swap(a)" fails precondition
        int first = a.get();
        int second = b.get();
        assert first == 2 && second == 1;
    }
}
