// options: --dialect vercors --integers math
// A group splits and merges by its fractions, through every frame and every nested group.
class Link {
    int value;
    Link next;

    //@ group resource shared(frac p) = Perm(value, p) ** Perm(next, p) ** next?.shared(p);

    //@ requires shared(1\2) ** shared(1\4) ** shared(1\4);
    /*@ ensures shared(1\3) ** shared(2\3); @*/ // twin: "2\\3" => "3\\4" fails postcondition
    void set(int v) {
        /*@ unfold shared(1); @*/ // twin: "(1)" => "(3\\4)" fails permission
        value = v;
        //@ fold shared(1);
    }

    //@ given frac p;
    //@ context shared(p);
    int get() {
        //@ unfold shared(p\2);
        int seen = value;
        /*@ fold shared(p\2); @*/ // twin: "p\\2" => "p\\4" fails postcondition
        return seen;
    }
}

class Labelled extends Link {
    int label;

    /*@ resource shared(frac p) = Perm(label, p\2) ** label >= 0; @*/ // twin: "p\\2" => "p * p" fails group
}

class Pair {
    int left, right;

    //@ group resource halves(frac p, frac q) = Perm(left, p) ** Perm(right, q);

    /*@ requires halves(1\2, 1\4) ** halves(1\2, 1\4); @*/ // twin: "1\\4" => "1\\8" fails unfold
    void merge() {
        //@ unfold halves(1, 1\2);
        left = right; // twin: "left = right" => "right = left" fails permission
    }
}
