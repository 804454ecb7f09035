// options: --integers math
class UnboundedIntegers {
    int value;

    static int next(int x)
        //@ requires true;
        //@ ensures result == x + 1;
    {
        return x + 1;
    }

    // Leaving the range of `int` must not make the rest of the path vacuous.
    void beyond()
        //@ requires value |-> _;
        //@ ensures value |-> 2147483648; // twin: "2147483648" => "0" fails postcondition
    {
        value = next(Integer.MAX_VALUE);
    }

    static byte stored(byte[] bytes, int x)
        //@ requires bytes[0] |-> _ &*& x == 200;
        //@ ensures result == -56; // twin: "-56" => "0" fails postcondition
    {
        bytes[0] = (byte) x;
        return bytes[0];
    }
}
