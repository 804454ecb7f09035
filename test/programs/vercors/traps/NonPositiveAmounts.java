// A negative amount would mint permission. An amount of zero is legal, and gives nothing.
final class NonPositiveAmounts {
    int value;

    //@ resource seven() = Perm(value, write) ** value == 7;
    //@ resource absurd() = false;

    //@ requires Perm(value, 1\2);
    void giveAway() {
        //@ exhale Perm(value, 1\4); // twin: "1\\4" => "-1\\2" fails negative-amount
    }

    //@ given rational p;
    //@ requires p >= 0; // twin: "p >= 0" => "true" fails negative-amount
    //@ requires Perm(value, p);
    void anyAmount() {
    }

    //@ given int n;
    //@ requires n > 0; // twin: "n > 0" => "n >= 0" fails division-by-zero
    //@ requires Perm(value, 1\n);
    void oneShareOf() {
    }

    //@ requires Perm(cell.value, 1\2); // twin: "1\\2" => "none" fails assertion
    static void notNull(NonPositiveAmounts cell) {
        //@ assert cell != null;
    }

    //@ given frac p; // twin: "frac" => "zfrac" fails permission
    //@ requires Perm(value, p);
    int readable() {
        return value;
    }

    //@ requires seven();
    void scaled() {
        //@ exhale [1\2]seven(); // twin: "1\\2" => "-1\\2" fails negative-amount
    }

    void nothingFromNothing() {
        //@ assert [none]absurd();
        //@ assert [none]seven();
        //@ assert false; // expect: assertion
    }

    //@ requires [1\2]seven();
    void unfoldSome() {
        //@ unfold [1\2]seven(); // twin: "[1\\2]" => "[none]" fails unfold
        //@ assert value == 7;
    }

    //@ requires a != null ** a.length == 2 ** Perm(a[*], 1\2);
    static void elements(int[] a) {
        //@ exhale (\forall* int i = 0 .. 2; Perm(a[i], i\2)); // twin: "i\\2" => "(i - 1)\\2" fails negative-amount
    }

    //@ requires a != null ** (\forall* int i = 0 .. a.length; Perm(a[i], i == 0 ? none : write)) ** a.length > 1;
    static int zeroForOneElement(int[] a) {
        return a[1]; // twin: "a[1]" => "a[0]" fails permission
    }

    //@ given frac p;
    void takesFraction() {
    }

    void fractionsArePositive(int n) {
        if (n == 1) takesFraction() /*@ given {p = n\2} @*/; // twin: "n == 1" => "n == 0" fails fraction // twin: "n == 1" => "n == 3" fails fraction
    }
}
