// A snapshot tells apart all that a function can see, and asserts nothing else.
final class Snapshots {
    boolean flag;
    int value;
    int[] items;

    //@ resource bit() = Perm(flag, write);
    //@ resource nothing() = true;
    //@ resource optional() = Perm(flag, write) ** (flag ==> Perm(value, write));
    //@ resource array() = Perm(items, write) ** items != null ** Perm(items[*], write);
    //@ resource nested() = optional();

    //@ requires nested();
    //@ pure int orZero() = \Unfolding nested() \in \Unfolding optional() \in (flag ? value : 0);

    //@ requires array();
    //@ pure int first() = \Unfolding array() \in (items.length > 0 ? items[0] : 0);

    //@ requires Value(bit());
    //@ pure boolean isSet() = \Unfolding [read]bit() \in flag;

    //@ requires Perm(flag, write) ** Perm(value, write);
    void finiteTypesBoundNothing() {
        flag = false;
        //@ fold bit();
        //@ fold nothing();
        //@ unfold bit();
        flag = true;
        //@ fold bit();
        //@ unfold bit();
        for (int i = 0; i < 1; i++) {
        }
        value = 1;
        //@ fold optional();
        //@ unfold optional();
        value = 2;
        //@ fold optional();
        //@ assert false; // expect: assertion
    }

    //@ context nested();
    //@ ensures orZero() == \old(orZero());
    void conditionalParts() {
        //@ unfold nested();
        //@ unfold optional();
        if (flag) value = value; // twin: "= value" => "= 0" fails postcondition // twin: "value = value" => "flag = false" fails postcondition
        //@ fold optional();
        //@ fold nested();
    }

    //@ context array();
    //@ ensures first() == \old(first());
    void quantifiedParts() {
        //@ unfold array();
        if (items.length > 1) items[1] = 5; // twin: "items[1]" => "items[0]" fails postcondition
        //@ fold array();
    }

    //@ requires a != null ** b != null ** [1\2]a.bit() ** [1\2]b.bit();
    //@ requires a == b; // twin: "a == b" => "true" fails assertion
    static void sharesAgree(Snapshots a, Snapshots b) {
        //@ assert a.isSet() == b.isSet();
    }

    //@ requires bit();
    void unfoldConsumes() {
        //@ unfold bit();
        //@ assert Perm(flag, write); // twin: "Perm(flag, write)" => "bit()" fails assertion
    }

    //@ requires bit();
    void unfoldingIsTemporary() {
        //@ assert \Unfolding bit() \in (flag || !flag);
        //@ assert bit(); // twin: "bit()" => "Value(flag)" fails assertion
    }
}
