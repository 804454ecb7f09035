// An invariant holds on entry and after each iteration, and is all that is known afterwards.
class Sums {
    static int twice(int n)
    //@ requires 0 <= n &*& n <= 1000;
    //@ ensures result == 2 * n;
    {
        int sum = 0; // twin: "0" => "1" fails invariant
        for (int i = 0; i < n; i++)
        //@ invariant 0 <= i &*& i <= n &*& sum == 2 * i; // twin: " &*& i <= n" => "" fails postcondition
        {
            sum += 2; // twin: "2" => "3" fails invariant
        }
        return sum;
    }

    static void clear(int[] a)
    //@ requires a[..] |-> _;
    //@ ensures a[..] |-> ?values &*& all_eq(values, 0) == true;
    {
        for (int i = 0; i < a.length; i++)
        //@ invariant a[0..i] |-> ?done &*& a[i..a.length] |-> _ &*& all_eq(done, 0) == true;
        {
            a[i] = 0; // twin: "= 0" => "= 1" fails invariant
        }
    }

    static void needed(int n)
    //@ requires true;
    //@ ensures true;
    {
        while (n > 0) /*@ invariant true; @*/ { n--; } // twin: "/*@ invariant true; @*/" => "" fails missing-invariant
    }
}
