// VerCors' dialect: a predicate hides the fields, and pure methods let contracts speak of them.
final class Thermostat {
    private int low;
    private int high;

    // `Perm(low, write)` is the right to read and assign `low`. Whoever holds `valid()` knows that the bounds are in order.
    //@ resource valid() = Perm(low, write) ** Perm(high, write) ** low <= high;

    //@ requires from <= to;
    //@ ensures valid() ** lowest() == from ** highest() == to;
    Thermostat(int from, int to) {
        low = from;
        high = to;
        //@ fold valid();
    }

    // A pure method takes nothing away, and its value changes only if what its precondition owns does.
    //@ requires valid();
    /*@ pure @*/ int lowest() {
        //@ unfold valid();
        return low;
    }

    //@ requires valid();
    /*@ pure @*/ int highest() {
        //@ unfold valid();
        return high;
    }

    // `context` is both `requires` and `ensures`.
    //@ context valid();
    //@ ensures lowest() == degrees;
    //@ ensures highest() == (degrees > \old(highest()) ? degrees : \old(highest()));
    void keepAbove(int degrees) {
        //@ unfold valid();
        low = degrees;
        if (high < low) {
            high = low;
        }
        //@ fold valid();
    }

    static void evening() {
        Thermostat kitchen = new Thermostat(16, 19);
        Thermostat cellar = new Thermostat(8, 12);
        kitchen.keepAbove(21);
        // No contract mentions the cellar. The call was not given its permissions, so it cannot have changed it.
        //@ assert kitchen.highest() == 21 && cellar.highest() == 12;
    }
}
