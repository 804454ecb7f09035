// What a program may want to catch.

package java.lang;

public class Exception extends Throwable {
    //@ decreases;
    public Exception();

    //@ decreases;
    public Exception(String message);

    //@ decreases;
    public Exception(Throwable cause);

    //@ decreases;
    public Exception(String message, Throwable cause);
}
