// Arithmetic must stay in range, and an arm that cannot be taken has nothing to prove.
class AddConstant {
    static int addSeven(int x)
    //@ requires x <= 2147483640; // twin: "2147483640" => "2147483641" fails overflow
    //@ ensures result == x + 7;
    {
        return x + 7;
    }

    static int distanceFromTen(int x)
    //@ requires 0 <= x; // twin: "0 <= x" => "true" fails overflow
    //@ ensures 0 < result;
    {
        if (x < 10) { // twin: "x < 10" => "x <= 10" fails postcondition
            return 10 - x;
        } else if (x < 5) {
            return -1;
        } else {
            return x - 9;
        }
    }
}
