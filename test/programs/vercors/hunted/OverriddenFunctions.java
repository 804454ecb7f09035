// The contract of a pure method must hold of its overrides for reasons other than itself.
class Zero {
    //@ ensures \result == 0 || value() == 0; // expect: termination
    //@ decreases;
    /*@ pure @*/ int value() { return 0; }
}

class One extends Zero {
    //@ decreases;
    /*@ pure @*/ int value() { return 1; }
}

abstract class Promising {
    //@ requires this instanceof Keeping;
    //@ ensures \result == 1 && ((Keeping) this).again() == 1; // expect: termination
    //@ decreases;
    /*@ pure @*/ abstract int value();
}

class Keeping extends Promising {
    /*@ pure @*/ int value() { return 1; }

    //@ ensures \result == 1; decreases; pure int again() = value(); // expect: termination
}

class First {
    //@ given int a; given int b; ensures \result == a; pure int pick() = a;
}

class Swapped extends First {
    //@ given int b; given int a; ensures \result == a; pure int pick() = a;

    static void use() {
        First first = new Swapped();
        //@ assert first.pick() given {a = 1, b = 2} == 1; // twin: "== 1" => "== 2" fails assertion
    }
}

final class Shared {
    int value;

    //@ group resource state(frac p) = Perm(value, p);
    //@ requires state(p); decreases state(p); pure int halving(frac p) = \Unfolding state(p\2) \in 1 + halving(p\2); // expect: termination
}
