// An index was outside an array.

package java.lang;

public class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
    //@ decreases;
    public ArrayIndexOutOfBoundsException();

    //@ decreases;
    public ArrayIndexOutOfBoundsException(String message);
}
