// Thirty cells are created after the first, which keeps its value.
final class Cell {
    int value;

    //@ predicate cell(int v) = value |-> v;

    Cell(int v)
    //@ requires true;
    //@ ensures cell(v);
    {
        value = v;
    }

    static void many()
    //@ requires true;
    //@ ensures true;
    {
        Cell first = new Cell(0);
        Cell c1 = new Cell(1);
        Cell c2 = new Cell(2);
        Cell c3 = new Cell(3);
        Cell c4 = new Cell(4);
        Cell c5 = new Cell(5);
        Cell c6 = new Cell(6);
        Cell c7 = new Cell(7);
        Cell c8 = new Cell(8);
        Cell c9 = new Cell(9);
        Cell c10 = new Cell(10);
        Cell c11 = new Cell(11);
        Cell c12 = new Cell(12);
        Cell c13 = new Cell(13);
        Cell c14 = new Cell(14);
        Cell c15 = new Cell(15);
        Cell c16 = new Cell(16);
        Cell c17 = new Cell(17);
        Cell c18 = new Cell(18);
        Cell c19 = new Cell(19);
        Cell c20 = new Cell(20);
        Cell c21 = new Cell(21);
        Cell c22 = new Cell(22);
        Cell c23 = new Cell(23);
        Cell c24 = new Cell(24);
        Cell c25 = new Cell(25);
        Cell c26 = new Cell(26);
        Cell c27 = new Cell(27);
        Cell c28 = new Cell(28);
        Cell c29 = new Cell(29);
        Cell c30 = new Cell(30);
        Cell alias = c30; // twin: "c30" => "first" fails assertion
        alias.value = -1;
        assert first.value == 0;
    }
}
