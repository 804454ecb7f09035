// Erasing the annotations must not change what the program does.
class Effects {
    int real;
    //@ int shadow;

    static void act()
    //@ requires true;
    //@ ensures true;
    {
    }

    int data(int n, int[] a)
    //@ requires real |-> _ &*& shadow |-> _ &*& a[0] |-> _;
    //@ ensures true;
    {
        //@ int g = 0;
        //@ g = 1; // twin: "g = 1" => "n = 1" fails ghost // twin: "g = 1" => "g = n++" fails ghost
        //@ shadow = 1; // twin: "shadow" => "this.real" fails ghost // twin: "shadow" => "a[0]" fails ghost
        //@ g = 2; // twin: "g = 2" => "act()" fails ghost // twin: "g = 2" => "Object o = new Object()" fails ghost
        return n; // twin: "n;" => "n + g;" fails ghost
    }

    int readsGhostField()
    //@ requires real |-> _ &*& shadow |-> _;
    //@ ensures true;
    {
        return real; // twin: "real" => "shadow" fails ghost
    }

    void control(int n, RuntimeException e)
    //@ requires [?f]real |-> ?v;
    //@ ensures true;
    {
        while (n > 0) // twin: "n > 0" => "v > 0" fails ghost
        //@ invariant true;
        {
            //@ assert true; // twin: "assert true" => "break" fails ghost // twin: "assert true" => "continue" fails ghost
            n--;
        }
        //@ assert true; // twin: "assert true" => "return" fails ghost // twin: "assert true" => "throw e" fails ghost
        //@ assert true; // twin: "assert true;" => "while (true) invariant true; {}" fails termination
        if (n == 0) act(); // twin: "n == 0" => "f == 1" fails ghost
    }
}

/*@
lemma void writes(Effects e)
    requires e.real |-> _ &*& e.shadow |-> _;
    ensures e.real |-> _ &*& e.shadow |-> 1;
{
    e.shadow = 1; // twin: "e.shadow" => "e.real" fails ghost // twin: "e.shadow = 1" => "Effects.act()" fails ghost
}
@*/
