// The maximum of two, and of three by way of its contract.
class Maximum {
    static int ofTwo(int x, int y)
    //@ requires true;
    //@ ensures x <= result &*& y <= result &*& result == x || result == y; // twin: " &*& y <= result" => "" fails postcondition "ofThree"
    {
        if (x > y) return x; // twin: "return x" => "return y" fails postcondition
        return y;
    }

    static int ofThree(int x, int y, int z)
    //@ requires true;
    //@ ensures x <= result &*& y <= result &*& z <= result &*& result == x || result == y || result == z;
    {
        return ofTwo(ofTwo(x, y), z);
    }
}
