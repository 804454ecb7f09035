// Operations on whole arrays.

package java.util;

public final class Arrays {
    //@ requires a != null;
    //@ context Perm(a[*], write);
    //@ ensures (\forall int i = 0 .. a.length; {:a[i]:} == value);
    //@ decreases;
    public static void fill(int[] a, int value);

    //@ requires a != null;
    //@ context Perm(a[*], write);
    //@ ensures (\forall int i = 0 .. a.length; {:a[i]:} == value);
    //@ decreases;
    public static void fill(long[] a, long value);

    //@ requires a != null;
    //@ context Perm(a[*], write);
    //@ ensures (\forall int i = 0 .. a.length; {:a[i]:} == value);
    //@ decreases;
    public static void fill(byte[] a, byte value);

    //@ requires a != null;
    //@ context Perm(a[*], write);
    //@ ensures (\forall int i = 0 .. a.length; {:a[i]:} == value);
    //@ decreases;
    public static void fill(char[] a, char value);

    //@ requires a != null;
    //@ context Perm(a[*], write);
    //@ ensures (\forall int i = 0 .. a.length; {:a[i]:} == value);
    //@ decreases;
    public static void fill(boolean[] a, boolean value);
}
