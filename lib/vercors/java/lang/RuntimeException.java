// The exceptions that need no `throws` clause.

package java.lang;

public class RuntimeException extends Exception {
    //@ decreases;
    public RuntimeException();

    //@ decreases;
    public RuntimeException(String message);

    //@ decreases;
    public RuntimeException(Throwable cause);

    //@ decreases;
    public RuntimeException(String message, Throwable cause);
}
