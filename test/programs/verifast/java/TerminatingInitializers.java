// The first call into a class waits for its static initialiser.

class TerminatingInitializers {
    static int start;

    static {
        for (int i = 0; i < 3; i++)
        //@ invariant start |-> _;
        //@ decreases 3 - i; // twin: "decreases 3 - i;" => "" fails termination
        {
            start = i;
        }
    }

    static void quick()
    //@ requires true;
    //@ ensures true;
    //@ terminates;
    {}
}
