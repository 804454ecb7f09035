// Lets a class extend `Thread`. Calls of `start` and `join` are reported as unsupported.

package java.lang;

public class Thread {
    //@ decreases;
    public Thread();

    //@ requires false;
    public void start();

    //@ requires false;
    public final void join() throws InterruptedException;
}
