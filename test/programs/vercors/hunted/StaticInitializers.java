// options: --dialect vercors
// While one class waits for the initialiser of another, its final fields are still null.
class Outer {
    static final int SIZE = Inner.SIZE; // expect: unsupported "static initialisers"
    static final Object NAME = "name";
}

class Inner {
    static final int SIZE = Outer.NAME == null ? 1 / 0 : 1; // expect: unsupported "static initialisers"
}
