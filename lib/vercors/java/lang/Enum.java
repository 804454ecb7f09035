// The superclass of every enum.

package java.lang;

public abstract class Enum<E extends Enum<E>> {
    //@ ensures 0 <= \result;
    //@ decreases;
    public final /*@ pure @*/ int ordinal();

    //@ ensures \result != null;
    //@ decreases;
    public final /*@ pure @*/ String name();

    //@ ensures \result == (this == other);
    //@ decreases;
    public final /*@ pure @*/ boolean equals(Object other);
}
