// Named and nameless lemma pointers, and the limits on making them inside lemmas.
/*@

predicate cell(int value) = true;

typedef lemma void step<t>(predicate(t) state, t before)(t after);
    requires state(before);
    ensures state(after);

typedef lemma void knot();
    requires is_knot(?other);
    ensures false;

lemma void move(int to)
    requires cell(_);
    ensures cell(to);
{
    open cell(_);
    close cell(to);
}

lemma void twice(step<int> first)
    requires is_step<int>(first, cell, 1) &*& cell(1); // twin: "is_step" => "[1/2]is_step" fails lemma-pointer "needs"
    ensures is_step<int>(first, cell, 1) &*& cell(2);
{
    first(1); // twin: "first(1)" => "first(3)" fails precondition "`step`"
    first(2); // twin: "first(2)" => "duplicate_lemma_function_pointer_chunk(step)" fails lemma-pointer "duplicate"
}

lemma void scoped()
    requires cell(1);
    ensures cell(2);
{
    produce_lemma_function_pointer_chunk(move) : step<int>(cell, 1)(to) { // twin: "(move)" => "(later)" fails termination
        call(); // twin: "call();" => "call(); scoped();" fails termination
    } { twice(move); }; // twin: "twice(move);" => "twice(move); leak is_step<int>(_, _, _);" fails lemma-pointer "give back"
}

lemma void later(int to)
    requires cell(_);
    ensures cell(to);
{
    move(to); // twin: "move(to);" => "produce_lemma_function_pointer_chunk(move) : step<int>(cell, 1)(x) { call(); };" fails lemma-pointer "limited"
}

lemma void tie(knot self)
    requires is_knot(self) &*& is_knot(_); // twin: " &*& is_knot(_)" => "" fails precondition "`knot`"
    ensures false;
{
    self();
}

lemma void outermost()
    nonghost_callers_only
    requires true;
    ensures true;
{}

@*/

class LemmaPointerProofs {
    static void anonymous(int n)
    //@ requires cell(n);
    //@ ensures cell(7);
    {
        /*@
        produce_lemma_function_pointer_chunk step<int>(cell, n)(to) {
            open cell(n); // twin: "open cell(n);" => "outermost();" fails nonghost-callers-only
            close cell(to); // twin: "cell(to)" => "cell(n)" fails postcondition "`step`"
        };
        @*/
        //@ outermost();
        //@ assert is_step<int>(?pointer, _, _);
        //@ duplicate_lemma_function_pointer_chunk(step);
        //@ step<int> typed = pointer;
        //@ typed(7);
    }
}
