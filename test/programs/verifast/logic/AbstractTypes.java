// An abstract type has values, of which only what the program states is known.

/*@
abstract_type secret;
fixpoint int weight(secret s);
predicate holds(secret s; int n) = n == weight(s);

lemma void equal_weights(secret a, secret b)
    requires holds(a, ?m) &*& holds(b, ?n) &*& a == b; // twin: "a == b" => "true" fails postcondition
    ensures m == n;
{
    open holds(a, m);
    open holds(b, n); // twin: "open holds(b, n);" => "switch (b) {}" fails type
}

lemma void in_lists(secret a, secret b)
    requires true;
    ensures head(cons(a, nil)) == a; // twin: "== a" => "== b" fails postcondition
{}
@*/

class AbstractTypes {}
