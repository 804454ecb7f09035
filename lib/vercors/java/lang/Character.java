// A boxed `char`.

package java.lang;

public final class Character {
    public static final char MIN_VALUE = '\u0000';
    public static final char MAX_VALUE = '\uffff';

    //@ ensures charValue() == value;
    //@ decreases;
    public Character(char value);

    //@ decreases;
    public /*@ pure @*/ char charValue();

    //@ ensures \result != null && \result.charValue() == value;
    //@ decreases;
    public static Character valueOf(char value);

    //@ ensures \result == (other != null && other instanceof Character && ((Character) other).charValue() == charValue());
    //@ decreases;
    public /*@ pure @*/ boolean equals(Object other);

    //@ ensures \result != null;
    //@ decreases;
    public static String toString(char value);

    //@ ensures \result != null;
    //@ decreases;
    public String toString();
}
