// Whatever reads a location must own some of it first, or it would state a fact that can go stale.
final class UnframedAssertions {
    int value;
    UnframedAssertions next;

    //@ resource positive() = Perm(value, 1\2) ** value > 0; // twin: "Perm(value, 1\\2) ** " => "" fails permission
    //@ resource ordered() = Perm(next, write) ** Perm(next.value, write); // twin: "Perm(next, write) ** Perm(next.value, write)" => "Perm(next.value, write) ** Perm(next, write)" fails permission

    //@ requires Perm(value, read); // twin: "Perm(value, read)" => "true" fails permission
    //@ pure int get() = value;

    //@ resource throughAFunction() = Perm(value, write) ** get() > 0; // twin: "Perm(value, write) ** " => "" fails precondition

    //@ requires Perm(value, write) ** value > 0; // twin: "Perm(value, write) ** value > 0" => "value > 0 ** Perm(value, write)" fails permission
    void precondition() {
    }

    //@ requires Perm(value, write);
    //@ ensures Perm(value, write) ** value == 0; // twin: "Perm(value, write) ** " => "" fails permission
    void postcondition() {
        value = 0;
    }

    //@ requires Perm(value, write);
    //@ signals (IllegalStateException e) Perm(value, write) ** value == 0; // twin: "Perm(value, write) ** " => "" fails permission
    void exceptional() {
        value = 0;
        throw new IllegalStateException();
    }

    //@ requires Perm(value, write) ** value == 0;
    void loop(int n) {
        //@ loop_invariant Perm(value, 1\2) ** value == 0; // twin: "Perm(value, 1\\2) ** " => "" fails permission
        for (int i = 0; i < n; i++) {
        }
    }

    //@ requires a != null ** (\forall* int i = 0 .. a.length; Perm(a[i], read)); // twin: "0 .. a.length" => "1 .. a.length" fails permission
    //@ requires (\forall int i = 0 .. a.length; a[i] > 0);
    static void quantified(int[] a) {
    }
}

abstract class WithoutBodies {
    int value;

    //@ requires Perm(value, 1\2); // twin: "Perm(value, 1\\2)" => "true" fails permission
    //@ ensures \result == \old(value);
    abstract int before();

    //@ ensures Perm(value, 1\2) ** value == 1; // twin: "Perm(value, 1\\2) ** " => "" fails permission
    abstract void after();
}

//@ lock_invariant Perm(value, write) ** value >= 0; // twin: "Perm(value, write) ** " => "" fails permission
class Monitored {
    int value;
}
