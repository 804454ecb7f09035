// options: --dialect vercors --integers math
// Cells that share a field and its setter: one can undo, one keeps a second copy, and one stores the double.
abstract class Cell {
    protected int stored;

    //@ resource state(int raw) = PointsTo(stored, write, raw);

    //@ pure int encode(int v) = v;

    //@ ensures state@Cell(0);
    Cell() {
        //@ fold state@Cell(0);
    }

    //@ given int raw;
    //@ requires state@Cell(raw);
    //@ ensures state@Cell(v);
    final void store(int v) {
        //@ unfold state@Cell(raw);
        stored = v;
        //@ fold state@Cell(v);
    }

    //@ given int v;
    //@ context state(encode(v));
    //@ ensures \result == v;
    abstract int get();

    //@ given int raw;
    //@ requires state(raw);
    //@ ensures state(encode(v));
    abstract void set(int v);

    //@ given int raw;
    //@ context state(raw);
    //@ ensures \result == raw ** untouched(state(raw));
    final int load() {
        //@ unfold state(raw);
        int seen = stored;
        //@ fold state(raw);
        return seen;
    }
}

final class Recell extends Cell {
    private int backup;

    //@ resource state(int raw, int before) = PointsTo(backup, write, before);

    //@ ensures state(0, 0);
    Recell() {
        //@ fold state(0, 0);
    }

    //@ given int v;
    //@ context state(encode(v));
    //@ ensures \result == v;
    int get() {
        return load() /*@ given {raw = v} @*/;
    }

    //@ given int raw;
    //@ requires state(raw);
    //@ ensures state(v, raw);
    void set(int v) {
        int current = load() /*@ given {raw = raw} @*/;
        //@ unfold state(raw);
        backup = current; // twin: "backup = current;" => "" fails fold
        store(v) /*@ given {raw = raw} @*/;
        //@ fold state(v, raw);
    }

    //@ given int raw; given int before;
    //@ requires state(raw, before);
    //@ ensures state(before, before);
    void undo() {
        //@ unfold state(raw, before);
        store(backup) /*@ given {raw = raw} @*/;
        //@ fold state(before, before);
    }
}

final class TCell extends Cell {
    private int copy;

    //@ resource state(int raw) = PointsTo(copy, write, raw);

    //@ ensures state(0);
    TCell() {
        //@ fold state(0);
    }

    //@ given int v;
    //@ context state(encode(v));
    //@ ensures \result == v;
    int get() {
        //@ unfold state(v);
        int seen = copy;
        //@ fold state(v);
        return seen;
    }

    //@ given int raw;
    //@ requires state(raw);
    //@ ensures state(v);
    void set(int v) {
        //@ unfold state(raw);
        store(v) /*@ given {raw = raw} @*/;
        copy = v; // twin: "copy = v;" => "" fails fold
        //@ fold state(v);
    }
}

final class DCell extends Cell {
    //@ pure int encode(int v) = 2 * v;

    //@ ensures state(0);
    DCell() {}

    //@ given int v;
    //@ context state(encode(v));
    //@ ensures \result == v;
    int get() {
        return load() /*@ given {raw = 2 * v} @*/ / 2; // twin: "/ 2" => "" fails postcondition
    }

    //@ given int raw;
    /*@ requires state(raw); @*/ // twin: "state(raw)" => "state(raw) ** v > 0" fails override
    //@ ensures state(2 * v);
    void set(int v) {
        store(2 * v) /*@ given {raw = raw} @*/;
    }
}

class Client {
    //@ requires cell.state(0);
    static void setAndGet(Cell cell) {
        cell.set(5) /*@ given {raw = 0} @*/;
        int five = cell.get() /*@ given {v = 5} @*/;
        assert five == 5;
    }

    static void run() {
        setAndGet(new TCell());
        setAndGet(new DCell());
        Recell cell = new Recell();
        cell.set(1) /*@ given {raw = 0} @*/;
        cell.set(2) /*@ given {raw = 1} @*/;
        cell.undo() /*@ given {raw = 2, before = 1} @*/;
        int one = cell.get() /*@ given {v = 1} @*/; // twin: "v = 1" => "v = 2" fails precondition
    }
}
