// The three ways in which a lemma's recursion ends, and lemmas that return values.
class Node {
    Node next;
}

/*@
predicate chain(Node n, int count) = n == null ? count == 0 : n.next |-> ?next &*& chain(next, count - 1);

lemma void on_a_component(nat n)
    requires true;
    ensures 0 <= int_of_nat(n);
{
    switch (n) {
        case zero:
        case succ(less): on_a_component(less); // twin: "t(less)" => "t(succ(less))" fails termination
    }
}

// The first chunk is not the one that shrinks, so only the field that stays behind shows progress.
lemma void on_a_smaller_heap(Node n)
    requires exists<int>(0) &*& chain(n, ?count);
    ensures exists<int>(0) &*& chain(n, count) &*& 0 <= count;
{
    open chain(n, count); // twin: "open" => "on_a_smaller_heap(n); open" fails termination
    if (n != null) on_a_smaller_heap(n.next);
    close chain(n, count);
}

// Only a share stays behind, so the progress is in the derivation of the first chunk.
lemma void on_a_derivation(Node n)
    requires [?f]chain(n, ?count); // twin: "[?f]" => "[_]exists<int>(0) &*& [?f]" fails termination
    ensures [f]chain(n, count) &*& 0 <= count;
{
    open chain(n, count);
    if (n != null) on_a_derivation(n.next);
    close [f]chain(n, count);
}

lemma int larger(int n)
    requires 0 <= n;
    ensures n < result;
{
    return n + 1; // twin: "n + 1" => "n" fails postcondition
}

lemma void caller()
    requires true;
    ensures true;
{
    int big = larger(5); // twin: "5" => "-5" fails precondition
    assert 5 < big; // twin: "5 < big" => "big == 6" fails assertion
}
@*/
