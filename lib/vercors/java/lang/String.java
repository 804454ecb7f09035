// Immutable text, specified by its sequence of UTF-16 code units.

package java.lang;

public final class String {
    //@ decreases;
    //@ pure seq<int> codeUnits();

    //@ ensures |codeUnits()| == 0;
    //@ decreases;
    public String();

    //@ requires original != null;
    //@ ensures codeUnits() == original.codeUnits();
    //@ decreases;
    public String(String original);

    //@ ensures \result != null;
    //@ decreases;
    public static String valueOf(int value);

    //@ ensures \result != null;
    //@ decreases;
    public static String valueOf(long value);

    //@ ensures \result != null;
    //@ decreases;
    public static String valueOf(boolean value);

    //@ ensures \result != null;
    //@ decreases;
    public static String valueOf(char value);

    //@ ensures \result != null;
    //@ decreases;
    public static String valueOf(double value);

    //@ ensures \result == |codeUnits()|;
    //@ decreases;
    public /*@ pure @*/ int length();

    //@ ensures \result == (|codeUnits()| == 0);
    //@ decreases;
    public /*@ pure @*/ boolean isEmpty();

    //@ requires 0 <= index && index < length();
    //@ ensures \result == codeUnits()[index];
    //@ decreases;
    public /*@ pure @*/ char charAt(int index);

    //@ ensures \result == (other != null && other instanceof String && ((String) other).codeUnits() == codeUnits());
    //@ decreases;
    public /*@ pure @*/ boolean equals(Object other);

    //@ decreases;
    public /*@ pure @*/ int hashCode();

    //@ requires other != null;
    //@ ensures (\result == 0) == (codeUnits() == other.codeUnits());
    //@ decreases;
    public /*@ pure @*/ int compareTo(String other);

    //@ requires prefix != null;
    //@ ensures \result == (codeUnits()[..prefix.length()] == prefix.codeUnits());
    //@ decreases;
    public /*@ pure @*/ boolean startsWith(String prefix);

    //@ requires suffix != null;
    //@ ensures \result != null && \result.codeUnits() == codeUnits() + suffix.codeUnits();
    //@ decreases;
    public String concat(String suffix);

    //@ requires 0 <= from && from <= length();
    //@ ensures \result != null && \result.codeUnits() == codeUnits()[from..];
    //@ decreases;
    public String substring(int from);

    //@ requires 0 <= from && from <= to && to <= length();
    //@ ensures \result != null && \result.codeUnits() == codeUnits()[from..to];
    //@ decreases;
    public String substring(int from, int to);

    //@ ensures \result == this;
    //@ decreases;
    public /*@ pure @*/ String toString();
}
