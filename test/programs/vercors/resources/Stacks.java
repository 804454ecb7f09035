// options: --dialect vercors --integers math
// Stacks of three frames, reached through fields, read shares and `\ispartof`.
class Low {
    int x;

    //@ resource state() = Perm(x, write);
}

class Middle extends Low {
    int y;

    //@ resource state() = Perm(y, write);
}

class High extends Middle {
    int z;

    //@ resource state() = Perm(z, write);
}

class User {
    Middle middle;

    //@ context Perm(middle, write) ** middle.state();
    void throughField() {
        //@ unfold middle.state();
        middle.y = 1; // twin: "middle.y" => "middle.x" fails permission
        //@ fold middle.state();
    }

    //@ context Value(low.state());
    static int peek(Low low) {
        //@ unfold Value(low.state());
        int seen = low.x; // twin: "low.x" => "low.x++" fails permission
        //@ fold Value(low.state());
        return seen;
    }

    //@ context low.state();
    static void builtInPart(Low low) {
        //@ apply low.state@Low() \ispartof low.state();
        /*@ close low.state@Low(); @*/ // twin: "close low.state@Low();" => "" fails postcondition
    }

    //@ context Perm(low.x, write);
    static void provedPart(Low low) {
        /*@ package Perm(low.x, 1\2) \ispartof Perm(low.x, write) {
            package Perm(low.x, 1\2) -* Perm(low.x, write) {}
        } @*/
        //@ apply Perm(low.x, 1\2) \ispartof Perm(low.x, write);
        int seen = low.x; // twin: "low.x" => "low.x++" fails permission
        //@ apply Perm(low.x, 1\2) -* Perm(low.x, write);
    }
}
