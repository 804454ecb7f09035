// The standard streams, the clock and copying between arrays.

package java.lang;

import java.io.InputStream;
import java.io.PrintStream;

public final class System {
    public static final PrintStream out;
    public static final PrintStream err;
    public static final InputStream in;

    /*@
    ensures out != null && err != null && in != null;
    decreases;
    ghost public static void staticInvariant();
    @*/

    //@ decreases;
    public static long currentTimeMillis();

    //@ decreases;
    public static long nanoTime();

    //@ ensures false;
    public static void exit(int status);

    //@ requires src != null && dest != null && 0 <= length;
    //@ requires 0 <= srcPos && srcPos + length <= src.length;
    //@ requires 0 <= destPos && destPos + length <= dest.length;
    //@ context (\forall* int i = destPos .. destPos + length; Perm(dest[i], write));
    //@ context (\forall* int i = srcPos .. srcPos + length;
    //@     src != dest || i < destPos || destPos + length <= i; Perm(src[i], 1\2));
    //@ ensures (\forall int i = destPos .. destPos + length; {:dest[i]:} == \old(src[i - destPos + srcPos]));
    //@ decreases;
    public static void arraycopy(int[] src, int srcPos, int[] dest, int destPos, int length);

    //@ requires src != null && dest != null && 0 <= length;
    //@ requires 0 <= srcPos && srcPos + length <= src.length;
    //@ requires 0 <= destPos && destPos + length <= dest.length;
    //@ context (\forall* int i = destPos .. destPos + length; Perm(dest[i], write));
    //@ context (\forall* int i = srcPos .. srcPos + length;
    //@     src != dest || i < destPos || destPos + length <= i; Perm(src[i], 1\2));
    //@ ensures (\forall int i = destPos .. destPos + length; {:dest[i]:} == \old(src[i - destPos + srcPos]));
    //@ decreases;
    public static void arraycopy(long[] src, int srcPos, long[] dest, int destPos, int length);

    //@ requires src != null && dest != null && 0 <= length;
    //@ requires 0 <= srcPos && srcPos + length <= src.length;
    //@ requires 0 <= destPos && destPos + length <= dest.length;
    //@ context (\forall* int i = destPos .. destPos + length; Perm(dest[i], write));
    //@ context (\forall* int i = srcPos .. srcPos + length;
    //@     src != dest || i < destPos || destPos + length <= i; Perm(src[i], 1\2));
    //@ ensures (\forall int i = destPos .. destPos + length; {:dest[i]:} == \old(src[i - destPos + srcPos]));
    //@ decreases;
    public static void arraycopy(byte[] src, int srcPos, byte[] dest, int destPos, int length);

    //@ requires src != null && dest != null && 0 <= length;
    //@ requires 0 <= srcPos && srcPos + length <= src.length;
    //@ requires 0 <= destPos && destPos + length <= dest.length;
    //@ context (\forall* int i = destPos .. destPos + length; Perm(dest[i], write));
    //@ context (\forall* int i = srcPos .. srcPos + length;
    //@     src != dest || i < destPos || destPos + length <= i; Perm(src[i], 1\2));
    //@ ensures (\forall int i = destPos .. destPos + length; {:dest[i]:} == \old(src[i - destPos + srcPos]));
    //@ decreases;
    public static void arraycopy(char[] src, int srcPos, char[] dest, int destPos, int length);

    //@ requires src != null && dest != null && 0 <= length;
    //@ requires 0 <= srcPos && srcPos + length <= src.length;
    //@ requires 0 <= destPos && destPos + length <= dest.length;
    //@ context (\forall* int i = destPos .. destPos + length; Perm(dest[i], write));
    //@ context (\forall* int i = srcPos .. srcPos + length;
    //@     src != dest || i < destPos || destPos + length <= i; Perm(src[i], 1\2));
    //@ ensures (\forall int i = destPos .. destPos + length; {:dest[i]:} == \old(src[i - destPos + srcPos]));
    //@ decreases;
    public static void arraycopy(boolean[] src, int srcPos, boolean[] dest, int destPos, int length);

    //@ requires src != null && dest != null && 0 <= length;
    //@ requires \typeof(src) == \typeof(dest);
    //@ requires 0 <= srcPos && srcPos + length <= src.length;
    //@ requires 0 <= destPos && destPos + length <= dest.length;
    //@ context (\forall* int i = destPos .. destPos + length; Perm(dest[i], write));
    //@ context (\forall* int i = srcPos .. srcPos + length;
    //@     src != dest || i < destPos || destPos + length <= i; Perm(src[i], 1\2));
    //@ ensures (\forall int i = destPos .. destPos + length; {:dest[i]:} == \old(src[i - destPos + srcPos]));
    //@ decreases;
    public static void arraycopy(Object[] src, int srcPos, Object[] dest, int destPos, int length);
}
