// No function may rest on its own postcondition, by way of an override, a predicate or an assertion.
class Plain {
    //@ ensures \result >= 0;
    //@ decreases 0;
    /*@ pure @*/ int base() {
        return 0;
    }

    //@ decreases 1;
    /*@ pure @*/ int derived() {
        return base();
    }
}

class Contrary extends Plain {
    //@ ensures \result >= 0;
    //@ decreases 0;
    /*@ pure @*/ int base() {
        return 1; // twin: "1" => "derived() == 0 ? 1 : 0" fails termination
    }
}

class SelfJustification {
    //@ requires false;
    //@ ensures false;
    //@ static pure boolean never() = true;

    // This body is well defined only if `sign` keeps its promise.
    //@ static resource promise() = sign() > 0 ==> never();

    //@ ensures \result <= 0;
    static /*@ pure @*/ int sign() {
        //@ fold promise();
        return 0; // twin: "0" => "1" fails postcondition
    }

    //@ ensures \result == 1;
    static /*@ pure @*/ int one() {
        //@ assert one() == 1;
        return 1; // twin: "1" => "2" fails postcondition
    }
}
