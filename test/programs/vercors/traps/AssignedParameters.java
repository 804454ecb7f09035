// A contract speaks of the arguments, whatever the body does to the parameters.
final class AssignedParameters {
    int value;

    //@ requires n < 100;
    //@ ensures \result == n + 1; // twin: "n + 1" => "n" fails postcondition
    static int successor(int n) {
        n++;
        return n;
    }

    //@ context Perm(cell.value, write);
    //@ ensures cell.value == 0;
    static void clear(AssignedParameters cell) {
        cell.value = 0; // twin: "cell.value = 0;" => "cell = new AssignedParameters();" fails postcondition
    }

    //@ given int g;
    //@ requires g == 0; // twin: "g == 0" => "true" fails postcondition
    //@ ensures g == 0;
    static void ghostParameter() {
        //@ ghost g = 0;
    }

    //@ requires n == 1; // twin: "n == 1" => "true" fails postcondition
    //@ signals (IllegalStateException e) n == 1;
    static void exceptional(int n) {
        n = 1;
        throw new IllegalStateException();
    }

    //@ requires n < 100;
    //@ ensures \result == n + 1; // twin: "n + 1" => "n" fails postcondition
    static /*@ pure @*/ int pureSuccessor(int n) {
        n = n + 1;
        return n;
    }

    //@ requires n >= 0;
    //@ decreases n;
    static void measure(int n) {
        if (n == 0) return;
        n = n - 1; // twin: "n = n - 1;" => "if (n > 100) return; n = n + 1; measure(n - 1);" fails termination
        measure(n);
    }

    static void caller() {
        int n = 1;
        n = successor(n);
        //@ assert n == 2; // twin: "n == 2" => "false" fails assertion
    }
}
