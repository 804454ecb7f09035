// options: --dialect vercors --integers math
// Being a group is an obligation, also for every extension.
class Base {
    int x;

    /*@ group resource constant(frac p) = Perm(x, write); @*/ // expect: group
    /*@ group resource largeOnly(frac p) = Perm(x, p) ** p > 1\2; @*/ // expect: group
    //@ group resource state(frac p) = Perm(x, p);
}

class Derived extends Base {
    int y;

    /*@ resource state(frac p) = Perm(y, write); @*/ // expect: group
}
