// Numeric functions. Nothing is known of the results on floating-point numbers.

package java.lang;

public final class Math {
    public static final double E = 2.718281828459045;
    public static final double PI = 3.141592653589793;

    //@ ensures a != Integer.MIN_VALUE ==> \result == (a < 0 ? -a : a);
    //@ decreases;
    public static /*@ pure @*/ int abs(int a);

    //@ ensures \result == (a < b ? a : b);
    //@ decreases;
    public static /*@ pure @*/ int min(int a, int b);

    //@ ensures \result == (a < b ? b : a);
    //@ decreases;
    public static /*@ pure @*/ int max(int a, int b);

    //@ requires b != 0 && (a != Integer.MIN_VALUE || b != -1);
    //@ ensures \result == (0 < b ? \euclidean_div(a, b) : \euclidean_div(-a, -b));
    //@ decreases;
    public static /*@ pure @*/ int floorDiv(int a, int b);

    //@ requires b != 0;
    //@ ensures \result == (0 < b ? \euclidean_mod(a, b) : -\euclidean_mod(-a, -b));
    //@ decreases;
    public static /*@ pure @*/ int floorMod(int a, int b);

    //@ ensures a != Long.MIN_VALUE ==> \result == (a < 0 ? -a : a);
    //@ decreases;
    public static /*@ pure @*/ long abs(long a);

    //@ ensures \result == (a < b ? a : b);
    //@ decreases;
    public static /*@ pure @*/ long min(long a, long b);

    //@ ensures \result == (a < b ? b : a);
    //@ decreases;
    public static /*@ pure @*/ long max(long a, long b);

    //@ requires b != 0 && (a != Long.MIN_VALUE || b != -1);
    //@ ensures \result == (0 < b ? \euclidean_div(a, b) : \euclidean_div(-a, -b));
    //@ decreases;
    public static /*@ pure @*/ long floorDiv(long a, long b);

    //@ requires b != 0;
    //@ ensures \result == (0 < b ? \euclidean_mod(a, b) : -\euclidean_mod(-a, -b));
    //@ decreases;
    public static /*@ pure @*/ long floorMod(long a, long b);

    //@ decreases;
    public static /*@ pure @*/ double abs(double a);

    //@ decreases;
    public static /*@ pure @*/ double sqrt(double a);

    //@ decreases;
    public static /*@ pure @*/ double floor(double a);

    //@ decreases;
    public static /*@ pure @*/ double ceil(double a);

    //@ decreases;
    public static /*@ pure @*/ double exp(double a);

    //@ decreases;
    public static /*@ pure @*/ double log(double a);

    //@ decreases;
    public static /*@ pure @*/ double sin(double a);

    //@ decreases;
    public static /*@ pure @*/ double cos(double a);

    //@ decreases;
    public static /*@ pure @*/ double min(double a, double b);

    //@ decreases;
    public static /*@ pure @*/ double max(double a, double b);

    //@ decreases;
    public static /*@ pure @*/ double pow(double a, double b);

    //@ decreases;
    public static double random();
}
