// An index was outside a string.

package java.lang;

public class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
    //@ decreases;
    public StringIndexOutOfBoundsException();

    //@ decreases;
    public StringIndexOutOfBoundsException(String message);
}
