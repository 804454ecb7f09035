// Predicates, fixpoints and lemmas in a block capture the values that variables have there.
class LocalDeclarations {
    static void capture(int n)
    //@ requires 0 < n;
    //@ ensures true;
    {
        int limit = n;
        {
            /*@
            predicate below(int x) = x < limit;
            fixpoint int shifted(int x) { return x + limit; }
            lemma void zero()
                requires true;
                ensures below(0); // twin: "below(0)" => "below(1)" fails postcondition
            {
                close below(0); // twin: "close below(0);" => "again();" fails termination
            }
            lemma void again()
                requires true;
                ensures below(0);
            {
                zero(); // twin: "zero()" => "again()" fails termination
            }
            @*/
            limit = 0;
            //@ again();
            //@ open below(?x);
            //@ assert x < n &*& shifted(1) == n + 1; // twin: "x < n" => "x < limit" fails assertion
        }
    }
}

/*@

lemma void repeated<t>(list<t> items, t item)
    requires true;
    ensures true;
{
    {
        predicate has(list<t> others) = mem(item, others) == true;
        lemma void prefixed(list<t> front)
            requires true;
            ensures mem(item, append(front, cons(item, nil))) == true;
        {
            switch (front) {
                case nil:
                case cons(first, rest): prefixed(rest); // twin: "prefixed(rest)" => "repeated(rest, item)" fails termination
            }
        }
        prefixed(items);
        close has(append(items, cons(item, nil)));
    }
}

@*/
