// options: --dialect vercors --integers math
// Setting a box leaves it readable, with a wand that makes it writable again.
final class Box {
    private int content;

    //@ resource readable() = Perm(content, 1\4);
    //@ resource writable() = Perm(content, write);

    //@ requires readable();
    /*@ pure @*/ int get() {
        //@ unfold readable();
        return content;
    }

    //@ ensures writable();
    Box() {
        //@ fold writable();
    }

    //@ requires writable();
    //@ ensures readable() ** get() == v ** (readable() -* writable());
    void set(int v) {
        //@ unfold writable();
        content = v;
        /*@ fold readable(); @*/ // twin: "fold readable();" => "fold readable(); fold readable();" fails fold
        /*@ package readable() -* writable() {
            unfold readable();
            fold writable();
        } @*/
    }

    static void keepDoubling() {
        Box box = new Box();
        int n = 1;
        //@ loop_invariant box.writable() ** n > 0;
        while (true) {
            box.set(n); // twin: "box.set(n);" => "box.set(n); box.set(n);" fails precondition
            n = box.get() + box.get();
            /*@ apply box.readable() -* box.writable(); @*/ // twin: "apply" => "apply box.readable() -* box.writable(); apply" fails apply
        }
    }
}
