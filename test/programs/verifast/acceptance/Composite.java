// Every node counts its subtree. Adding a child to any node means walking up and correcting each ancestor.
final class Node {
    Node parent;
    Node left;
    Node right;
    int count;
}

/*@
predicate subtree(Node n, Node parent, int count) =
    n == null ?
        count == 0
    :
        n.parent |-> parent &*& n.left |-> ?l &*& n.right |-> ?r &*& n.count |-> count &*&
        subtree(l, n, ?leftCount) &*& subtree(r, n, ?rightCount) &*& count == 1 + leftCount + rightCount;

// The tree around the subtree at `hole`, as it is if that subtree has `count` nodes and the whole has `total`.
predicate context(Node hole, Node parent, int count, int total) =
    parent == null ?
        count == total
    :
        parent.parent |-> ?above &*& parent.left |-> ?l &*& parent.right |-> ?r &*& parent.count |-> ?own &*&
        (hole == l || hole == r) &*& subtree(hole == l ? r : l, parent, ?sibling) &*& 0 <= sibling &*&
        own == 1 + count + sibling &*& own <= total &*& context(parent, above, own, total);
@*/

class Composite {
    static void grow(Node child, Node parent)
    //@ requires context(child, parent, ?count, ?total) &*& total < 1000;
    //@ ensures context(child, parent, count + 1, total + 1);
    {
        //@ open context(child, parent, count, total);
        if (parent != null) {
            parent.count++; // twin: "parent.count++;" => "" fails close
            grow(parent, parent.parent); // twin: "grow(parent, parent.parent);" => "" fails close
        }
        //@ close context(child, parent, count + 1, total + 1);
    }

    static void addLeft(Node n)
    /*@
    requires
        n.parent |-> ?parent &*& n.left |-> null &*& n.right |-> ?r &*& n.count |-> ?count &*& subtree(r, n, count - 1) &*&
        context(n, parent, count, ?total) &*& count <= total &*& total < 1000;
    @*/
    //@ ensures subtree(n, parent, count + 1) &*& context(n, parent, count + 1, total + 1);
    {
        Node child = new Node();
        child.parent = n;
        child.count = 1;
        //@ close subtree(null, child, 0);
        //@ close subtree(null, child, 0);
        //@ close subtree(child, n, 1);
        n.left = child;
        n.count++;
        grow(n, n.parent); // twin: "grow(n, n.parent);" => "" fails postcondition
        //@ close subtree(n, parent, count + 1);
    }
}

/*@
// Moves the focus from a node to its parent, which shows that a context and its subtree make up a consistent tree.
lemma void ascend(Node n, Node parent)
    requires context(n, parent, ?count, ?total) &*& subtree(n, parent, count) &*& parent != null;
    ensures context(parent, ?above, ?own, total) &*& subtree(parent, above, own) &*& count < own;
{
    open context(n, parent, count, total);
    if (parent.left == n) close subtree(parent, parent.parent, parent.count);
    else close subtree(parent, parent.parent, parent.count);
}
@*/
