// A boxed `boolean`.

package java.lang;

public final class Boolean {
    //@ ensures booleanValue() == value;
    //@ decreases;
    public Boolean(boolean value);

    //@ decreases;
    public /*@ pure @*/ boolean booleanValue();

    //@ ensures \result != null && \result.booleanValue() == value;
    //@ decreases;
    public static Boolean valueOf(boolean value);

    //@ ensures \result == (other != null && other instanceof Boolean && ((Boolean) other).booleanValue() == booleanValue());
    //@ decreases;
    public /*@ pure @*/ boolean equals(Object other);

    //@ ensures \result != null;
    //@ decreases;
    public static String toString(boolean value);

    //@ ensures \result != null;
    //@ decreases;
    public String toString();
}
