// The virtual machine cannot go on.

package java.lang;

public abstract class VirtualMachineError extends Error {
    //@ decreases;
    public VirtualMachineError();

    //@ decreases;
    public VirtualMachineError(String message);

    //@ decreases;
    public VirtualMachineError(Throwable cause);

    //@ decreases;
    public VirtualMachineError(String message, Throwable cause);
}
