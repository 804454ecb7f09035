// A waiting thread was interrupted.

package java.lang;

public class InterruptedException extends Exception {
    //@ decreases;
    public InterruptedException();

    //@ decreases;
    public InterruptedException(String message);
}
