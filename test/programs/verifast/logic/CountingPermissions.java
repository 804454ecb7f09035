// Read permissions are counted out and counted back in.
class Cell {
    int value;

    void share()
    //@ requires value |-> 5;
    //@ ensures value |-> 6;
    {
        //@ close cell(this, 5);
        //@ start_counting(cell, this);
        //@ real first = create_ticket(cell, this);
        //@ counting_match_fraction(cell, this);
        int seen = value; // twin: "value;" => "value = 5;" fails permission
        //@ close [first]cell(this, 5);
        //@ close reader(this, first);
        //@ real second = create_ticket(cell, this);
        //@ destroy_ticket(cell, this);
        //@ open reader(this, first);
        //@ destroy_ticket(cell, this); // twin: "destroy_ticket(cell, this);" => "" fails precondition
        //@ stop_counting(cell, this); // twin: "stop_counting" => "destroy_ticket" fails precondition
        value = seen + 1;
    }
}

/*@
predicate cell(Cell c; int v) = c.value |-> v;
predicate reader(Cell c, real f) = ticket(cell, c, f) &*& [f]cell(c, _);
@*/
