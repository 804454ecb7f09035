// A lemma type carries a contract, and a chunk shows that a lemma keeps it.

/*@
typedef lemma void implication(predicate() from, predicate() to)();
    requires from();
    ensures to();

predicate_ctor above(int n, int bound)() = bound < n;

lemma void apply()
    requires is_implication(?step, ?from, ?to) &*& from(); // twin: " &*& from()" => "" fails precondition
    ensures is_implication(step, from, to) &*& to();
{
    step(); // twin: "step();" => "" fails postcondition
}

lemma void lower(int n, int bound)
    requires above(n, bound)();
    ensures above(n, bound - 1)();
{
    open above(n, bound)();
    close above(n, bound - 1)();
}

lemma void in_a_lemma(int n)
    requires above(n, 5)();
    ensures above(n, 4)();
{
    produce_lemma_function_pointer_chunk implication(above(n, 5), above(n, 4))() {
        lower(n, 5); // twin: "lower(n, 5);" => "" fails postcondition
    } {
        apply();
    }
}

typedef lemma int chooser(int bound)(int start);
    requires 0 <= start;
    ensures bound < result;

lemma int add_ten(int start)
    requires 0 <= start; // twin: "0 <=" => "1 <=" fails precondition
    ensures result == start + 10;
{
    return start + 10;
}
@*/

class Pointers {
    static void inRealCode()
    //@ requires true;
    //@ ensures true;
    {
        //@ produce_lemma_function_pointer_chunk(add_ten) : chooser(9)(start) { call(); }; // twin: "(9)" => "(10)" fails postcondition
        //@ assert is_chooser(?choose, _);
        //@ int n = choose(0);
        //@ assert 9 < n;
        //@ duplicate_lemma_function_pointer_chunk(chooser);
        //@ assert is_chooser(choose, 9) &*& is_chooser(choose, 9);
    }
}
