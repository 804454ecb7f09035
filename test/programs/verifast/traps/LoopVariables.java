// A loop forgets every variable that it assigns, and sees only the heap that its invariant names.
class Loops {
    int limit;

    static void assigned(int n)
    //@ requires true;
    //@ ensures true;
    {
        int kept = 0;
        int other = 0;
        //@ int ghostKept = 0;
        //@ int ghostOther = 0;
        for (int i = 0; // twin: "i = 0" => "i = kept = 1" fails assertion
             i < n; // twin: "i < n" => "i < (kept = n)" fails assertion
             i++) // twin: "i++" => "i++, kept = 1" fails assertion
        //@ invariant true;
        {
            other = 1; // twin: "other" => "kept" fails assertion // twin: "= 1" => "= (kept = 1)" fails assertion
            //@ ghostOther = 1; // twin: "ghostOther" => "ghostKept" fails assertion
            if (i == 5) {
                try {
                    other = 2; // twin: "other" => "kept" fails assertion
                } finally {
                    other = 3; // twin: "other" => "kept" fails assertion
                }
            }
            switch (i) {
                case 7: other ^= 4; // twin: "other" => "kept" fails assertion
            }
            for (int j = 0; j < i; j++)
            //@ invariant true;
            {
                other = 5; // twin: "other" => "kept" fails assertion
            }
        }
        //@ assert kept == 0 &*& ghostKept == 0;
    }

    void condition()
    //@ requires limit |-> _;
    //@ ensures limit |-> _;
    {
        for (int i = 0; i < limit; i++)
        //@ invariant limit |-> _; // twin: "limit |-> _" => "true" fails permission
        {
        }
    }

    void body(int n)
    //@ requires limit |-> 1;
    //@ ensures limit |-> 1;
    {
        while (n > 0)
        //@ invariant true;
        {
            n--; // twin: "n--;" => "limit = 2;" fails permission
        }
    }

    void frameComesBackOnce(int n)
    //@ requires limit |-> 1;
    //@ ensures limit |-> 1; // twin: "limit |-> 1" => "false" fails postcondition
    {
        while (n > 0)
        //@ invariant [1/2]limit |-> _;
        {
            if (n == 3) break;
            if (n == 4) return;
            n--;
        }
    }
}
