// A deep slice owns its elements too.
final class Cell {
    int value;

    static Cell[] create(int n)
    //@ requires 0 <= n;
    //@ ensures array_slice_deep(result, 0, n, cell, unit, _, ?values) &*& all_eq(values, 0) == true;
    {
        Cell[] cells = new Cell[n];
        //@ array_slice_deep_empty_close(cells, 0, cell, unit);
        for (int i = 0; i < n; i++)
        //@ invariant array_slice_deep(cells, 0, i, cell, unit, _, ?done) &*& all_eq(done, 0) == true &*& cells[i..n] |-> _;
        {
            //@ array_slice_split(cells, i, i + 1);
            cells[i] = new Cell(); // twin: "new Cell()" => "null" fails precondition
            //@ array_slice_deep_close(cells, i, cell, unit);
        }
        return cells;
    }

    static int read(Cell[] cells, int i)
    //@ requires array_slice_deep(cells, 0, ?n, cell, unit, _, ?values) &*& 0 <= i &*& i < n;
    //@ ensures array_slice_deep(cells, 0, n, cell, unit, _, _) &*& result == nth(i, values);
    {
        //@ drop_n_plus_one(i, values);
        //@ array_slice_deep_split(cells, 0, i);
        //@ array_slice_deep_split(cells, i, i + 1);
        //@ array_slice_deep_open(cells, i);
        int value = cells[i].value; // twin: "cells[i]" => "cells[i + 1]" fails bounds
        //@ array_slice_deep_close(cells, i, cell, unit);
        return value;
    }
}

//@ predicate cell(unit info, Cell c; int value) = c.value |-> value;
