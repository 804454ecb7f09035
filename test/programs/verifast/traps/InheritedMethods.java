// An inherited method was verified against the superclass's predicate, which a subclass may have changed.
class Counter {
    int count;

    //@ predicate valid() = count |-> _;

    void reset()
    //@ requires valid();
    //@ ensures valid();
    {
        //@ open valid();
        count = 0;
        //@ close valid();
    }
}

final class Positive extends Counter {
    //@ predicate valid() = count |-> ?n &*& 0 < n;

    Positive()
    //@ requires true;
    //@ ensures true;
    {
    }

    void reset() // twin: "reset" => "restart" fails override
    //@ requires valid();
    //@ ensures valid();
    {
        count = 1; // twin: "count = 1;" => "super.reset();" fails precondition
    }
}

class Clients {
    static void dynamicIsNotStatic(Counter c)
    //@ requires c.valid() &*& c.getClass() == Counter.class; // twin: " &*& c.getClass() == Counter.class" => "" fails open
    //@ ensures c.count |-> _;
    {
        //@ open c.valid();
    }

    static void staticIsNotDynamic(Counter c)
    //@ requires c.valid(Counter.class)() &*& c.getClass() == Counter.class; // twin: " &*& c.getClass() == Counter.class" => "" fails precondition
    //@ ensures true;
    {
        c.reset();
    }
}

class Sealed {
    int count;

    //@ predicate valid() = count |-> _;

    final void reset()
    //@ requires valid();
    //@ ensures valid();
    {
        count = 0;
    }
}

// A final method cannot be overridden, so the subclass has to leave its predicate alone.
final class Heir extends Sealed {
    //@ predicate unrelated() = count |-> 1; // twin: "unrelated" => "valid" fails override
}

class Template {
    //@ predicate ready() = true;

    void step()
    //@ requires ready();
    //@ ensures ready();
    {
    }

    // `this` may be of a subclass, whose `step` needs the subclass's predicate.
    void run()
    //@ requires ready();
    //@ ensures ready();
    {
        step(); // expect: precondition
    }
}
