class Base {
    int size = 3;
}

class Creation extends Base {
    static int[] table = {1, 2};
    int twice = 2 * size;

    Creation()
        //@ requires true;
        //@ ensures size |-> 3 &*& twice |-> 6; // twin: "6" => "0" fails postcondition
    {}

    Creation(int extra)
        //@ requires extra == 1;
        //@ ensures twice |-> 7;
    {
        this();
        twice += extra; // twin: "+=" => "=" fails postcondition
    }

    static int first()
        //@ requires class_init_token(Creation.class); // twin: "Creation" => "Base" fails permission
        //@ ensures result == 1; // twin: "1" => "0" fails postcondition
    {
        //@ init_class();
        return table[0];
    }

    static void arrays(int n)
        //@ requires 0 < n; // twin: "0 < n" => "true" fails negative-size
        //@ ensures true;
    {
        int[][] grid = new int[2][n];
        grid[1][0] = 4; // twin: "[0]" => "[n]" fails bounds
        assert grid[0][0] == 0 && grid[1][0] == 4 && grid[0].length == n;
    }

    static void strings(char c)
        //@ requires true;
        //@ ensures true;
    {
        String word = "a";
        word += c;
        //@ assert charsOfString(word) == {'a', c}; // twin: "'a', c" => "c, 'a'" fails assertion
    }

    static int unbox(Integer boxed)
        //@ requires boxed != null; // twin: "boxed != null" => "true" fails null
        //@ ensures true;
    {
        return boxed;
    }
}
