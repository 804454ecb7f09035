// VerCors' dialect: a loop walks down a list, and a magic wand stands for the part that it has passed.
final class Chain {
    private int item;
    private Chain next;

    /*@
    resource list() = Perm(item, write) ** Perm(next, write) ** next?.list();

    requires list();
    decreases list();
    pure seq<int> items() = \Unfolding list() \in item :: (next == null ? [t:int] : next.items());
    @*/

    //@ ensures list() ** items() == [only];
    Chain(int only) {
        item = only;
        //@ fold list();
    }

    //@ requires list();
    /*@ pure @*/ boolean isLast() {
        //@ unfold list();
        return next == null;
    }

    //@ context list();
    //@ ensures items() == \old(items()) + [last];
    void append(int last) {
        Chain at = this;
        //@ ghost seq<int> goal = items() + [last];
        //@ ghost seq<int> rest = goal;
        //@ package (at.list() ** at.items() == rest) -* (list() ** items() == goal) { }

        // The wand reads: hand in the list from `at` on, with the new item at its end, and get back the whole.
        //@ loop_invariant at != null ** at.list() ** rest == at.items() + [last];
        //@ loop_invariant (at.list() ** at.items() == rest) -* (list() ** items() == goal);
        while (!at.isLast()) {
            Chain passed = at;
            //@ unfold passed.list();
            at = passed.next;
            /*@
            ghost seq<int> longer = rest;
            ghost rest = at.items() + [last];
            assert longer == passed.item :: rest;
            // The new wand swallows the fields of `passed` and the old wand.
            package (at.list() ** at.items() == rest) -* (list() ** items() == goal) {
                fold passed.list();
                apply (passed.list() ** passed.items() == longer) -* (list() ** items() == goal);
            }
            @*/
        }

        //@ unfold at.list();
        at.next = new Chain(last);
        //@ fold at.list();
        //@ apply (at.list() ** at.items() == rest) -* (list() ** items() == goal);
    }
}
