// options: --dialect vercors --integers math
// A predicate that gives itself back through a wand.
class Turnstile {
    //@ resource coin();
    /*@ resource working() = coin() -* working(); @*/ // twin: "coin() -* working()" => "working() -* coin()" fails recursion

    //@ context working();
    /*@ requires coin(); @*/ // twin: "coin()" => "true" fails apply
    void pass() {
        //@ unfold working();
        //@ apply coin() -* working();
    }
}
