// An array was given a negative length.

package java.lang;

public class NegativeArraySizeException extends RuntimeException {
    //@ decreases;
    public NegativeArraySizeException();

    //@ decreases;
    public NegativeArraySizeException(String message);
}
