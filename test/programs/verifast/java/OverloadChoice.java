// A call binds to the method that the compiler chooses.

import java.util.List;

class OverloadChoice {
    static class Base {
        private int pick(int x) // twin: "private " => "" fails assertion
        //@ requires true;
        //@ ensures result == 1;
        {
            return 1;
        }
    }

    static class Derived extends Base {
        int pick(long x)
        //@ requires true;
        //@ ensures result == 2;
        {
            return 2;
        }

        boolean equals(int x)
        //@ requires true;
        //@ ensures result;
        {
            return true;
        }
    }

    static void privateIsNotInherited()
    //@ requires true;
    //@ ensures true;
    {
        assert new Derived().pick(1) == 2;
    }

    static void boxesAreObjects(List<Integer> list)
    //@ requires list.List(cons(_, nil));
    //@ ensures list.List(nil);
    {
        list.remove(0); // twin: "0" => "Integer.valueOf(0)" fails unsupported
        assert new Derived().equals(1); // twin: "1" => "Integer.valueOf(1)" fails unsupported
    }

    static long resultTypes(long a)
    //@ requires true;
    //@ ensures true;
    {
        float magnitude = Math.abs(-1f);
        return Math.floorMod(a, 2) + 2147483647L; // twin: "2147483647L" => "2147483647" fails overflow
    }

    static void switchArgument(int n)
    //@ requires true;
    //@ ensures true;
    {
        Math.abs(switch (n) { case 0 -> 1; default -> 2; }); // twin: "2;" => "2L;" fails unsupported
    }
}
