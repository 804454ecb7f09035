// options: --dialect vercors --integers math
// One share of a predicate serves two calls in a row.
class Sensor {
    int reading;

    //@ resource state(frac p) = Perm(reading, p);
    //@ witness state(1);

    //@ given frac p;
    //@ requires state(p);
    /*@ ensures state(p); @*/ // twin: "state(p)" => "true" fails precondition
    int sample() {
        //@ unfold state(p);
        int seen = reading;
        //@ fold state(p);
        return seen;
    }

    //@ given frac p;
    //@ context state(p);
    int sampleTwice() {
        int first = sample() /*@ given {p = p} @*/;
        int second = sample() /*@ given {p = p} @*/;
        return first + second;
    }
}
