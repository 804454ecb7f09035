class Refused extends Exception {}

class Handlers {
    int state;

    void attempt(boolean ok) throws Refused /*@ ensures state |-> 2 &*& !ok; @*/
        //@ requires state |-> _;
        //@ ensures state |-> 1 &*& ok;
    {
        state = 2; // twin: "2" => "3" fails postcondition
        if (!ok) throw new Refused();
        state = 1;
    }

    int recover(boolean ok)
        //@ requires state |-> _;
        //@ ensures state |-> result &*& result == (ok ? 1 : 2);
    {
        try {
            attempt(ok);
        } catch (Refused refused) { // twin: "Refused" => "Exception" fails permission
            return state;
        }
        return 1;
    }

    void passOn(boolean ok) throws Exception /*@ ensures state |-> 2; @*/ // twin: "Exception" => "Error" fails exception
        //@ requires state |-> _;
        //@ ensures true;
    {
        attempt(ok);
    }

    static void mayThrow()
        //@ requires true;
        //@ ensures true;
    {}

    int cleanUp()
        //@ requires state |-> 0;
        //@ ensures state |-> 5 &*& result == 1;
    {
        try {
            mayThrow();
            state = 1;
            return state;
        } finally {
            assert state <= 1; // twin: "<=" => "==" fails assertion
            state = 5;
        }
    }

    static int overruled()
        //@ requires true;
        //@ ensures result == 2; // twin: "2" => "1" fails postcondition
    {
        done:
        try {
            return 1;
        } finally {
            break done;
        }
        return 2;
    }

    static int kept()
        //@ requires true;
        //@ ensures result == 1; // twin: "1" => "2" fails postcondition
    {
        try {
            return 1;
        } finally {
            inner:
            try {
                return 2;
            } finally {
                break inner;
            }
        }
    }

    static void raise(RuntimeException problem)
        //@ requires problem != null; // twin: "problem != null" => "true" fails null
        //@ ensures false;
    {
        throw problem;
    }
}
