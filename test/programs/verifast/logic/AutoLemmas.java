// An auto lemma applies wherever its trigger, or its chunk, occurs.
class Cell {
    int value;
}

/*@
fixpoint int positives(list<int> xs) {
    switch (xs) {
        case nil: return 0;
        case cons(x, rest): return (0 < x ? 1 : 0) + positives(rest);
    }
}

lemma_auto(positives(xs)) void positives_bounded(list<int> xs) // twin: "lemma_auto(positives(xs))" => "lemma" fails postcondition
    requires true;
    ensures 0 <= positives(xs) && positives(xs) <= length(xs);
{
    switch (xs) {
        case nil:
        case cons(x, rest): positives_bounded(rest);
    }
}

lemma void by_trigger(list<int> xs, int n)
    requires length(xs) < n;
    ensures positives(xs) < n; // twin: "< n" => "< n - 1" fails postcondition
{
}

predicate digit(Cell c; int d) = c.value |-> d &*& 0 <= d &*& d <= 9;

lemma_auto void digit_bounded() // twin: "lemma_auto" => "lemma" fails postcondition
    requires [?f]digit(?c, ?d);
    ensures [f]digit(c, d) &*& d <= 9;
{
    open digit(c, d);
    close [f]digit(c, d);
}

lemma void by_chunk(Cell c)
    requires digit(c, ?d);
    ensures digit(c, d) &*& d < 10;
{
}
@*/
