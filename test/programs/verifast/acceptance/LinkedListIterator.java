// An iterator splits a list into the part that it has passed and the part that is still to come.
final class Node {
    int value;
    Node next;
}

/*@
predicate nodes(Node n; list<int> values) =
    n == null ? values == nil : n.value |-> ?v &*& n.next |-> ?next &*& nodes(next, ?rest) &*& values == cons(v, rest);

predicate passed(Node from, Node to, list<int> values) =
    switch (values) {
        case nil: return from == to;
        case cons(v, rest): return from.value |-> v &*& from.next |-> ?next &*& passed(next, to, rest);
    };

lemma void pass(Node from, Node to)
    requires passed(from, to, ?values) &*& to.value |-> ?v &*& to.next |-> ?next;
    ensures passed(from, next, append(values, cons(v, nil)));
{
    open passed(from, to, values);
    switch (values) {
        case nil: close passed(next, next, nil);
        case cons(first, rest): pass(from.next, to);
    }
    close passed(from, next, append(values, cons(v, nil)));
}

lemma void rejoin(Node from, Node to)
    requires passed(from, to, ?front) &*& nodes(to, ?back);
    ensures nodes(from, append(front, back));
{
    open passed(from, to, front);
    switch (front) {
        case nil:
        case cons(first, rest): rejoin(from.next, to);
    }
}

predicate iterating(Walker w, Node first, list<int> front, list<int> back) =
    w.current |-> ?current &*& passed(first, current, front) &*& nodes(current, back);
@*/

final class Walker {
    Node current;

    Walker(Node first)
    //@ requires nodes(first, ?values);
    //@ ensures iterating(this, first, nil, values);
    {
        current = first;
        //@ close passed(first, first, nil);
        //@ close iterating(this, first, nil, values);
    }

    boolean hasNext()
    //@ requires iterating(this, ?first, ?front, ?back);
    //@ ensures iterating(this, first, front, back) &*& result == (back != nil);
    {
        //@ open iterating(this, first, front, back);
        //@ open nodes(current, back);
        boolean more = current != null;
        //@ close iterating(this, first, front, back);
        return more;
    }

    int next()
    //@ requires iterating(this, ?first, ?front, ?back) &*& back != nil; // twin: " &*& back != nil" => "" fails null
    /*@
    ensures
        iterating(this, first, append(front, cons(result, nil)), tail(back)) &*& back == cons(result, tail(back));
    @*/
    {
        //@ open iterating(this, first, front, back);
        //@ open nodes(current, back);
        Node node = current;
        int value = node.value;
        current = node.next;
        //@ pass(first, node);
        //@ close iterating(this, first, append(front, cons(value, nil)), tail(back));
        return value;
    }

    static boolean contains(Node first, int wanted)
    //@ requires nodes(first, ?values);
    //@ ensures nodes(first, values) &*& result == mem(wanted, values);
    {
        Walker walker = new Walker(first);
        boolean found = false;
        while (walker.hasNext()) // twin: "walker.hasNext()" => "!found" fails precondition
        /*@
        invariant
            iterating(walker, first, ?front, ?back) &*& values == append(front, back) &*& found == mem(wanted, front);
        @*/
        {
            int value = walker.next();
            if (value == wanted) found = true;
            //@ append_assoc(front, cons(value, nil), tail(back));
        }
        //@ open iterating(walker, first, front, back);
        //@ rejoin(first, walker.current);
        return found;
    }
}
