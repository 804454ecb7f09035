// The snippets of docs/verifast-dialect.md.
class Meter {
    int ticks;

    void tick()
    //@ requires ticks |-> ?n &*& n < 1000; // twin: " &*& n < 1000" => "" fails overflow
    //@ ensures ticks |-> n + 1;
    {
        ticks++;
    }

    static void pointer()
    //@ requires true;
    //@ ensures emp;
    {
        //@ produce_lemma_function_pointer_chunk(larger) : chooser(9)(start) { call(); };
    }
}

/*@
lemma int larger(int n) requires true; ensures n < result; { return n + 1; }

typedef lemma int chooser(int bound)(int start); requires bound <= start; ensures bound < result;
@*/
