// A boxed `int`.

package java.lang;

public final class Integer extends Number {
    public static final int MIN_VALUE = -2147483648;
    public static final int MAX_VALUE = 2147483647;

    //@ ensures intValue() == value;
    //@ decreases;
    public Integer(int value);

    //@ decreases;
    public /*@ pure @*/ int intValue();

    //@ ensures \result != null && \result.intValue() == value;
    //@ decreases;
    public static Integer valueOf(int value);

    //@ ensures \result == (other != null && other instanceof Integer && ((Integer) other).intValue() == intValue());
    //@ decreases;
    public /*@ pure @*/ boolean equals(Object other);

    //@ ensures (\result < 0) == (x < y) && (\result == 0) == (x == y);
    //@ decreases;
    public static /*@ pure @*/ int compare(int x, int y);

    //@ signals (NumberFormatException e) true;
    //@ decreases;
    public static int parseInt(String text);

    //@ ensures \result != null;
    //@ decreases;
    public static String toString(int value);

    //@ ensures \result != null;
    //@ decreases;
    public String toString();
}
