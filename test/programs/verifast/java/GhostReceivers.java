// A ghost cast checks nothing, so a lemma method's receiver has to be shown to be of its class.

interface Impossible {
    /*@
    lemma void absurd();
        requires true;
        ensures false;
    @*/
}

class GhostReceivers {
    static void use(Object o)
    //@ requires (o instanceof Impossible); // twin: "(o instanceof Impossible)" => "o != null" fails cast
    //@ ensures false;
    {
        //@ ((Impossible) o).absurd();
    }
}
