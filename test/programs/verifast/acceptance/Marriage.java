// Each married person holds half of both spouse fields, so neither link can change without the other partner.
final class Person {
    Person spouse;

    /*@
    predicate person(Person partner) =
        [1/2]spouse |-> partner &*& partner == null ? [1/2]spouse |-> null : [1/2]partner.spouse |-> this;
    @*/

    Person()
    //@ requires true;
    //@ ensures person(null);
    {
    }

    void marry(Person other)
    //@ requires person(null) &*& other.person(null);
    //@ ensures person(other) &*& other.person(this);
    {
        //@ open person(null);
        //@ open other.person(null);
        spouse = other;
        other.spouse = this; // twin: "other.spouse = this;" => "" fails postcondition
    }

    void divorce()
    //@ requires person(?partner) &*& partner != null &*& partner.person(?back);
    //@ ensures person(null) &*& partner.person(null) &*& back == this;
    {
        //@ open person(partner);
        //@ open partner.person(back);
        spouse.spouse = null; // twin: "spouse.spouse = null;" => "" fails postcondition
        spouse = null;
    }

    static void client()
    //@ requires true;
    //@ ensures true;
    {
        Person a = new Person();
        Person b = new Person();
        Person c = new Person();
        a.marry(b);
        a.divorce(); // twin: "a.divorce();" => "" fails precondition
        a.marry(c);
    }
}
