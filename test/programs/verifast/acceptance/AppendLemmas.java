// Induction on a value (append is associative) and on the heap (segments concatenate).
class Node {
    int value;
    Node next;
}

/*@
inductive ints = empty | more(int, ints);

fixpoint ints concat(ints xs, ints ys) {
    switch (xs) {
        case empty: return ys;
        case more(x, rest): return more(x, concat(rest, ys));
    }
}

lemma void concat_associative(ints xs, ints ys, ints zs)
    requires true;
    ensures concat(concat(xs, ys), zs) == concat(xs, concat(ys, zs));
{
    switch (xs) {
        case empty:
        case more(x, rest): concat_associative(rest, ys, zs); // twin: "(rest, ys" => "(xs, ys" fails termination
    }
}

predicate segment(Node from, Node to, ints values) =
    from == to ?
        values == empty
    :
        from.value |-> ?v &*& from.next |-> ?next &*& segment(next, to, ?rest) &*& values == more(v, rest);

lemma void segments_concatenate(Node a, Node b)
    requires segment(a, b, ?front) &*& segment(b, null, ?back);
    ensures segment(a, null, concat(front, back));
{
    open segment(a, b, front); // twin: "open" => "segments_concatenate(a, b); open" fails termination
    if (a != b) {
        segments_concatenate(a.next, b);
        close segment(a, null, concat(front, back));
    }
}
@*/
