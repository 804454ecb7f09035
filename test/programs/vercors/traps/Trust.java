// A contradiction among the assumptions is no proof.
final class Trust {
    int value;

    //@ requires Perm(value, 1\2) ** Perm(value, 1\2); // twin: "1\\2);" => "2\\3);" fails vacuous
    void tooMuch() {
    }

    //@ requires n > 0; // twin: "n > 0" => "n > 0 && n < 1" fails vacuous
    static void noSuchNumber(int n) {
    }

    //@ requires false;
    static void neverCalled() {
    }

    static void caller(int n) {
        if (n != n) neverCalled(); // twin: "n != n" => "n != 0" fails precondition
    }

    static void assumed(int n) {
        //@ assume n > 0; // twin: "n > 0" => "n > 0 && n < 0" fails refute
        //@ refute false;
    }

    //@ requires n < Integer.MAX_VALUE; // twin: "n < Integer.MAX_VALUE" => "true" fails overflow
    //@ ensures \result > n;
    static int successor(int n) {
        return n + 1;
    }

    //@ requires n < Integer.MAX_VALUE; // twin: "n < Integer.MAX_VALUE" => "true" fails overflow
    static /*@ pure @*/ int pureSuccessor(int n) {
        return n + 1;
    }
}
