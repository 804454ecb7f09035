// A measure falls in every iteration and is bounded below.
class Measures {
    static int gcd(int a, int b)
    //@ requires 0 < a &*& 0 < b;
    //@ ensures 0 < result;
    {
        while (a != b)
        //@ invariant 0 < a &*& 0 < b;
        //@ decreases a + b; // twin: "a + b" => "a" fails termination
        {
            if (a > b) a -= b;
            else b -= a;
        }
        return a;
    }

    static void countDown(int n)
    //@ requires true;
    //@ ensures true;
    {
        while (n > 0) // twin: "n > 0" => "n > -5" fails termination
        //@ invariant true;
        //@ decreases n;
        {
            n--; // twin: "n--;" => "if (n == 3) continue; n--;" fails termination
        }
    }
}
