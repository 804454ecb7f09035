// A method was called at the wrong time.

package java.lang;

public class IllegalStateException extends RuntimeException {
    //@ decreases;
    public IllegalStateException();

    //@ decreases;
    public IllegalStateException(String message);

    //@ decreases;
    public IllegalStateException(Throwable cause);

    //@ decreases;
    public IllegalStateException(String message, Throwable cause);
}
