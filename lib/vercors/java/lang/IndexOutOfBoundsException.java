// An index was out of range.

package java.lang;

public class IndexOutOfBoundsException extends RuntimeException {
    //@ decreases;
    public IndexOutOfBoundsException();

    //@ decreases;
    public IndexOutOfBoundsException(String message);
}
