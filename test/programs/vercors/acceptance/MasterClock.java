// A follower never runs ahead of its master. It stays so while the master ticks, as the master never runs backwards.
final class MasterClock {
    private int time;

    //@ resource valid() = Perm(time, write) ** 0 <= time;

    //@ ensures valid() ** now() == 0;
    MasterClock() {
        //@ fold valid();
    }

    //@ requires valid();
    //@ ensures 0 <= \result;
    /*@ pure @*/ int now() {
        //@ unfold valid();
        return time;
    }

    //@ context valid();
    //@ ensures now() >= \old(now()); // twin: "now() >= \\old(now())" => "true" fails precondition
    void tick() {
        //@ unfold valid();
        if (time < Integer.MAX_VALUE) {
            time++; // twin: "time++" => "time = 0" fails postcondition
        }
        //@ fold valid();
    }

    static void client() {
        MasterClock master = new MasterClock();
        Follower first = new Follower(master);
        Follower second = new Follower(master);
        master.tick();
        first.synchronise();
        master.tick();
        second.synchronise();
        first.synchronise();
        //@ assert first.shown() == second.shown();
    }
}

final class Follower {
    final MasterClock master;
    private int time;

    //@ resource valid() = Perm(time, write);

    //@ requires valid() ** master != null ** master.valid();
    //@ pure boolean behind() = shown() <= master.now();

    //@ requires master != null;
    //@ ensures this.master == master ** valid() ** shown() == 0;
    Follower(MasterClock master) {
        this.master = master;
        //@ fold valid();
    }

    //@ requires valid();
    /*@ pure @*/ int shown() {
        //@ unfold valid();
        return time;
    }

    //@ context valid() ** master != null ** master.valid() ** behind();
    //@ ensures untouched(master.valid()); // twin: "untouched(master.valid())" => "true" fails precondition
    //@ ensures shown() == master.now() && shown() >= \old(shown());
    void synchronise() {
        //@ unfold valid();
        time = master.now();
        //@ fold valid();
    }
}
