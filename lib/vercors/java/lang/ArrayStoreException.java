// An array was given an element of the wrong class.

package java.lang;

public class ArrayStoreException extends RuntimeException {
    //@ decreases;
    public ArrayStoreException();

    //@ decreases;
    public ArrayStoreException(String message);
}
