// Each spouse holds half of both links, so neither link can change without the consent of both.
final class Marriage {
    private Marriage spouse;

    /*@
    resource valid() = Perm(spouse, 1\2)
        ** (spouse == null ? Perm(spouse, 1\2) : spouse != this ** Perm(spouse.spouse, 1\2) ** spouse.spouse == this);
    @*/

    //@ ensures valid() ** partner() == null;
    Marriage() {
        //@ fold valid();
    }

    //@ requires valid();
    /*@ pure @*/ Marriage partner() {
        //@ unfold valid();
        return spouse;
    }

    //@ context other != null ** valid() ** other.valid();
    //@ requires partner() == null && other.partner() == null;
    //@ ensures partner() == other && other.partner() == this;
    void marry(Marriage other) {
        //@ unfold valid();
        //@ unfold other.valid();
        spouse = other;
        other.spouse = this; // twin: "other.spouse = this;" => "" fails fold
        //@ fold valid();
        //@ fold other.valid();
    }

    //@ requires valid() ** partner() != null ** partner().valid();
    //@ ensures valid() ** partner() == null ** \old(partner()).valid() ** \old(partner()).partner() == null;
    void divorce() {
        //@ unfold valid();
        Marriage former = spouse;
        //@ unfold former.valid(); // twin: "unfold former.valid();" => "assert true;" fails permission "to write"
        former.spouse = null;
        spouse = null;
        //@ fold valid();
        //@ fold former.valid();
    }

    static void client() {
        Marriage a = new Marriage();
        Marriage b = new Marriage();
        Marriage c = new Marriage();
        a.marry(b);
        b.divorce(); // twin: "b.divorce();" => "" fails precondition
        a.marry(c);
        //@ assert b.partner() == null && c.partner() == a;
    }
}
