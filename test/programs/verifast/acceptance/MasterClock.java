// A follower is never ahead of its master, because the master only runs forwards.
final class Master {
    int time;

    void tick()
    //@ requires time |-> ?before;
    //@ ensures time |-> ?after &*& before <= after;
    {
        if (time < 1000000) time++; // twin: "time++;" => "time++; else time = 0;" fails postcondition
    }
}

final class Follower {
    int time;

    void catchUp(Master master)
    //@ requires time |-> ?mine &*& [?f]master.time |-> ?now &*& mine <= now;
    //@ ensures time |-> now &*& [f]master.time |-> now;
    {
        time = master.time;
    }

    static void run(Master master, Follower eager, Follower lazy)
    //@ requires master.time |-> 0 &*& eager.time |-> 0 &*& lazy.time |-> 0;
    //@ ensures master.time |-> ?now &*& eager.time |-> now &*& lazy.time |-> ?late &*& late <= now;
    {
        for (int round = 0; round < 100; round++)
        //@ invariant master.time |-> ?m &*& eager.time |-> m &*& lazy.time |-> ?l &*& l <= m;
        {
            if (round % 10 == 0) lazy.catchUp(master);
            master.tick(); // twin: "master.tick();" => "master.time = 0;" fails precondition
            eager.catchUp(master);
        }
    }
}
