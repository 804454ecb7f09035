// A boxed `byte`.

package java.lang;

public final class Byte extends Number {
    public static final byte MIN_VALUE = -128;
    public static final byte MAX_VALUE = 127;

    //@ ensures byteValue() == value;
    //@ decreases;
    public Byte(byte value);

    //@ decreases;
    public /*@ pure @*/ byte byteValue();

    //@ ensures \result != null && \result.byteValue() == value;
    //@ decreases;
    public static Byte valueOf(byte value);

    //@ ensures \result == (other != null && other instanceof Byte && ((Byte) other).byteValue() == byteValue());
    //@ decreases;
    public /*@ pure @*/ boolean equals(Object other);

    //@ ensures \result != null;
    //@ decreases;
    public static String toString(byte value);

    //@ ensures \result != null;
    //@ decreases;
    public String toString();
}
