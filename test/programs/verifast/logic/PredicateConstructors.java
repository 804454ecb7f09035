// A predicate constructor applied to its first arguments is a predicate value.
class Cell {
    int value;
}

/*@
predicate_ctor at_least(int bound)(Cell c) = c.value |-> ?v &*& bound <= v;

lemma void weaken(list<Cell> cells, int high, int low)
    requires foreach(cells, at_least(high)) &*& low <= high; // twin: "low <= high" => "true" fails close
    ensures foreach(cells, at_least(low));
{
    open foreach(cells, at_least(high));
    switch (cells) {
        case nil:
        case cons(c, rest):
            open at_least(high)(c);
            close at_least(low)(c);
            weaken(rest, high, low);
    }
    close foreach(cells, at_least(low));
}

lemma void equal_arguments(Cell c, int a, int b)
    requires at_least(a)(c) &*& a == b; // twin: "a == b" => "a >= b" fails postcondition
    ensures at_least(b)(c);
{
}

predicate_ctor content(Cell c)(; int v) = c.value |-> v;

lemma void precise(Cell c)
    requires [1/2]content(c)(?a) &*& [1/2]content(c)(?b);
    ensures content(c)(a) &*& a == b; // twin: "a == b" => "a == 0" fails postcondition
{
}
@*/
