// Two shares of a precise list segment are shares of the same nodes.
class Node {
    int value;
    Node next;
}

/*@
predicate segment(Node from, Node to; list<int> values) = // twin: "to;" => "to," fails postcondition
    from == to ?
        values == nil
    :
        from.value |-> ?v &*& from.next |-> ?next &*& segment(next, to, ?rest) &*& values == cons(v, rest);

lemma void merge(Node from, Node to)
    requires [?f]segment(from, to, ?mine) &*& [?g]segment(from, to, ?yours);
    ensures [f + g]segment(from, to, mine) &*& mine == yours;
{
}
@*/
