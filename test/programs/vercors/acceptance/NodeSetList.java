// A linked list with no recursive predicate: it owns a ghost set of nodes, and each node knows the items from it onwards.
final class Link {
    int item;
    Link next;
    //@ ghost seq<int> onwards;
}

final class NodeSetList {
    private Link head;
    //@ ghost set<Link> nodes;

    /*@
    inline resource shape() = Perm(head, write) ** Perm(nodes, write)
        ** (\forall* Link n; n \in nodes; Perm(n.item, write) ** Perm(n.next, write) ** Perm(n.onwards, write))
        ** (head == null || head \in nodes)
        ** (\forall Link n; n \in nodes; {: n.next :} == null || n.next \in nodes)
        ** (\forall Link n; n \in nodes; n.onwards == {: n.item :} :: ({:1: n.next :} == null ? [t:int] : n.next.onwards));

    resource valid() = shape();

    requires valid();
    pure seq<int> items() = \Unfolding valid() \in (head == null ? [t:int] : head.onwards);
    @*/

    //@ ensures valid() ** |items()| == 0;
    NodeSetList() {
        //@ ghost nodes = set<Link>{};
        //@ fold valid();
    }

    //@ context valid();
    //@ ensures items() == item :: \old(items());
    void insert(int item) {
        //@ unfold valid();
        Link link = new Link();
        link.item = item;
        link.next = head; // twin: "head" => "null" fails fold
        //@ ghost link.onwards = item :: (head == null ? [t:int] : head.onwards);
        //@ ghost nodes = nodes + set<Link>{link}; // twin: "nodes + " => "" fails fold
        head = link; // twin: "link" => "head" fails postcondition
        //@ fold valid();
    }

    //@ context valid();
    //@ requires |items()| > 0;
    //@ ensures \old(items()) == \result :: items();
    int remove() {
        //@ unfold valid();
        int item = head.item;
        head = head.next;
        //@ fold valid();
        return item;
    }

    //@ context valid();
    //@ requires 0 <= index && index < |items()|;
    //@ ensures items() == \old(items()) && \result == items()[index];
    int get(int index) {
        //@ unfold valid();
        Link at = head;
        //@ ghost set<Link> all = nodes;
        //@ ghost int wanted = head.onwards[index];
        /*@
        loop_invariant (\forall* Link n; n \in all; Perm(n.item, 1\2) ** Perm(n.next, 1\2) ** Perm(n.onwards, 1\2));
        loop_invariant (\forall Link n; n \in all; {: n.next :} == null || n.next \in all);
        loop_invariant (\forall Link n; n \in all; n.onwards == {: n.item :} :: ({:1: n.next :} == null ? [t:int] : n.next.onwards));
        loop_invariant at \in all && 0 <= left && left < |at.onwards| && at.onwards[left] == wanted;
        decreases left;
        @*/
        for (int left = index; left > 0; left--) {
            at = at.next;
        }
        int item = at.item;
        //@ fold valid();
        return item;
    }

    static void client() {
        NodeSetList one = new NodeSetList();
        NodeSetList other = new NodeSetList();
        one.insert(1);
        other.insert(9);
        one.insert(2);
        int last = one.get(1);
        //@ assert last == 1 && |other.items()| == 1;
    }
}
