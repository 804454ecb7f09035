// One chunk for each element means a separate chunk for each: an object that occurs twice cannot pay for both.
final class Cell {
    int value;

    static void inArray()
    //@ requires true;
    //@ ensures true;
    {
        Cell[] cells = new Cell[2];
        Cell first = new Cell();
        Cell second = new Cell(); // twin: "new Cell()" => "first" fails precondition
        cells[0] = first;
        cells[1] = second;
        //@ array_slice_deep_close(cells, 0, element, unit);
        //@ array_slice_deep_close(cells, 1, element, unit);
        //@ assert array_slice_deep(cells, 0, 2, element, unit, _, _);
    }
}

/*@
predicate element(unit info, Cell c; int value) = c.value |-> value;
predicate cell(Cell c) = c.value |-> _;

lemma void in_list(Cell a, Cell b)
    requires cell(a) &*& cell(b); // twin: "cell(b)" => "a == b" fails close
    ensures foreach(cons(a, cons(b, nil)), cell);
{
    close foreach(nil, cell);
    close foreach(cons(b, nil), cell);
    close foreach(cons(a, cons(b, nil)), cell);
}

lemma void overlapping_slices(int[] a)
    requires a[0..4] |-> _;
    ensures a[0..2] |-> _ &*& a[2..4] |-> _; // twin: "a[2..4]" => "a[1..4]" fails postcondition
{
}
@*/
