// options: --dialect vercors --integers math
// A body, each frame of a stack and each side of a wand must frame itself.
class Base {
    int x;

    /*@ resource stale() = x > 0; @*/ // expect: permission
    //@ resource state() = Perm(x, write);

    /*@ requires Perm(x, write) -* x > 0; @*/ // expect: permission
    void unframedRight() {}

    /*@ requires Perm(x, 1\2) ** (x > 1 -* true); @*/ // expect: permission
    void unframedLeft() {}
}

class Derived extends Base {
    /*@ resource state() = x > 0; @*/ // expect: permission
}
