// Heap reads in ghost statements, patterns as lemma arguments, `any`, and splitting and merging by hand.
/*@

inductive handler = handler(predicate(any));

predicate holds(any value) = true;
predicate some_count(GhostStatements owner) = owner.count |-> _;

lemma void unwraps()
    requires holds(pair(1, true));
    ensures true;
{
    open holds(?value);
    assert value == pair(1, true); // twin: "pair(1, true)" => "pair(2, true)" fails assertion
}

lemma void wraps(handler wide, list<int> narrow)
    requires true;
    ensures holds(_);
{
    close holds(narrow); // twin: "narrow" => "wide" fails positivity
}

lemma int count_of(GhostStatements owner, int count)
    requires owner.count |-> count;
    ensures owner.count |-> count &*& result == count;
{
    return count;
}

@*/

class GhostStatements {
    int count;
    GhostStatements next;

    void reads()
    //@ requires count |-> 1 &*& next |-> ?other &*& other.count |-> 2;
    //@ ensures true;
    {
        //@ assert next |-> ?found &*& found.count == count + 1; // twin: "count + 1" => "count" fails assertion
        //@ assert next == null ? false : next.count |-> count + 1; // twin: "count + 1" => "count" fails assertion
        //@ int value = count_of(next, ?inferred);
        //@ assert value == 2 &*& inferred == 2; // twin: "inferred == 2" => "inferred == 1" fails assertion
    }

    void shares(GhostStatements other)
    //@ requires [1/2](count |-> ?mine &*& next |-> _) &*& [1/2]other.count |-> ?theirs &*& some_count(next_of(this));
    //@ ensures true;
    {
        //@ split_fraction some_count(_) by 1/4; // twin: "1/4" => "1" fails fraction "between 0 and 1"
        //@ assert [3/4]some_count(_) &*& [1/4]some_count(_);
        if (other == this) {
            //@ merge_fractions this.count |-> _; // twin: "this.count |-> _" => "some_count(_)" fails precision
            //@ assert mine == theirs;
            count = 0;
        }
    }
}

//@ fixpoint GhostStatements next_of(GhostStatements owner);
