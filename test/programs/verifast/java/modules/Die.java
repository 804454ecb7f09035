package dice;

enum Parity { EVEN, ODD } // twin: "ODD" => "ODD, NEITHER" fails specification

public class Die {
    public static int faces(long sides)
    //@ requires 0 < sides; // twin: "0 <" => "1 <" fails specification
    //@ ensures result == 6; // twin: "result == 6" => "true" fails specification
    {
        return 6;
    }

    // A client would take a call of an unlisted overload for one of the listed method.
    public static int corners(int sides) // twin: "corners" => "faces" fails specification
    //@ requires true;
    //@ ensures true;
    {
        return 0;
    }
}
