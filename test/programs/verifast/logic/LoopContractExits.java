// Leaving a loop that has a contract by its test, by `break` and by `return`.
/*@

predicate nodes(Node first; int count) =
    first == null ? count == 0 : first.next |-> ?next &*& nodes(next, ?rest) &*& count == rest + 1 &*& 0 <= rest;

@*/

class Node {
    Node next;

    static int length(Node first)
    //@ requires nodes(first, ?total) &*& total <= 1000;
    //@ ensures nodes(first, total) &*& result == total;
    {
        Node at = first;
        int seen = 0;
        while (true)
        //@ requires nodes(at, ?left) &*& seen + left <= 1000; // twin: "1000" => "999" fails loop-precondition "on entry"
        //@ ensures nodes(old_at, left) &*& seen == old_seen + left;
        //@ decreases left; // twin: "left" => "seen" fails termination
        {
            //@ open nodes(at, left);
            if (at == null) break;
            at = at.next;
            seen++; // twin: "seen++;" => "" fails loop-postcondition
            //@ recursive_call();
            //@ close nodes(old_at, left); // twin: "close nodes(old_at, left)" => "assert at != null" fails assertion
        }
        //@ assert at == null;
        return seen;
    }

    static boolean reaches(Node first, Node wanted)
    //@ requires nodes(first, ?total);
    //@ ensures nodes(first, total);
    {
        for (Node at = first; at != null; at = at.next)
        //@ requires nodes(at, ?left);
        //@ ensures nodes(old_at, left); // twin: "nodes(old_at, left)" => "true" fails postcondition
        {
            if (at == wanted) return true;
            //@ open nodes(at, left);
        }
        return false;
    }

    static void countDown(int n)
    //@ requires true;
    //@ ensures true;
    {
        while (true)
        //@ requires true;
        //@ ensures n <= old_n;
        {
            if (n <= 0) break; // twin: "break;" => "{ n = 1; break; }" fails loop-postcondition
            n--;
        }
        assert n <= 0; // twin: "n <= 0" => "n == 0" fails assertion
    }
}
