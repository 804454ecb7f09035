// An object does not allow `clone`.

package java.lang;

public class CloneNotSupportedException extends Exception {
    //@ decreases;
    public CloneNotSupportedException();

    //@ decreases;
    public CloneNotSupportedException(String message);
}
