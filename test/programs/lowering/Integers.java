class Integers {
    static int quotient(int a, int b)
        //@ requires b != 0 &*& a > Integer.MIN_VALUE; // twin: "b != 0" => "true" fails division-by-zero // twin: "a >" => "a >=" fails overflow
        //@ ensures result == a / b;
    {
        return a / b;
    }

    static void truncation(int a)
        //@ requires a == -7;
        //@ ensures true;
    {
        assert a / 2 == -3 && a % 2 == -1; // twin: "-3" => "-4" fails assertion
    }

    static int negate(int a)
        //@ requires a != Integer.MIN_VALUE; // twin: "MIN" => "MAX" fails overflow
        //@ ensures result == -a;
    {
        return -a;
    }

    static byte narrow(byte b)
        //@ requires b < 127; // twin: "<" => "<=" fails overflow
        //@ ensures result == b + 1;
    {
        b++;
        return b;
    }

    static long promote(int a, int b)
        //@ requires true;
        //@ ensures result == a + b;
    {
        return (long) a + b; // twin: "(long) a + b" => "(long) (a + b)" fails overflow
    }

    static void wrapping(int a)
        //@ requires a == 200;
        //@ ensures true;
    {
        byte b = /*@truncating@*/ (byte) a;
        assert b == -56 && (byte) 0xB0 == -80; // twin: "-56" => "56" fails assertion
    }

    static void shifts(int one, int minusOne, int far)
        //@ requires one == 1 &*& minusOne == -1 &*& far == 33;
        //@ ensures true;
    {
        assert one << 33 == 2; // twin: "33" => "31" fails overflow
        assert one << far == 2;
        assert minusOne >> 1 == -1;
        assert minusOne >>> 28 == 15 && minusOne >>> 32 == -1; // twin: "15" => "-1" fails assertion
        assert ~one == -2;
    }

    static void floating(double d)
        //@ requires true;
        //@ ensures true;
    {
        assert (d == d) != (d != d); // twin: " != (d != d)" => "" fails assertion
    }
}
