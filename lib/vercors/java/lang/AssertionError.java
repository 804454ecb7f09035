// An assertion failed.

package java.lang;

public class AssertionError extends Error {
    //@ decreases;
    public AssertionError();

    //@ decreases;
    public AssertionError(String message);

    //@ decreases;
    public AssertionError(String message, Throwable cause);
}
