// An instance predicate means what the class of its receiver says.
interface Gauge {
    //@ predicate level(int n);

    int read();
    //@ requires [?f]level(?n);
    //@ ensures [f]level(n) &*& result == n;
}

class Stored implements Gauge {
    int stored;

    //@ predicate level(int n) = stored |-> n;

    Stored(int n)
    //@ requires true;
    //@ ensures level(n);
    {
        stored = n; // twin: "stored = n;" => "" fails postcondition
    }

    public int read()
    //@ requires [?f]level(?n);
    //@ ensures [f]level(n) &*& result == n; // twin: " &*& result == n" => "" fails override
    {
        return stored;
    }
}

final class Capped extends Stored {
    //@ predicate level(int n) = this.level(Stored.class)(?raw) &*& n == (raw < 100 ? raw : 100);

    Capped(int n)
    //@ requires 100 <= n;
    //@ ensures level(100);
    {
        super(n);
    }

    public int read()
    //@ requires [?f]level(?n);
    //@ ensures [f]level(n) &*& result == n;
    {
        //@ open level(n);
        int raw = super.read();
        return raw < 100 ? raw : 100; // twin: "raw < 100 ? raw : 100" => "raw" fails postcondition
    }

    static void client()
    //@ requires true;
    //@ ensures true;
    {
        Gauge plain = new Stored(250);
        Gauge capped = new Capped(250);
        int a = plain.read();
        int b = capped.read();
        assert a == 250 && b == 100; // twin: "b == 100" => "b == 250" fails assertion
    }
}
