// Classes, interfaces and generics: every way to reach a method is checked against the method that runs.

interface Sized {
    int size();
    //@ requires true;
    //@ ensures 0 <= result;

    default boolean isEmpty()
    //@ requires true;
    //@ ensures true;
    {
        return size() == 0;
    }
}

interface Filled extends Sized {
    default boolean isEmpty()
    //@ requires true; // twin: "true" => "this == null" fails override
    //@ ensures !result;
    {
        return false;
    }
}

class Single {
    public int size()
    //@ requires true;
    //@ ensures result == 1; // twin: "result == 1" => "true" fails override
    {
        return 1;
    }
}

class One extends Single implements Sized, Filled {}

class Inheritance {
    static <T extends Sized> int sizeOf(T sized)
    //@ requires sized != null; // twin: "sized != null" => "true" fails null
    //@ ensures 0 <= result; // twin: "0 <=" => "0 <" fails postcondition
    {
        return sized.size();
    }

    static void use()
    //@ requires true;
    //@ ensures true;
    {
        One one = new One();
        assert !one.isEmpty() && one.size() == 1;
        assert sizeOf(one) >= 0;
    }
}
