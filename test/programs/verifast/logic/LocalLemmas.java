// A lemma in a block may be generic, or apply by itself once it is proved.

/*@
fixpoint int size<t>(list<t> items) {
    switch (items) {
        case nil: return 0;
        case cons(first, rest): return 1 + size(rest);
    }
}

lemma void nesting()
    requires true;
    ensures true;
{
    {
        lemma void outer<t>(t item)
            requires true;
            ensures true;
        {
            {
                lemma void inner<u>() // twin: "<u>" => "<t>" fails unsupported
                    requires true;
                    ensures size(cons(item, nil)) == 1;
                {}
                inner<int>();
            }
        }
        outer(true);
    }
}
@*/

class LocalLemmas {
    static void generic()
    //@ requires exists<list<int> >(?numbers) &*& exists<list<boolean> >(?flags);
    //@ ensures 0 <= size(numbers) + size(flags);
    {
        {
            /*@
            lemma void counted<t>(list<t> items)
                requires true;
                ensures 0 <= size(items); // twin: "0 <=" => "0 <" fails postcondition
            {
                switch (items) {
                    case nil:
                    case cons(first, rest): counted(rest); // twin: "counted(rest)" => "counted(items)" fails termination
                }
            }
            @*/
            //@ counted(numbers);
            //@ counted(flags); // twin: "flags" => "numbers" fails postcondition
        }
    }

    static void automatic(int floor)
    //@ requires exists<list<int> >(?numbers) &*& floor <= 0;
    //@ ensures true;
    {
        int limit = floor;
        {
            /*@
            lemma_auto(size(items)) void bounded(list<int> items) // twin: "lemma_auto(size(items))" => "lemma" fails assertion
                requires true;
                ensures limit <= size(items);
            {
                switch (items) {
                    case nil:
                    case cons(first, rest): bounded(rest); // twin: "bounded(rest);" => "" fails postcondition
                }
            }
            @*/
            limit = 5;
            //@ assert floor <= size(numbers); // twin: "floor" => "limit" fails assertion
        }
    }
}
