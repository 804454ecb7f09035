// A postcondition speaks of the arguments, whatever the body does to the parameters.
class Parameters {
    int value;

    static int successor(int n)
    //@ requires n < 100;
    //@ ensures result == n + 1; // twin: "n + 1" => "n" fails postcondition
    {
        n++;
        return n;
    }

    static void clear(Parameters p)
    //@ requires p.value |-> _;
    //@ ensures p.value |-> 0;
    {
        p.value = 0; // twin: "p.value = 0;" => "p = new Parameters();" fails postcondition
    }

    static void binding(Parameters p)
    //@ requires p.value |-> ?v;
    //@ ensures p.value |-> v;
    {
        p.value = p.value; // twin: "p.value;" => "0; /*@ v = 0; @*/" fails postcondition
    }

    static void exceptional(int n) throws Exception /*@ ensures n == 1; @*/
    //@ requires n == 1; // twin: "n == 1" => "true" fails postcondition
    //@ ensures false;
    {
        n = 1;
        throw new Exception();
    }
}

/*@
lemma void in_a_lemma(int n)
    requires n == 0; // twin: "n == 0" => "true" fails postcondition
    ensures n == 0;
{
    n = 0;
}
@*/
