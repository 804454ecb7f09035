// A cell whose clients see a predicate and a pure getter, never the field.
final class Cell {
    private int value;

    //@ resource valid() = Perm(value, write);

    //@ ensures valid() ** get() == initial;
    Cell(int initial) {
        value = initial;
        //@ fold valid();
    }

    //@ requires valid();
    /*@ pure @*/ int get() {
        //@ unfold valid();
        return value;
    }

    //@ context valid();
    //@ ensures get() == next;
    void set(int next) {
        //@ unfold valid(); // twin: "unfold valid();" => "assert true;" fails permission "to write"
        value = next;
        //@ fold valid();
    }

    //@ context other != null ** valid() ** other.valid();
    //@ ensures get() == \old(other.get()) && other.get() == \old(get());
    void swap(Cell other) {
        int mine = get();
        set(other.get());
        other.set(mine); // twin: "mine" => "get()" fails postcondition
    }

    static void client() {
        Cell first = new Cell(1);
        Cell second = new Cell(2);
        second.set(5); // twin: "second" => "first" fails assertion
        //@ assert first.get() == 1;
        first.swap(second); // twin: "second" => "first" fails precondition
        //@ assert first.get() == 5 && second.get() == 1;
    }
}
