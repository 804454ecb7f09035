// A boxed `double`.

package java.lang;

public final class Double extends Number {
    //@ decreases;
    public /*@ pure @*/ double doubleValue();

    //@ ensures \result != null;
    //@ decreases;
    public static Double valueOf(double value);

    //@ ensures \result != null;
    //@ decreases;
    public static String toString(double value);

    //@ ensures \result != null;
    //@ decreases;
    public String toString();
}
