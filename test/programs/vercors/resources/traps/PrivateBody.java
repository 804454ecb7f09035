// options: --dialect vercors --integers math
// Others may hold a private predicate, and may not look inside.
class Safe {
    int secret;

    //@ private resource locked() = Perm(secret, write);

    //@ context locked();
    void reset() {
        //@ unfold locked();
        secret = 0;
        //@ fold locked();
    }
}

class Visitor {
    //@ context safe.locked();
    static void visit(Safe safe) {
        safe.reset(); // twin: "safe.reset();" => "/*@ unfold safe.locked(); @*/" fails access
    }
}
