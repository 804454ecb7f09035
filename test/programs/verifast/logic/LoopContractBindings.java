// What a loop's contract binds is known after the loop: the values for the whole run, not for its last iteration.
class Counter {
    int count;

    void drain()
    //@ requires count |-> 5;
    //@ ensures count |-> 0;
    {
        while (count > 0)
        //@ requires count |-> ?before &*& 0 <= before;
        //@ ensures count |-> ?after &*& after == 0;
        {
            count--; // twin: "count--;" => "count--; /*@ assert after == 0; @*/" fails unknown-name
        }
        //@ assert before == 5; // twin: "5" => "0" fails assertion
        //@ assert after == 0; // twin: "0" => "5" fails assertion
    }

    void cases(int choice)
    //@ requires count |-> _;
    //@ ensures true;
    {
        switch (choice) {
            case 0:
                while (count > 0)
                //@ requires count |-> _;
                //@ ensures count |-> ?after &*& after <= 0;
                {
                    count--;
                }
                //@ assert after <= 0;
            case 1:
                //@ assert true; // twin: "true" => "after <= 0" fails unknown-name
        }
    }
}
