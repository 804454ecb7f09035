// Shares split and merge by themselves; only the whole allows a write.
class Cell {
    int value;

    static void lend(Cell a, Cell b)
    //@ requires [1/3]a.value |-> ?x &*& [1/3]b.value |-> ?y;
    //@ ensures [1/3]a.value |-> x &*& [1/3]b.value |-> y; // twin: "[1/3]b" => "[1/4]b" fails permission
    {
    }

    void splitAndMerge()
    //@ requires value |-> 1;
    //@ ensures value |-> 2;
    {
        lend(this, this);
        value++;
    }
}

/*@
predicate cell(Cell c, int v) = c.value |-> v;

lemma void bounded(Cell c)
    requires [?f]c.value |-> ?v;
    ensures [f]c.value |-> v &*& 0 < f &*& f <= 1; // twin: "f <= 1" => "f < 1" fails postcondition
{
}

lemma void scales_the_body(Cell c)
    requires [1/2]cell(c, ?v);
    ensures [1/4]cell(c, v) &*& [1/4]c.value |-> v;
{
    open cell(c, v);
    close [1/4]cell(c, v); // twin: "1/4" => "3/4" fails close
}

lemma void symbolic(Cell c)
    requires [?f]c.value |-> ?v;
    ensures [f / 2]c.value |-> v &*& [f / 2]c.value |-> v; // twin: "[f / 2]" => "[f]" fails postcondition
{
}

lemma void on_request(Cell c)
    requires cell(c, ?v);
    ensures [3/4]cell(c, v) &*& [1/4]cell(c, v);
{
    split_fraction cell(c, v) by 1/4; // twin: "1/4" => "1/2" fails postcondition
}
@*/
