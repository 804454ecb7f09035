// What a program is not expected to catch.

package java.lang;

public class Error extends Throwable {
    //@ decreases;
    public Error();

    //@ decreases;
    public Error(String message);

    //@ decreases;
    public Error(Throwable cause);

    //@ decreases;
    public Error(String message, Throwable cause);
}
