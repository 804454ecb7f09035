// Only shares of one field that add up to more than 1 have different owners.
class Cell {
    int value;
    int other;
}

/*@
predicate tag(Cell c;) = true;
predicate quarter(Cell c;) = [1/4]c.value |-> _;

lemma void more_than_whole(Cell a, Cell b)
    requires [3/4]a.value |-> _ &*& [1/2]b.value |-> _;
    ensures [3/4]a.value |-> _ &*& [1/2]b.value |-> _ &*& a != b;
{
}

lemma void halves(Cell a, Cell b)
    requires [1/2]a.value |-> _ &*& [1/2]b.value |-> _;
    ensures [1/2]a.value |-> _ &*& [1/2]b.value |-> _ &*& a != b; // expect: postcondition
{
}

lemma void different_fields(Cell a, Cell b)
    requires a.value |-> _ &*& b.other |-> _;
    ensures a.value |-> _ &*& b.other |-> _ &*& a != b; // expect: postcondition
{
}

lemma void predicate_chunks(Cell a, Cell b)
    requires tag(a) &*& tag(b);
    ensures tag(a) &*& tag(b) &*& a != b; // expect: postcondition
{
}

lemma void coefficient_above_one(Cell c)
    requires c.value |-> _;
    ensures [4]quarter(c);
{
    close [4]quarter(c);
    assert true; // twin: "true" => "false" fails assertion
}

lemma void coefficient_is_unbounded(Cell c)
    requires [?f]quarter(c);
    ensures [f]quarter(c) &*& f <= 1; // expect: postcondition
{
}

lemma void slices_of_one_array(int[] a, int[] b)
    requires a[0..1] |-> _ &*& b[1..2] |-> _;
    ensures a[0..1] |-> _ &*& b[1..2] |-> _ &*& a != b; // expect: postcondition
{
}

lemma void empty_slices(int[] a, int[] b)
    requires a[0..0] |-> _ &*& b[0..0] |-> _;
    ensures a != b; // expect: postcondition
{
}

predicate two(Cell a, Cell b;) = a.value |-> _ &*& b.value |-> _;

lemma_auto void two_are_distinct()
    requires two(?a, ?b);
    ensures two(a, b) &*& a != b;
{
    open two(a, b);
    close two(a, b);
}

lemma void auto_lemma_needs_the_whole(Cell a, Cell b)
    requires two(a, b); // twin: "two" => "[1/2]two" fails postcondition
    ensures a != b;
{
}
@*/
