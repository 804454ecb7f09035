// A text was not a number.

package java.lang;

public class NumberFormatException extends IllegalArgumentException {
    //@ decreases;
    public NumberFormatException();

    //@ decreases;
    public NumberFormatException(String message);
}
