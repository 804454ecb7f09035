// options: --dialect vercors --integers math
// `P@C` is not `P` without the residue or the exact class.
class Base {
    int x;

    //@ resource state(int v) = PointsTo(x, write, v);

    /*@ ensures state(0); @*/ // expect: postcondition
    Base() {
        //@ fold state@Base(0);
    }

    //@ requires state@Base(1);
    void noResidue() {
        /*@ close state@Base(1); @*/ // expect: fold
    }

    //@ requires state@Base(1) ** \typeof(this) == \type(Base);
    //@ ensures state(1);
    void exactClass() {
        //@ close state@Base(1);
    }

    //@ requires state(1);
    void otherArguments() {
        //@ unfold state(1);
        x = 2;
        /*@ fold state(2); @*/ // expect: fold
    }

    //@ requires state(1);
    void notOpened() {
        /*@ unfold state@Base(1); @*/ // expect: unfold
    }
}

class Mirror extends Base {
    int copy;

    //@ resource state(int v) = PointsTo(copy, write, v);
}
