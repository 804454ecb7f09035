// Which lemma methods a lemma method may call, and a predicate body that a subclass inherits.
class Base {
    int size;

    //@ predicate valid(int n) = size |-> n &*& 0 <= n;

    /*@
    lemma void bounded()
        requires valid(?n);
        ensures valid(n) &*& 0 <= n;
    {
        open valid(n); // twin: "open valid(n);" => "bounded();" fails termination "can be overridden"
    }
    @*/
}

final class Derived extends Base {
    /*@
    lemma void bounded()
        requires valid(?n);
        ensures valid(n) &*& 0 <= n;
    {
        open valid(n);
        super.bounded(); // twin: "super.bounded()" => "twice()" fails termination "declared before"
    }

    lemma void twice()
        requires valid(?n);
        ensures valid(n) &*& 0 <= 2 * n;
    {
        bounded(); // twin: "bounded()" => "twice()" fails termination "recursive call"
    }
    @*/

    static void use(Base base)
    //@ requires base.valid(?n);
    //@ ensures 0 <= n;
    {
        //@ base.bounded(); // twin: "base.bounded()" => "Base nothing = null; close nothing.valid(_)" fails close
    }
}
