// An object was needed where there was null.

package java.lang;

public class NullPointerException extends RuntimeException {
    //@ decreases;
    public NullPointerException();

    //@ decreases;
    public NullPointerException(String message);
}
