// A boxed `short`.

package java.lang;

public final class Short extends Number {
    public static final short MIN_VALUE = -32768;
    public static final short MAX_VALUE = 32767;

    //@ ensures shortValue() == value;
    //@ decreases;
    public Short(short value);

    //@ decreases;
    public /*@ pure @*/ short shortValue();

    //@ ensures \result != null && \result.shortValue() == value;
    //@ decreases;
    public static Short valueOf(short value);

    //@ ensures \result == (other != null && other instanceof Short && ((Short) other).shortValue() == shortValue());
    //@ decreases;
    public /*@ pure @*/ boolean equals(Object other);

    //@ ensures \result != null;
    //@ decreases;
    public static String toString(short value);

    //@ ensures \result != null;
    //@ decreases;
    public String toString();
}
