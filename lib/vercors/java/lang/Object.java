// The root class. It declares no methods, so that a subclass may give `equals` or `toString` any contract.

package java.lang;

public class Object {
    //@ decreases;
    public Object();
}
