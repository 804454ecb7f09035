// The root class. It leaves out `equals`, `hashCode` and `toString`, so that a subclass may give them any contract.

package java.lang;

public class Object {
    //@ decreases;
    public Object();

    // The rules for monitors take the place of these three contracts.

    //@ requires false;
    public final void wait() throws InterruptedException;

    //@ requires false;
    public final void notify();

    //@ requires false;
    public final void notifyAll();
}
