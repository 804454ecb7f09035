// An object does not offer the operation.

package java.lang;

public class UnsupportedOperationException extends RuntimeException {
    //@ decreases;
    public UnsupportedOperationException();

    //@ decreases;
    public UnsupportedOperationException(String message);

    //@ decreases;
    public UnsupportedOperationException(Throwable cause);

    //@ decreases;
    public UnsupportedOperationException(String message, Throwable cause);
}
