// Players run in their own threads and record their rounds on one scoreboard.
import java.util.concurrent.*;

final class Scoreboard {
    int rounds;
    int wins;
}

/*@
predicate_ctor scores(Scoreboard board)() =
    board.rounds |-> ?rounds &*& board.wins |-> ?wins &*& 0 <= wins &*& wins <= rounds;
@*/

final class Player implements Runnable {
    Scoreboard board;
    Semaphore lock;
    boolean lucky;

    //@ predicate pre() = [1/2]board |-> ?b &*& [1/2]lock |-> ?l &*& lucky |-> _ &*& semaphore_handle(l, scores(b), 1/2, 0);
    //@ predicate post() = [1/2]board |-> ?b &*& [1/2]lock |-> ?l &*& semaphore_handle(l, scores(b), 1/2, 0);

    public void run()
    //@ requires pre();
    //@ ensures post();
    {
        //@ open pre();
        lock.acquireUninterruptibly(); // twin: "lock.acquire" => "board.rounds = 0; lock.acquire" fails permission
        //@ open scores(board)();
        if (board.rounds < 1000) {
            board.rounds++; // twin: "board.rounds++;" => "" fails close
            if (lucky) board.wins++;
        }
        //@ close scores(board)();
        lock.release(); // twin: "lock.release();" => "" fails postcondition
    }

    static int play(boolean lucky) throws InterruptedException /*@ ensures true; @*/
    //@ requires true;
    //@ ensures 0 <= result;
    {
        Scoreboard board = new Scoreboard();
        //@ close scores(board)();
        //@ one_time(scores(board));
        Semaphore lock = new Semaphore(1);
        //@ lock.splitHandle(1, 1, 1/2, 0);
        Player guest = new Player();
        guest.board = board;
        guest.lock = lock;
        guest.lucky = lucky;
        Thread thread = new Thread(guest);
        thread.start();

        lock.acquireUninterruptibly();
        //@ open scores(board)();
        if (board.rounds < 1000) board.rounds++;
        //@ close scores(board)();
        lock.release(); // twin: "release();" => "release(); board.wins = 0;" fails permission

        thread.join(); // twin: "thread.join();" => "" fails assertion
        //@ assert Thread_ended(thread, ?normally);
        //@ assume(normally); // twin: "assume(normally);" => "assume(true);" fails open
        //@ open guest.post();
        //@ lock.mergeHandles(1/2, 0, 1/2, 1);
        //@ lock.destroy();
        //@ open n_times(1, _);
        //@ open scores(board)();
        return board.rounds - board.wins;
    }
}
