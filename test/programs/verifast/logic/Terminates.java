// A method that terminates has measures on its loops and calls only earlier methods that terminate.
class Termination {
    static void spin()
    //@ requires true;
    //@ ensures true;
    {
    }

    static void count(int n)
    //@ requires true;
    //@ ensures true;
    //@ terminates;
    {
        for (int i = 0; i < n; i++)
        //@ invariant true;
        //@ decreases n - i; // twin: "decreases n - i;" => "" fails termination
        {
        }
    }

    static void caller()
    //@ requires true;
    //@ ensures true;
    //@ terminates;
    {
        count(3); // twin: "count(3)" => "spin()" fails termination // twin: "count(3)" => "caller()" fails termination // twin: "count(3)" => "later()" fails termination
    }

    static void later()
    //@ requires true;
    //@ ensures true;
    //@ terminates;
    {
        caller();
    }
}

interface Job {
    void work();
    //@ requires true;
    //@ ensures true;
    //@ terminates;
}

final class Idle implements Job {
    public void work()
    //@ requires true;
    //@ ensures true;
    //@ terminates; // twin: "terminates;" => "" fails override
    {
        Termination.later(); // twin: "Termination.later()" => "((Job) this).work()" fails termination
    }
}
