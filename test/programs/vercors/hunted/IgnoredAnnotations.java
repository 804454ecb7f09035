// An annotation that could not be checked is refused.
class IgnoredAnnotations {
    /*@ inline pure @*/ static int same(int x) { return x; } // twin: "return" => "/*@ assert false; @*/ return" fails unsupported

    //@ yields int code;
    //@ signals (RuntimeException e) true; // twin: "true" => "code == 1" fails unknown-name
    static void fail() { throw new RuntimeException(); }
}
