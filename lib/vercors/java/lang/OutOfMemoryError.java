// The heap is full.

package java.lang;

public class OutOfMemoryError extends VirtualMachineError {
    //@ decreases;
    public OutOfMemoryError();

    //@ decreases;
    public OutOfMemoryError(String message);
}
