// An argument was unsuitable.

package java.lang;

public class IllegalArgumentException extends RuntimeException {
    //@ decreases;
    public IllegalArgumentException();

    //@ decreases;
    public IllegalArgumentException(String message);

    //@ decreases;
    public IllegalArgumentException(Throwable cause);

    //@ decreases;
    public IllegalArgumentException(String message, Throwable cause);
}
