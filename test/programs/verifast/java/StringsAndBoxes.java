// Strings and boxes are compared by identity with `==`, and by value with `equals`.

class StringsAndBoxes {
    static void strings()
    //@ requires true;
    //@ ensures true;
    {
        String whole = "ab";
        String half = "a";
        assert whole == "a" + "b";
        assert whole.equals(half + 'b'); // twin: "whole.equals(half + 'b')" => "whole == half + 'b'" fails assertion
        assert whole.charAt(1) == 'b'; // twin: "(1)" => "(2)" fails precondition
    }

    static int lengthByName(String name)
    //@ requires name != null; // twin: "name != null" => "true" fails null
    //@ ensures result == -1 || result == length(charsOfString(name));
    {
        switch (name) {
            case "one":
            case "two":
                return 3;
            case "four":
                return 4; // twin: "return 4;" => "" fails postcondition
            case "three":
                return 5;
            default:
                return -1;
        }
    }

    static void boxes(boolean flag)
    //@ requires true;
    //@ ensures true;
    {
        Integer first = 1000;
        Integer second = 999;
        second++;
        assert first.equals(second); // twin: "first.equals(second)" => "first == second" fails assertion
        assert !first.equals(1000L);
        Integer maybe = flag ? first : second; // twin: ": second" => ": null" fails null
        int value = maybe;
    }
}
