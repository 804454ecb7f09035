// options: --integers math
// Each of these verdicts rests on an assumption, and fails without it.

/*@
fixpoint int oracle(int n);

lemma void oracle_is_positive(int n);
    requires true;
    ensures 0 < oracle(n);

lemma void by_axiom(int n)
    requires true;
    ensures 0 < oracle(n);
{
    oracle_is_positive(n); // twin: "oracle_is_positive(n);" => "" fails postcondition
}
@*/

class Trust {
    static int byAssumption(int n)
    //@ requires true;
    //@ ensures 0 < result;
    {
        //@ assume(0 < n); // twin: "assume(0 < n);" => "" fails postcondition
        return n;
    }

    static int unbounded(int n)
    //@ requires true;
    //@ ensures n < result;
    {
        return n + 1;
    }

    static void impossible(int n) // twin: "int n" => "byte n" fails vacuous
    //@ requires 1000 < n;
    //@ ensures true;
    {
    }
}
