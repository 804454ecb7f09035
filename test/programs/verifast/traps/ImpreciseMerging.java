// Two chunks of "some cell" may be different cells. Merged, they would open to more than there is.
class Cell {
    int value;
}

/*@
predicate some_cell() = exists<Cell>(?c) &*& c.value |-> _;
predicate this_cell(Cell c;) = c.value |-> _;

lemma void precise_halves(Cell c)
    requires [1/2]this_cell(c) &*& [1/2]this_cell(c);
    ensures this_cell(c);
{
}

lemma void imprecise_halves()
    requires [1/2]some_cell() &*& [1/2]some_cell();
    ensures some_cell(); // expect: postcondition
{
}

lemma void merged_on_request()
    requires some_cell() &*& some_cell();
    ensures some_cell() &*& some_cell(); // twin: "some_cell() &*& some_cell()" => "[2]some_cell()" fails postcondition
{
    assert true; // twin: "assert true" => "merge_fractions some_cell()" fails precision
}

predicate any_share(Cell c) = [?f]c.value |-> _; // twin: "Cell c)" => "Cell c;)" fails precision
predicate either(Cell c, Cell d, boolean first) = first ? c.value |-> _ : d.value |-> _; // twin: "d," => "d;" fails precision
predicate below(int bound, int n) = n < bound; // twin: "bound," => "bound;" fails precision
predicate one_arm(boolean b, int n) = b ? n == 1 : true; // twin: "b," => "b;" fails precision
predicate wrapper() = some_cell(); // twin: "wrapper()" => "wrapper(;)" fails precision
predicate owner(Cell c) = c.value |-> _; // twin: "(Cell c)" => "(; Cell c)" fails precision
predicate circular(int n) = n == n; // twin: "(int n)" => "(; int n)" fails precision

lemma void takes_precise(predicate(Cell;) p)
    requires true;
    ensures true;
{
}

lemma void passes_precise()
    requires true;
    ensures true;
{
    takes_precise(this_cell); // twin: "this_cell" => "owner" fails type
}
@*/
