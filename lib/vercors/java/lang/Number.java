// The superclass of the numeric boxes.

package java.lang;

public abstract class Number {
    //@ decreases;
    public Number();
}
