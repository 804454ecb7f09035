// A cast failed.

package java.lang;

public class ClassCastException extends RuntimeException {
    //@ decreases;
    public ClassCastException();

    //@ decreases;
    public ClassCastException(String message);
}
