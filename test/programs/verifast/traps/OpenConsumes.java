// Opening gives up the chunk, and closing gives up the body.
class Cell {
    int value;
}

/*@
predicate cell(Cell c) = c.value |-> _;

lemma void opened(Cell c)
    requires cell(c);
    ensures c.value |-> _; // twin: "_;" => "_ &*& cell(c);" fails postcondition
{
    open cell(c); // twin: "open cell(c);" => "open cell(c); open cell(c);" fails open
}

lemma void closed(Cell c)
    requires c.value |-> _;
    ensures cell(c); // twin: "cell(c)" => "cell(c) &*& c.value |-> _" fails postcondition
{
    close cell(c); // twin: "close cell(c);" => "close cell(c); close cell(c);" fails close
}

lemma void half_opened(Cell c)
    requires cell(c);
    ensures [1/2]cell(c) &*& [1/2]c.value |-> _; // twin: "[1/2]c.value" => "c.value" fails postcondition
{
    open [1/2]cell(c);
}

predicate precise_cell(Cell c;) = c.value |-> _;

lemma void automatically(Cell c)
    requires precise_cell(c);
    ensures c.value |-> _; // twin: "_;" => "_ &*& precise_cell(c);" fails postcondition
{
}
@*/
