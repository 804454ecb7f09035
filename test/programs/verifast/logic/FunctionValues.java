// Fixpoints are values, and may be applied to some of their arguments.

/*@
fixpoint list<b> mapped<a, b>(fixpoint(a, b) f, list<a> xs) {
    switch (xs) {
        case nil: return nil;
        case cons(x, rest): return cons(f(x), mapped(f, rest));
    }
}

fixpoint int plus(int a, int b) { return a + b; }
fixpoint boolean above(int bound, int n) { return bound < n; }

lemma void partial_application()
    requires true;
    ensures mapped((plus)(10), {1, 2}) == {11, 12}; // twin: "(10)" => "(9)" fails postcondition
{
}

lemma void shifted(list<int> xs)
    requires forall(xs, (above)(0)) == true;
    ensures forall(mapped((plus)(1), xs), (above)(1)) == true; // twin: "(above)(1)" => "(above)(2)" fails postcondition
{
    switch (xs) {
        case nil:
        case cons(x, rest): shifted(rest);
    }
}

lemma void congruence(fixpoint(int, int) f, fixpoint(int, int) g)
    requires f == g; // twin: "f == g" => "f(0) == g(0)" fails postcondition
    ensures f(1) == g(1);
{
}
@*/
