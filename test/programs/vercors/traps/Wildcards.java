// An unknown share can be split for ever, and never adds up to a known one.
final class Wildcards {
    int value;

    //@ resource valid() = Perm(value, write);
    //@ resource readable() = Value(value);

    //@ context Value(value);
    void look() {
    }

    //@ requires Perm(value, write);
    int lentAndReturned() {
        look();
        look();
        return value; // twin: "value" => "value = 1" fails permission "to write"
    }

    //@ requires Value(value) ** Value(value) ** Perm(value, 1\2);
    void neverAddsUp() {
        //@ assert Perm(value, 1\2); // twin: "1\\2" => "3\\4" fails assertion
    }

    //@ requires Value(value); // twin: "Value(value)" => "true" fails exhale
    void splitsForEver() {
        //@ exhale Value(value) ** Value(value) ** Value(value);
        //@ assert false; // expect: assertion
    }

    //@ requires Perm(value, write);
    void leavesLessThanTheWhole() {
        //@ exhale Value(value); // twin: "Value(value)" => "Value(value) ** Perm(value, write)" fails exhale // twin: "Value(value)" => "Perm(value, write) ** Value(value)" fails exhale
    }

    //@ requires Value(valid());
    int throughAPredicate() {
        //@ unfold [read]valid(); // twin: "[read]" => "" fails unfold
        return value; // twin: "value" => "value = 1" fails permission "to write"
    }

    //@ requires Perm(value, write);
    int scaledUp() {
        //@ fold [1000]readable();
        //@ unfold [1000]readable();
        //@ assert value == \old(value); // twin: "value == \\old(value)" => "false" fails assertion
        return value; // twin: "value" => "value = 1" fails permission "to write"
    }

    //@ requires a != null ** a.length > 0 ** Perm(a[*], write);
    static int quantified(int[] a) {
        //@ exhale Perm(a[*], read);
        //@ assert Value(a[0]); // twin: "Value(a[0])" => "Perm(a[0], write)" fails assertion
        //@ inhale Perm(a[*], read);
        return a[0]; // twin: "a[0]" => "a[0] = 1" fails permission "to write"
    }

    //@ context AutoValue(value);
    int borrow() {
        return value; // twin: "value" => "value = 1" fails permission "to write"
    }

    //@ requires Perm(value, write); // twin: "write" => "1\\2" fails permission "to write"
    void returnedExactly() {
        borrow();
        value = 1;
    }
}
