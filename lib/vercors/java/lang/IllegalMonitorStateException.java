// A monitor was used without being held.

package java.lang;

public class IllegalMonitorStateException extends RuntimeException {
    //@ decreases;
    public IllegalMonitorStateException();

    //@ decreases;
    public IllegalMonitorStateException(String message);
}
