// options: --dialect vercors --integers math
// Class parameters are invariant, and types mention only values that never change.
//@ given int size;
class Row {}

class Client {
    static void widen(Row/*@<1>@*/ row) {
        Row/*@<2>@*/ other = row; // expect: class-argument
    }

    static Row/*@<1>@*/ guess(Row row) {
        return row; // expect: class-argument
    }

    static void fixed(int n) {
        Row/*@<n>@*/ row = new Row/*@<n>@*/();
        int next = n + 1; // twin: "int next = n + 1" => "n++" fails type
    }
}

class Maker {
    Row/*@<1>@*/ make() {
        return new Row/*@<1>@*/();
    }

    void take(Row row) {}
}

class OtherMaker extends Maker {
    Row make() { // expect: class-argument
        return new Row/*@<2>@*/();
    }

    void take(Row/*@<2>@*/ row) {} // expect: class-argument
}

class Measure {
    //@ static pure int sizeOf(Row<1> row) = 1;
    //@ static resource single(Row<1> row) = true;

    static void pass(Row row) {
        /*@ assert sizeOf(row) == 1; @*/ // expect: class-argument
    }

    static void wrap(Row row) {
        /*@ fold single(row); @*/ // expect: class-argument
    }
}
