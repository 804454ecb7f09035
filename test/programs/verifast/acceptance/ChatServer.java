// A room's member list is guarded by a semaphore; each session joins, speaks to all and leaves.
import java.util.concurrent.*;

final class Member {
    int lastMessage;
    Member next;
}

final class Room {
    Member members;
}

/*@
predicate members(Member m;) = m == null ? true : m.lastMessage |-> _ &*& m.next |-> ?next &*& members(next);
predicate_ctor room(Room r)() = r.members |-> ?first &*& members(first);
@*/

final class Session implements Runnable {
    Room room;
    Semaphore lock;

    //@ predicate pre() = room |-> ?r &*& lock |-> ?l &*& [_]l.Semaphore(room(r));
    //@ predicate post() = true;

    static void broadcast(Member m, int message)
    //@ requires members(m);
    //@ ensures members(m);
    {
        if (m == null) return;
        m.lastMessage = message;
        broadcast(m.next, message);
    }

    static Member without(Member m, Member leaving)
    //@ requires members(m);
    //@ ensures members(result);
    {
        if (m == null) return null;
        if (m == leaving) return m.next;
        m.next = without(m.next, leaving);
        return m;
    }

    public void run()
    //@ requires pre();
    //@ ensures post();
    {
        //@ open pre();
        //@ lock.makeHandle();
        Member me = new Member();
        lock.acquireUninterruptibly(); // twin: "lock.acquireUninterruptibly();" => "" fails open
        //@ open room(room)();
        me.next = room.members;
        room.members = me;
        broadcast(room.members, 1);
        //@ close room(room)();
        lock.release(); // twin: "release();" => "release(); broadcast(room.members, 2);" fails permission

        lock.acquireUninterruptibly();
        //@ open room(room)();
        room.members = without(room.members, me);
        //@ close room(room)();
        lock.release();
    }

    static void serve()
    //@ requires true;
    //@ ensures false;
    {
        Room room = new Room();
        //@ close room(room)();
        //@ one_time(room(room));
        Semaphore lock = new Semaphore(1);
        //@ lock.leakHandle();
        while (true)
        //@ invariant [_]lock.Semaphore(room(room));
        {
            Session session = new Session();
            session.room = room;
            session.lock = lock;
            new Thread(session).start();
        }
    }
}
