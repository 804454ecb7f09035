// options: --dialect vercors --integers math
// Class parameters are invariant, and types mention only values that never change.
//@ given int size;
class Row {}

class Client {
    static void widen(Row/*@<1>@*/ row) {
        Row/*@<2>@*/ other = row; // expect: class-argument
    }

    static Row/*@<1>@*/ guess(Row row) { // expect: class-argument
        return row;
    }

    static void fixed(int n) {
        Row/*@<n>@*/ row = new Row/*@<n>@*/();
        int next = n + 1; // twin: "int next = n + 1" => "n++" fails type
    }
}
