// options: --dialect vercors --integers math
// A subclass extends a predicate with a frame of its own, and may append parameters.
interface Counting {
    //@ resource count(int n);

    //@ given int n;
    //@ requires count(n);
    //@ ensures count(n) ** \result == n;
    int read();
}

class Counter implements Counting {
    int ticks;

    //@ resource count(int n) = PointsTo(ticks, write, n);

    //@ ensures count@Counter(0);
    Counter() {
        /*@ fold count@Counter(0); @*/ // twin: "(0)" => "(1)" fails fold
    }

    //@ given int n;
    //@ requires count(n);
    //@ ensures count(n) ** \result == n;
    public int read() {
        //@ unfold count(n);
        int seen = ticks; // twin: "ticks" => "ticks + 1" fails postcondition
        //@ fold count(n);
        return seen;
    }

    //@ given int n;
    //@ requires count@Counter(n);
    //@ ensures count@Counter(n + 1);
    final void advance() {
        //@ unfold count@Counter(n);
        ticks++;
        //@ fold count@Counter(n + 1);
    }
}

class Quiet extends Counter {
    //@ ensures count@Quiet(0);
    Quiet() {
        //@ fold count@Quiet(0);
    }
}

class Limited extends Counter {
    int limit;

    //@ resource count(int n, int most) = PointsTo(limit, write, most) ** n <= most;

    //@ requires most >= 0;
    //@ ensures count@Limited(0, most);
    Limited(int most) {
        limit = most; // twin: "most" => "most + 1" fails fold
        //@ fold count@Limited(0, most);
    }

    //@ given int n; given int most;
    /*@ requires count(n, most) ** n < most; @*/ // twin: "n < most" => "true" fails fold
    //@ ensures count(n + 1, most);
    void tick() {
        //@ unfold count(n, most);
        advance() /*@ given {n = n} @*/;
        //@ fold count(n + 1, most);
    }
}

class Client {
    //@ requires c.count(3);
    //@ ensures c.count(3);
    static void openAndClose(Counter c) {
        //@ open c.count@Counter(3);
        //@ assert c.count@Counter(3) -* c.count(3);
        //@ unfold c.count@Counter(3);
        int seen = c.ticks;
        //@ fold c.count@Counter(3);
        /*@ close c.count@Counter(3); @*/ // twin: "close c.count@Counter(3);" => "" fails postcondition
    }

    //@ context c.count(3, 8);
    static void keepsUpperFrames(Limited c) {
        //@ open c.count@Counter(3);
        //@ close c.count@Counter(3);
        /*@ assert (\Unfolding c.count(3) \in c.limit) == 8; @*/ // twin: "== 8" => "== 3" fails assertion
    }

    //@ context c.count(1);
    static void parts(Limited c, Limited other) {
        //@ assert c.count@Counter(1) \ispartof c.count(1);
        /*@ assert c.count@Counter(1) \ispartof c.count@Limited(1); @*/ // twin: "c.count@Limited" => "other.count@Limited" fails assertion
        //@ apply c.count(1) -* (c.count@Counter(1) ** (c.count@Counter(1) -* c.count(1)));
        //@ apply c.count@Counter(1) -* c.count(1);
    }

    static void run() {
        Limited limited = new Limited(2); // twin: "2" => "0" fails precondition
        limited.tick() /*@ given {n = 0, most = 2} @*/;
        Counting counting = limited;
        int one = counting.read() /*@ given {n = 1} @*/;
        assert one == 1;
        Counter quiet = new Quiet();
        quiet.advance() /*@ given {n = 0} @*/;
        quiet.read() /*@ given {n = 1} @*/; // twin: "n = 1" => "n = 0" fails precondition
    }
}
