// Walks to the last node of a list and hangs a new one on it.
class Node {
    int value;
    Node next;
}

/*@
predicate segment(Node from, Node to; list<int> values) =
    from == to ?
        values == nil
    :
        from.value |-> ?v &*& from.next |-> ?next &*& segment(next, to, ?rest) &*& values == cons(v, rest);

lemma void extend(Node from, Node to)
    requires segment(from, to, ?values) &*& to.value |-> ?v &*& to.next |-> ?end &*& end.next |-> ?after;
    ensures segment(from, end, append(values, cons(v, nil))) &*& end.next |-> after;
{
    open segment(from, to, values);
    if (from != to) extend(from.next, to);
    close segment(from, end, append(values, cons(v, nil)));
}

lemma void concatenate(Node a, Node b)
    requires segment(a, b, ?front) &*& segment(b, null, ?back);
    ensures segment(a, null, append(front, back));
{
    open segment(a, b, front);
    if (a != b) {
        concatenate(a.next, b);
        close segment(a, null, append(front, back));
    }
}
@*/

class AppendByLoop {
    static Node add(Node first, int value)
    //@ requires segment(first, null, ?values) &*& first != null;
    //@ ensures segment(result, null, append(values, cons(value, nil)));
    {
        Node fresh = new Node();
        fresh.value = value; // twin: "value;" => "value; fresh.next = first; if (first != null) return fresh;" fails postcondition
        Node cursor = first;
        //@ open segment(first, null, values);
        //@ close segment(first, first, nil);
        while (cursor.next != null)
        /*@
        invariant
            segment(first, cursor, ?front) &*& cursor.value |-> ?v &*& cursor.next |-> ?next &*&
            segment(next, null, ?back) &*& values == append(front, cons(v, back));
        @*/
        //@ decreases length(back);
        {
            Node following = cursor.next; // twin: "next;" => "next; if (following != null) continue;" fails termination
            //@ open segment(next, null, back);
            //@ extend(first, cursor);
            //@ append_assoc(front, cons(v, nil), back);
            cursor = following;
        }
        //@ open segment(next, null, back);
        cursor.next = fresh;
        //@ close segment(fresh, null, cons(value, nil));
        //@ close segment(cursor, null, cons(v, cons(value, nil)));
        //@ concatenate(first, cursor);
        //@ append_assoc(front, cons(v, nil), cons(value, nil));
        return first;
    }
}
