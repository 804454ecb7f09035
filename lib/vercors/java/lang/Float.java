// A boxed `float`.

package java.lang;

public final class Float extends Number {
    //@ decreases;
    public /*@ pure @*/ float floatValue();

    //@ ensures \result != null;
    //@ decreases;
    public static Float valueOf(float value);

    //@ ensures \result != null;
    //@ decreases;
    public static String toString(float value);

    //@ ensures \result != null;
    //@ decreases;
    public String toString();
}
