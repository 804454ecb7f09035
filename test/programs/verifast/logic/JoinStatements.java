// At an `invariant` statement all paths prove the assertion, and one goes on with only that.
class Joins {
    int total;

    void add(boolean a, boolean b)
    //@ requires total |-> 0;
    //@ ensures total |-> ?n &*& n <= 3;
    {
        if (a) total++; // twin: "total++" => "total += 2" fails invariant
        //@ invariant total |-> ?t &*& 0 <= t &*& t <= 1; // twin: "t <= 1" => "t <= 2" fails postcondition
        if (b) total += 2;
    }

    static void locals(boolean a)
    //@ requires true;
    //@ ensures true;
    {
        int n = 0;
        if (a) n = 1;
        //@ invariant n <= 1;
        assert n <= 1; // twin: "n <= 1" => "n == 1" fails assertion // twin: "n <= 1" => "n == 0" fails assertion // twin: "n <= 1" => "a" fails assertion
    }
}
