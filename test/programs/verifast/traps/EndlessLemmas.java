// A lemma that does not terminate proves anything.
class Cell {
    int value;
}

/*@
lemma void direct()
    requires true;
    ensures true;
{
    assert true; // twin: "assert true" => "direct()" fails termination
}

lemma void earlier()
    requires true;
    ensures true;
{
    assert true; // twin: "assert true" => "later()" fails termination
}

lemma void later()
    requires true;
    ensures true;
{
    earlier();
}

lemma void loops()
    requires true;
    ensures true;
{
    assert true; // twin: "assert true;" => "while (true) invariant true; {}" fails termination
}

lemma void leftover_fraction(Cell c)
    requires [?f]c.value |-> _;
    ensures false;
{
    close hidden(c, f / 2);
    leftover_fraction(c); // expect: termination
}

predicate hidden(Cell c, real f) = [f]c.value |-> _;
predicate cell(Cell c) = c.value |-> _;

lemma void open_a_part(Cell c)
    requires [?f]cell(c);
    ensures false;
{
    open [f / 2]cell(c);
    open_a_part(c); // expect: termination
}

lemma void open_and_close(Cell c)
    requires cell(c);
    ensures false;
{
    open cell(c);
    close cell(c);
    open_and_close(c); // expect: termination
}

predicate token() = true;

lemma void leftover_token()
    requires true;
    ensures false;
{
    close token();
    leftover_token(); // expect: termination
}

predicate wrapped() = token();

lemma void wrap_and_unwrap()
    requires token();
    ensures false;
{
    close wrapped();
    open wrapped();
    wrap_and_unwrap(); // expect: termination
}

lemma void leftover_empty_slice(int[] a)
    requires a[0..0] |-> _;
    ensures false;
{
    array_slice_split(a, 0, 0);
    leftover_empty_slice(a); // expect: termination
}

lemma void reassigned_component(list<int> xs)
    requires true;
    ensures true;
{
    switch (xs) {
        case nil:
        case cons(x, rest): reassigned_component(rest); // twin: "reassigned_component(" => "rest = xs; reassigned_component(" fails assignment
    }
}

lemma void open_the_second_chunk()
    requires token() &*& wrapped();
    ensures false;
{
    open wrapped();
    close wrapped();
    open_the_second_chunk(); // expect: termination
}

predicate steps(int n;) = n <= 0 ? true : steps(n - 1);

lemma void open_and_merge(int n)
    requires [?f]steps(n) &*& 0 < n;
    ensures false;
{
    open [f / 2]steps(n);
    close [f / 2]steps(n);
    open_and_merge(n); // expect: termination
}

lemma void closed_automatically(int n)
    requires [?f]steps(n) &*& 0 < n;
    ensures false;
{
    open steps(n);
    closed_automatically(n); // expect: termination
}

lemma void reassigned_subject(list<int> xs)
    requires xs != nil;
    ensures false;
{
    switch (xs) {
        case nil:
        case cons(x, rest):
            xs = cons(0, xs);
            switch (xs) {
                case nil:
                case cons(y, same): reassigned_subject(same); // expect: termination
            }
    }
}

// The field that the outer lemma holds does not stay behind at each call of the inner one.
lemma void outer_heap(Cell c)
    requires c.value |-> _;
    ensures false;
{
    lemma void inner()
        requires true;
        ensures false;
    {
        inner(); // expect: termination
    }
    inner();
}
@*/
