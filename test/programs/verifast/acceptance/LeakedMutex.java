// A mutex that is shared with any number of threads can never be taken apart again.
import java.util.concurrent.*;

final class Flag {
    boolean raised;
}

//@ predicate_ctor guarded(Flag flag)() = flag.raised |-> _;

final class Toggler implements Runnable {
    Flag flag;
    Semaphore mutex;

    //@ predicate pre() = flag |-> ?f &*& mutex |-> ?m &*& [_]m.Semaphore(guarded(f));
    //@ predicate post() = true;

    Toggler(Flag flag, Semaphore mutex)
    //@ requires [_]mutex.Semaphore(guarded(flag));
    //@ ensures pre();
    {
        this.flag = flag;
        this.mutex = mutex;
    }

    public void run()
    //@ requires pre();
    //@ ensures post();
    {
        //@ open pre();
        //@ mutex.makeHandle();
        mutex.acquireUninterruptibly();
        //@ open guarded(flag)();
        flag.raised = !flag.raised;
        //@ close guarded(flag)();
        mutex.release();
    }

    static void spawn(int threads)
    //@ requires true;
    //@ ensures true;
    {
        Flag flag = new Flag();
        //@ close guarded(flag)();
        //@ one_time(guarded(flag));
        Semaphore mutex = new Semaphore(1);
        //@ mutex.leakHandle();
        for (int i = 0; i < threads; i++)
        //@ invariant [_]mutex.Semaphore(guarded(flag));
        {
            new Thread(new Toggler(flag, mutex)).start();
        }
        //@ mutex.makeHandle(); // twin: "makeHandle();" => "makeHandle(); mutex.destroy();" fails precondition
    }
}
