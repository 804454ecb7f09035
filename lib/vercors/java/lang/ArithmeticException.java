// An arithmetic operation had no result.

package java.lang;

public class ArithmeticException extends RuntimeException {
    //@ decreases;
    public ArithmeticException();

    //@ decreases;
    public ArithmeticException(String message);
}
