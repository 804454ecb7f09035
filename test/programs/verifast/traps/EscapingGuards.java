// What is learnt in one arm of an expression holds only when that arm is taken.
class Guards {
    int value;

    static boolean positive(int n)
    //@ requires true;
    //@ ensures result &*& 0 < n;
    {
        while (n <= 0)
        //@ invariant true;
        {
        }
        return true;
    }

    static void shortCircuit(boolean b, int n)
    //@ requires true;
    //@ ensures true;
    {
        boolean both = b && positive(n);
        if (b) assert 0 < n; // twin: "if (b) " => "" fails assertion
    }

    static void conditional(boolean b, int n)
    //@ requires true;
    //@ ensures true;
    {
        boolean either = b ? false : positive(n);
        if (!b) assert 0 < n; // twin: "!b" => "b" fails assertion
    }

    static int divisor(int n)
    //@ requires true;
    //@ ensures true;
    {
        int quotient = n == 0 ? 0 : 100 / n;
        return quotient; // twin: "quotient" => "100 / n" fails division-by-zero
    }

    static boolean read(Guards g)
    //@ requires g == null ? true : g.value |-> _;
    //@ ensures true;
    {
        boolean zero = g != null && g.value == 0;
        return zero; // twin: "zero" => "g.value == 0" fails null
    }
}

/*@
fixpoint int half(int n) { return n / 2; }

lemma_auto(half(n)) void half_is_smaller(int n)
    requires 0 < n;
    ensures half(n) < n;
{
}

lemma void only_under_the_precondition(int n)
    requires 0 < n; // twin: "0 < n" => "true" fails postcondition
    ensures half(n) < n;
{
}

lemma void arms_of_an_assertion(boolean b, int n)
    requires b ? n == 1 : true;
    ensures !b || n == 1; // twin: "!b || " => "" fails postcondition
{
}
@*/
