// Constructors are distinct and injective, and a switch splits a value into its cases.

/*@
inductive colour = red | green | blue;
inductive tree<t> = leaf | node(tree<t>, t, tree<t>);

lemma void distinct_and_injective(int a, int b)
    requires node(leaf, a, leaf) == node(leaf, b, leaf);
    ensures a == b &*& red != green &*& node(leaf, a, leaf) != leaf; // twin: "a == b" => "a == 0" fails postcondition
{
}

lemma void exhaustive(colour c)
    requires c != red &*& c != green; // twin: " &*& c != green" => "" fails postcondition
    ensures c == blue;
{
    switch (c) {
        case red:
        case green: // twin: "case green:" => "" fails missing-case
        case blue:
    }
}

lemma int root(tree<int> t)
    requires switch (t) { case leaf: return false; case node(l, v, r): return 0 < v; };
    ensures 0 < result; // twin: "0 <" => "1 <" fails postcondition
{
    switch (t) {
        case leaf: return 0;
        case node(l, v, r): return v;
    }
}

lemma void constructor_pattern(option<int> o)
    requires o == some(3); // twin: "some(3)" => "none" fails assertion
    ensures true;
{
    assert o == some(?n) &*& n == 3;
}

lemma void list_literal()
    requires true;
    ensures {1, 2} == cons(1, cons(2, nil)); // twin: "{1, 2}" => "{2, 1}" fails postcondition
{
}
@*/
