// Subclasses of a cell that keep a backup, keep a copy, or store twice the value.
class Cell {
    int value;

    //@ predicate cell(int v) = value |-> v;

    Cell()
    //@ requires true;
    //@ ensures cell(0);
    {
    }

    int get()
    //@ requires cell(?v);
    //@ ensures cell(v) &*& result == v;
    {
        return value;
    }

    void set(int v)
    //@ requires cell(_) &*& 0 <= v &*& v <= 1000;
    //@ ensures cell(v);
    {
        value = v;
    }
}

final class Recell extends Cell {
    int backup;

    //@ predicate recell(int v, int previous) = this.cell(Cell.class)(v) &*& backup |-> previous;
    //@ predicate cell(int v) = recell(v, _);

    Recell()
    //@ requires true;
    //@ ensures recell(0, 0);
    {
    }

    int get()
    //@ requires cell(?v);
    //@ ensures cell(v) &*& result == v;
    {
        return super.get();
    }

    void set(int v)
    //@ requires cell(_) &*& 0 <= v &*& v <= 1000;
    //@ ensures cell(v);
    {
        replace(v);
    }

    void replace(int v)
    //@ requires recell(?current, _) &*& 0 <= v &*& v <= 1000;
    //@ ensures recell(v, current);
    {
        backup = super.get(); // twin: "backup = super.get();" => "" fails postcondition
        super.set(v);
    }

    void undo()
    //@ requires recell(_, ?previous) &*& 0 <= previous &*& previous <= 1000;
    //@ ensures recell(previous, previous);
    {
        super.set(backup);
    }
}

final class TCell extends Cell {
    int copy;

    //@ predicate cell(int v) = this.cell(Cell.class)(v) &*& copy |-> v;

    TCell()
    //@ requires true;
    //@ ensures cell(0);
    {
    }

    int get()
    //@ requires cell(?v);
    //@ ensures cell(v) &*& result == v;
    {
        return copy;
    }

    void set(int v)
    //@ requires cell(_) &*& 0 <= v &*& v <= 1000;
    //@ ensures cell(v);
    {
        super.set(v);
        copy = v; // twin: "copy = v;" => "" fails postcondition
    }
}

final class DCell extends Cell {
    //@ predicate cell(int v) = value |-> ?stored &*& v == stored / 2;

    DCell()
    //@ requires true;
    //@ ensures cell(0);
    {
        //@ open this.cell(Cell.class)(0);
    }

    int get()
    //@ requires cell(?v);
    //@ ensures cell(v) &*& result == v;
    {
        return value / 2; // twin: " / 2" => "" fails postcondition
    }

    void set(int v)
    //@ requires cell(_) &*& 0 <= v &*& v <= 1000;
    //@ ensures cell(v);
    {
        value = 2 * v;
    }
}

class Client {
    static void roundTrip(Cell c)
    //@ requires c.cell(_);
    //@ ensures c.cell(5);
    {
        c.set(5);
        int seen = c.get();
        assert seen == 5;
    }

    static void all()
    //@ requires true;
    //@ ensures true;
    {
        roundTrip(new Cell());
        roundTrip(new TCell());
        roundTrip(new DCell());
        Recell r = new Recell();
        r.replace(1);
        r.replace(2);
        r.undo();
        //@ assert r.recell(1, _);
        roundTrip(r);
    }
}
