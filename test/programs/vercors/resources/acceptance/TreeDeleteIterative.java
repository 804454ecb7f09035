// options: --dialect vercors --integers math
// Deletes the minimum of a search tree in a loop. A wand stands for the part of the tree above the cursor.
final class Tree {
    int key;
    Tree left, right;

    /*@ resource tree() = Perm(key, write) ** Perm(left, write) ** Perm(right, write) ** left?.tree() ** right?.tree();

        requires t?.tree();
        ensures t != null ==> |\result| > 0;
        static pure seq<int> keys(Tree t) =
            t == null ? seq<int>{} : \Unfolding t.tree() \in keys(t.left) + ([t.key] + keys(t.right));

        decreases |s|;
        static pure boolean ascending(seq<int> s) = |s| < 2 || (s[0] <= s[1] && ascending(s.tail));

        inline resource holds(seq<int> s) = tree() ** keys(this) == s;
    @*/

    //@ context tree();
    //@ ensures untouched(tree()) ** \result == (\Unfolding tree() \in left != null);
    boolean hasLeft() {
        //@ unfold tree();
        boolean found = left != null;
        //@ fold tree();
        return found;
    }

    //@ requires top != null ** top.tree();
    //@ ensures \result?.tree() ** keys(\result) == \old(keys(top)).tail;
    //@ ensures \old(ascending(keys(top))) ==> ascending(keys(\result));
    static Tree deleteMinimum(Tree top) {
        //@ ghost seq<int> below = keys(top);
        //@ ghost seq<int> wanted = below.tail;
        //@ unfold top.tree();
        if (top.left == null) return top.right;
        Tree parent = top;
        Tree least = top.left;
        //@ package parent.holds(below.tail) -* top.holds(wanted) {}

        //@ loop_invariant Perm(parent.key, write) ** PointsTo(parent.left, write, least) ** Perm(parent.right, write);
        //@ loop_invariant least != null ** least.tree() ** parent.right?.tree();
        //@ loop_invariant below == keys(least) + ([parent.key] + keys(parent.right));
        //@ loop_invariant parent.holds(below.tail) -* top.holds(wanted);
        while (least.hasLeft()) {
            //@ ghost Tree above = parent;
            //@ ghost seq<int> before = below;
            //@ ghost below = keys(least);
            //@ unfold least.tree();
            parent = least;
            least = parent.left;
            /*@ package parent.holds(below.tail) -* top.holds(wanted) {
                fold above.tree();
                apply above.holds(before.tail) -* top.holds(wanted);
            } @*/
        }
        //@ unfold least.tree();
        parent.left = least.right; // twin: "least.right" => "null" fails apply
        //@ fold parent.tree();
        /*@ apply parent.holds(below.tail) -* top.holds(wanted); @*/ // twin: "apply parent.holds(below.tail) -* top.holds(wanted);" => "" fails postcondition
        return top;
    }
}
