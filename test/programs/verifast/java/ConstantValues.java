// The compiler puts the value of a constant in place of each read, and rounds a float once.

class ConstantValues {
    int early = this.limit;
    final int limit = 5; // twin: "final int" => "int" fails postcondition

    ConstantValues()
    //@ requires true;
    //@ ensures early |-> 5; // twin: "5" => "0" fails postcondition
    {}

    static void rounding()
    //@ requires true;
    //@ ensures true;
    {
        assert (long) (float) 0x20000020000001L == 0x20000040000000L; // twin: "0x20000040000000L" => "0x20000000000000L" fails assertion
        assert 1.00000017881393432617187499f == 1.0000001f;
        assert 0.1 + 0.2 == 0.30000000000000004 && 0x1p-1074 == 4.9e-324 && 1.4e-45f > 0f && 0.0 == 0;
        assert 1.7976931348623157e308 == 0x1.fffffffffffffp1023 && (float) 16777217 == 16777216f;
    }
}
