// Wrapping a value as `any`, or in a generic type, must not confuse a finite type with an infinite one.

/*@
predicate holds(any value) = true;

lemma void booleans_among_others(boolean b, int n)
    requires true;
    ensures true;
{
    close holds(some(b));
    close holds(pair(b, pair(n, b)));
    close holds(unit);
    leak holds(_) &*& holds(_) &*& holds(_);
    assert pair(true, false) != pair(false, true);
    assert true; // twin: "true" => "false" fails assertion
}

lemma void one_unit(unit a, unit b)
    requires true;
    ensures a == b;
{
    switch (a) { case unit: }
    switch (b) { case unit: }
}

lemma void other_types_stay_large(unit a, any x, any y, list<unit> xs, list<unit> ys)
    requires x == a;
    ensures true; // twin: "true" => "x == y" fails postcondition // twin: "true" => "xs == ys" fails postcondition
{
    one_unit(a, unit);
}

lemma void generic<t>(t a, t b, t c)
    requires a != b &*& b != c;
    ensures true; // twin: "true" => "a == c" fails postcondition
{
}
@*/
