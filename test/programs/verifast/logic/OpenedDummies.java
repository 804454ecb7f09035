// A dummy fraction that is opened automatically stays, and later shares of it agree with it.

//@ predicate setting(Settings owner; int level) = owner.level |-> level;
//@ predicate sealed(Settings owner, int level) = [_]setting(owner, level);

class Settings {
    int level;

    int read(Settings other)
    //@ requires [_]setting(this, _) &*& sealed(this, ?known); // twin: "sealed(this" => "sealed(other" fails postcondition
    //@ ensures result == known;
    {
        int seen = level;
        //@ open sealed(_, known);
        return seen;
    }
}
