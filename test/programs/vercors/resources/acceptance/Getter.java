// options: --dialect vercors --integers math
// A function reads a field through the predicate that hides it.
class Gauge {
    private int level;

    //@ resource state() = Perm(level, write);

    /*@ requires state(); @*/ // twin: "state()" => "true" fails unfold
    //@ pure int level() = \Unfolding state() \in level;

    //@ context state();
    //@ ensures level() == \old(level()) + 1;
    void raise() {
        //@ unfold state();
        level++; // twin: "++" => "--" fails postcondition
        //@ fold state();
    }
}
