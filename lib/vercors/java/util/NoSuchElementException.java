// There was no element to give.

package java.util;

public class NoSuchElementException extends RuntimeException {
    //@ decreases;
    public NoSuchElementException();

    //@ decreases;
    public NoSuchElementException(String message);

    //@ decreases;
    public NoSuchElementException(Throwable cause);

    //@ decreases;
    public NoSuchElementException(String message, Throwable cause);
}
