// options: --dialect vercors --integers math
// Deletes the minimum of a search tree by recursion.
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
    @*/

    //@ requires top != null ** top.tree();
    //@ ensures \result?.tree() ** keys(\result) == \old(keys(top)).tail;
    //@ ensures \old(ascending(keys(top))) ==> ascending(keys(\result));
    static Tree deleteMinimum(Tree top) {
        //@ unfold top.tree();
        if (top.left == null) return top.right; // twin: "top.right" => "top.left" fails postcondition
        top.left = deleteMinimum(top.left);
        //@ fold top.tree();
        return top;
    }
}
