// What can be thrown.

package java.lang;

public class Throwable {
    //@ decreases;
    public Throwable();

    //@ decreases;
    public Throwable(String message);

    //@ decreases;
    public Throwable(Throwable cause);

    //@ decreases;
    public Throwable(String message, Throwable cause);

    public String getMessage();

    public Throwable getCause();

    public void printStackTrace();
}
