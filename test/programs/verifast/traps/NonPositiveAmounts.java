// Taking a negative share would mint permission, and a zero share would open to facts for free.
class Cell {
    int value;
}

/*@
predicate absurd() = false;
predicate cell(Cell c;) = c.value |-> _;
predicate scaled(Cell c, real f) = [f]c.value |-> _;

lemma void take(Cell c, real f)
    requires [f]c.value |-> _;
    ensures true;
{
    leak [f]c.value |-> _;
}

lemma void positive_share(Cell c)
    requires c.value |-> _;
    ensures [1/2]c.value |-> _;
{
    close scaled(c, 1/2);
    leak scaled(c, 1/2);
}

lemma void mint_by_call(Cell c)
    requires [1/2]c.value |-> _;
    ensures c.value |-> _;
{
    take(c, -1/2); // expect: precondition
}

lemma void mint_by_parameter(Cell c)
    requires [1/2]c.value |-> _;
    ensures c.value |-> _;
{
    close scaled(c, -1/2); // expect: close
    leak scaled(c, _);
}

lemma void mint_by_close(Cell c)
    requires [1/2]c.value |-> _;
    ensures c.value |-> _ &*& [-1/2]cell(c);
{
    close [-1/2]cell(c); // expect: close
}

lemma void mint_by_split(Cell c)
    requires [1/2]cell(c);
    ensures true;
{
    split_fraction cell(c) by 1; // expect: fraction
}

lemma void open_nothing()
    requires true;
    ensures false;
{
    open [0]absurd(); // expect: open
}

lemma void close_nothing()
    requires true;
    ensures false;
{
    close [0]absurd(); // expect: close
    open absurd();
}

lemma void open_what_is_left(Cell c, real f)
    requires [f]absurd();
    ensures false;
{
    open [f]absurd();
}

lemma void promise_nothing()
    requires true;
    ensures [0]absurd(); // expect: postcondition
{
}
@*/
