// A predicate that is not precise is opened and closed by hand.
class Range {
    int low;
    int high;

    void widen()
    //@ requires range(this, ?width) &*& width < 10;
    //@ ensures range(this, width + 1);
    {
        //@ open range(this, width); // twin: "open range(this, width);" => "" fails permission
        high++; // twin: "high++" => "high--" fails close
        //@ close range(this, width + 1); // twin: "close range(this, width + 1);" => "" fails postcondition
    }

    void patterns()
    //@ requires low |-> 0 &*& high |-> 3;
    //@ ensures true;
    {
        //@ close range(this, _);
        //@ open range(?r, ?width);
        //@ assert r == this &*& width == 3; // twin: "3" => "4" fails assertion
    }
}

/*@
predicate range(Range r, int width) = r.low |-> 0 &*& r.high |-> width &*& 0 <= width;

predicate boxed<t>(t value, predicate(t) content) = content(value);
predicate even(int n) = n % 2 == 0;

lemma void higher_order()
    requires true;
    ensures boxed(4, even);
{
    close even(4); // twin: "4" => "3" fails close
    close boxed(4, even);
}

predicate sealed(int n);

lemma void without_a_body()
    requires sealed(1);
    ensures sealed(1);
{
    assert sealed(1); // twin: "assert" => "open" fails open
}
@*/
