package counting;

import static java.lang.Math.max;

public class Tally {
    static final int STEP = 2;
    static int total = max(STEP, 1); // twin: "max(STEP, 1)" => "max(STEP, 3)" fails assertion

    static {
        total += STEP;
    }

    public static void main(String[] args)
    //@ requires class_init_token(Tally.class); // twin: "class_init_token(Tally.class)" => "class_init_token(Tally.class) &*& 0 < args.length" fails precondition
    //@ ensures true;
    {
        //@ init_class(); // twin: "init_class();" => "" fails permission // twin: "init_class();" => "init_class(); init_class();" fails permission
        assert total == 4;
    }
}
