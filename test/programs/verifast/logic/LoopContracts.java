// A loop with a contract is verified as a recursive method: no predicate for the part already visited is needed.
class Node {
    int value;
    Node next;

    static int count(Node first)
    //@ requires nodes(first, ?values) &*& length(values) < 1000;
    //@ ensures nodes(first, values) &*& result == length(values);
    {
        int count = 0;
        Node n = first;
        for (;;)
        //@ requires nodes(n, ?rest) &*& 0 <= count &*& count + length(rest) < 1000;
        //@ ensures nodes(old_n, rest) &*& count == old_count + length(rest);
        //@ decreases length(rest);
        {
            //@ open nodes(n, rest);
            if (n == null) {
                //@ close nodes(n, rest);
                break;
            }
            count++; // twin: "count++;" => "" fails loop-postcondition
            n = n.next; // twin: "n = n.next;" => "count--;" fails termination
            //@ recursive_call();
            //@ close nodes(old_n, rest);
        }
        return count;
    }

    static void fill(int[] a)
    //@ requires a[..] |-> _;
    //@ ensures a[..] |-> ?values &*& all_eq(values, 1) == true;
    {
        int i = 0; // twin: "0" => "-1" fails loop-precondition
        for (; i < a.length; i++)
        //@ requires a[i..a.length] |-> _;
        //@ ensures a[old_i..a.length] |-> ?filled &*& all_eq(filled, 1) == true;
        {
            a[i] = 1; // twin: "= 1" => "= 2" fails loop-postcondition
        }
    }
}

/*@
predicate nodes(Node n; list<int> values) =
    n == null ? values == nil : n.value |-> ?v &*& n.next |-> ?next &*& nodes(next, ?rest) &*& values == cons(v, rest);
@*/
