// A concurrent counter lets each client pass in a ghost update, as a lemma, to run at the moment of the increment.
// Two clients that each record their own contribution so learn the exact total.
import java.util.concurrent.*;

/*@
typedef lemma void increment_update(predicate(int) inv, predicate() before, predicate() after)(int value);
    requires inv(value) &*& before();
    ensures inv(value + 1) &*& after() &*& value < 1000;

predicate_ctor counter(Counter c, predicate(int) inv)() = c.value |-> ?value &*& inv(value);
@*/

final class Counter {
    int value;

    void increment(Semaphore lock)
    /*@
    requires
        is_increment_update(?update, ?inv, ?before, ?after) &*& [_]lock.Semaphore(counter(this, inv)) &*& before();
    @*/
    //@ ensures is_increment_update(update, inv, before, after) &*& after();
    {
        //@ lock.makeHandle();
        lock.acquireUninterruptibly();
        //@ open counter(this, inv)();
        //@ update(value);
        value++; // twin: "value++;" => "" fails close
        //@ close counter(this, inv)();
        lock.release();
    }
}

/*@
predicate_ctor contributions(Tally t)(int value) =
    [1/2]t.left |-> ?l &*& [1/2]t.right |-> ?r &*& value == l + r &*& l <= 1 &*& r <= 1;

predicate_ctor left_is(Tally t, int n)() = [1/2]t.left |-> n;
@*/

final class Tally {
    //@ int left;
    //@ int right;

    static void contribute(Tally t, Counter c, Semaphore lock)
    //@ requires c != null &*& [_]lock.Semaphore(counter(c, contributions(t))) &*& [1/2]t.left |-> 0;
    //@ ensures [1/2]t.left |-> 1;
    {
        //@ close left_is(t, 0)();
        /*@
        produce_lemma_function_pointer_chunk increment_update(contributions(t), left_is(t, 0), left_is(t, 1))(value) {
            open contributions(t)(value);
            open left_is(t, 0)();
            t.left = 1; // twin: "t.left = 1;" => "" fails close
            close contributions(t)(value + 1);
            close left_is(t, 1)();
        };
        @*/
        c.increment(lock);
        //@ open left_is(t, 1)();
    }

    static void total(Tally t, Counter c, Semaphore lock)
    //@ requires [_]lock.Semaphore(counter(c, contributions(t))) &*& [1/2]t.left |-> 1 &*& [1/2]t.right |-> 1;
    //@ ensures true;
    {
        //@ lock.makeHandle();
        lock.acquireUninterruptibly();
        //@ open counter(c, contributions(t))();
        //@ open contributions(t)(_);
        assert c.value == 2;
    }
}
