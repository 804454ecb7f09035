// What is proved of one class's body or predicate does not hold of every object of that type.
class Counter {
    int count;

    //@ resource valid() = Perm(count, write);

    //@ ensures \result >= 0;
    /*@ pure @*/ int step() {
        return 1;
    }

    //@ requires n > 0;
    //@ ensures \result > 0;
    int scale(int n) {
        return n;
    }

    //@ requires counter != null;
    static void dynamicBody(Counter counter) {
        //@ assert counter.step() >= 0; // twin: ">= 0" => "== 1" fails assertion
    }

    void ownBody() {
        //@ assert step() >= 0; // twin: ">= 0" => "== 1" fails assertion
    }

    //@ requires Perm(counter.count, write);
    //@ requires \typeof(counter) == \type(Counter); // twin: "\\typeof(counter) == \\type(Counter)" => "true" fails fold
    //@ ensures counter.valid();
    static void wholeStack(Counter counter) {
        //@ fold counter.valid();
    }
}

class Doubler extends Counter {
    int spare;

    //@ resource valid() = Perm(spare, write);

    //@ ensures \result <= 2;
    /*@ pure @*/ int step() {
        return 2; // twin: "2" => "-2" fails override
    }

    //@ requires n >= 0; // twin: "n >= 0" => "n > 1" fails override
    //@ ensures \result > 0; // twin: "> 0" => ">= 0" fails override
    int scale(int n) {
        return 2;
    }

    static void both() {
        Counter counter = new Doubler();
        //@ assert counter.step() >= 0; // twin: "counter.step() >= 0" => "counter.step() == 1" fails assertion
    }
}
