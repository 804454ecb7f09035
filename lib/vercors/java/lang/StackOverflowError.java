// The stack is full.

package java.lang;

public class StackOverflowError extends VirtualMachineError {
    //@ decreases;
    public StackOverflowError();

    //@ decreases;
    public StackOverflowError(String message);
}
