// Two threads sell seats from one stock. The semaphore's only permit carries the permission to the stock, so there is
// no data race, and it carries the invariant too, so no seat is sold twice.
import java.util.concurrent.*;

final class Stock {
    int unsold;
    int sold;
}

/*@
// A predicate constructor: `stock_invariant(stock)` is a predicate without parameters, as a semaphore wants.
predicate_ctor stock_invariant(Stock stock)() =
    stock.unsold |-> ?unsold &*& stock.sold |-> ?sold &*& 0 <= unsold &*& 0 <= sold &*& unsold + sold == 100;
@*/

final class Clerk implements Runnable {
    private final Stock stock;
    private final Semaphore lock;

    // What the thread is given when it starts. `[_]` is a share that can be copied freely.
    //@ predicate pre() = stock |-> ?s &*& lock |-> ?l &*& [_]l.Semaphore(stock_invariant(s));
    // What it hands to whoever joins it.
    //@ predicate post() = true;

    Clerk(Stock stock, Semaphore lock)
    //@ requires [_]lock.Semaphore(stock_invariant(stock));
    //@ ensures pre();
    {
        this.stock = stock;
        this.lock = lock;
    }

    public void run()
    //@ requires pre();
    //@ ensures post();
    {
        //@ open pre();
        //@ lock.makeHandle();
        lock.acquireUninterruptibly();
        //@ open stock_invariant(stock)();
        if (stock.unsold > 0) {
            stock.unsold--;
            stock.sold++;
        }
        //@ close stock_invariant(stock)();
        lock.release();
    }
}

final class TicketOffice {
    static void openCounters()
    //@ requires true;
    //@ ensures true;
    {
        Stock stock = new Stock();
        stock.unsold = 100;
        //@ close stock_invariant(stock)();
        //@ one_time(stock_invariant(stock));
        Semaphore lock = new Semaphore(1);
        //@ lock.leakHandle();
        new Thread(new Clerk(stock, lock)).start();
        new Thread(new Clerk(stock, lock)).start();
    }
}
