// A boxed `long`.

package java.lang;

public final class Long extends Number {
    public static final long MIN_VALUE = -9223372036854775808L;
    public static final long MAX_VALUE = 9223372036854775807L;

    //@ ensures longValue() == value;
    //@ decreases;
    public Long(long value);

    //@ decreases;
    public /*@ pure @*/ long longValue();

    //@ ensures \result != null && \result.longValue() == value;
    //@ decreases;
    public static Long valueOf(long value);

    //@ ensures \result == (other != null && other instanceof Long && ((Long) other).longValue() == longValue());
    //@ decreases;
    public /*@ pure @*/ boolean equals(Object other);

    //@ ensures (\result < 0) == (x < y) && (\result == 0) == (x == y);
    //@ decreases;
    public static /*@ pure @*/ int compare(long x, long y);

    //@ signals (NumberFormatException e) true;
    //@ decreases;
    public static long parseLong(String text);

    //@ ensures \result != null;
    //@ decreases;
    public static String toString(long value);

    //@ ensures \result != null;
    //@ decreases;
    public String toString();
}
