// A queue as a singly linked list. A recursive predicate ties the nodes to a mathematical list of values, and lemmas
// (ghost methods, whose recursion is induction) prove what the verifier does not find by itself.
final class Link {
    int value;
    Link next;
}

/*@
// The nodes from `from` up to, but not including, `to`. The parameters before the semicolon determine those after it,
// which makes the predicate precise: the verifier may open and close it unasked.
predicate segment(Link from, Link to; list<int> values) =
    from == to ?
        values == nil
    :
        from.value |-> ?value &*& from.next |-> ?next &*& segment(next, to, ?rest) &*& values == cons(value, rest);

// Extends a segment by the node at its end. Owning a field of `end` shows that `end` is not inside the segment.
lemma void segment_extend(Link from, Link to)
    requires segment(from, to, ?values) &*& to.value |-> ?value &*& to.next |-> ?end &*& end.next |-> ?after;
    ensures segment(from, end, append(values, cons(value, nil))) &*& end.next |-> after;
{
    open segment(from, to, values);
    if (from == to) {
        close segment(end, end, nil);
    } else {
        segment_extend(from.next, to);
    }
    close segment(from, end, append(values, cons(value, nil)));
}
@*/

final class LinkedQueue {
    private Link first;
    // A spare node, which the next element will fill.
    private Link last;

    /*@
    predicate queue(list<int> values) =
        first |-> ?f &*& last |-> ?l &*& segment(f, l, values) &*& l.value |-> _ &*& l.next |-> _;
    @*/

    LinkedQueue()
    //@ requires true;
    //@ ensures queue(nil);
    {
        Link spare = new Link();
        first = spare;
        last = spare;
    }

    void enqueue(int value)
    //@ requires queue(?values);
    //@ ensures queue(append(values, cons(value, nil)));
    {
        //@ open queue(values);
        Link spare = new Link();
        last.value = value;
        last.next = spare;
        //@ segment_extend(first, last);
        last = spare;
    }

    int dequeue()
    //@ requires queue(?values) &*& values != nil;
    //@ ensures queue(tail(values)) &*& result == head(values);
    {
        //@ open queue(values);
        //@ open segment(first, last, values);
        int value = first.value;
        first = first.next;
        return value;
    }

    static void firstInFirstOut()
    //@ requires true;
    //@ ensures true;
    {
        LinkedQueue queue = new LinkedQueue();
        queue.enqueue(1);
        queue.enqueue(2);
        int oldest = queue.dequeue();
        assert oldest == 1;
    }
}
