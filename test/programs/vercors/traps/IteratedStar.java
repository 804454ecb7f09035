// Different values of a quantified variable must own different locations, and an empty range owns nothing.
final class IteratedStar {
    int value;

    //@ requires a != null ** a.length == 8 ** Perm(a[*], write);
    static void indices(int[] a) {
        //@ exhale (\forall* int i = 0 .. 4; Perm(a[2 * i], write)); // twin: "2 * i" => "i / 2" fails injectivity // twin: "2 * i" => "0 * i" fails injectivity // twin: "2 * i" => "i % 2" fails injectivity
        a[1] = 0; // twin: "a[1]" => "a[2]" fails permission
    }

    //@ requires a != null ** a.length == 8 ** Perm(a[*], write) ** 0 <= step ** step <= 2;
    //@ requires step != 0; // twin: "step != 0" => "true" fails injectivity
    static void stride(int[] a, int step) {
        //@ exhale (\forall* int i = 0 .. 4; Perm(a[step * i], write));
    }

    //@ requires a != null ** a.length == 12 ** Perm(a[*], write);
    static void rows(int[] a) {
        //@ exhale (\forall* int r = 0 .. 3, int c = 0 .. 3; Perm(a[3 * r + c], write)); // twin: "c = 0 .. 3" => "c = 0 .. 4" fails injectivity
    }

    //@ requires Perm(value, write);
    void oneLocation() {
        //@ exhale (\forall* int i = 0 .. 1; Perm(value, write)); // twin: "0 .. 1" => "0 .. 2" fails injectivity
    }

    static void receivers() {
        IteratedStar a = new IteratedStar();
        IteratedStar b = new IteratedStar();
        //@ ghost seq<IteratedStar> cells = [a, b]; // twin: "[a, b]" => "[a, a]" fails injectivity
        //@ exhale (\forall* int i = 0 .. 2; Perm(cells[i].value, write));
    }

    //@ given seq<IteratedStar> cells;
    //@ requires (\forall int i = 0 .. |cells|, int j = 0 .. |cells|; i != j ==> cells[i] != cells[j]); // twin: "cells[i] != cells[j]" => "true" fails injectivity
    //@ requires (\forall* int i = 0 .. |cells|; Perm(cells[i].value, 1\4));
    static void smallSharesMayCoincide() {
    }

    //@ requires (\forall* IteratedStar c; c == cell && n > 0; Perm(c.value, write));
    static void emptyRange(IteratedStar cell, int n) {
        if (n == 1) cell.value = 0; // twin: "n == 1" => "n == 0" fails null
        //@ assert cell != null; // expect: assertion
    }

    //@ requires (\forall* int i = 0 .. n; Perm(value, write) ** false);
    void absurdBody(int n) {
        //@ assert false; // expect: assertion
    }

    //@ requires a != null ** (\forall* int i; i < 0 && 0 < i; Perm(a[i], 2\1));
    static void unsatisfiableCondition(int[] a) {
        //@ assert false; // expect: assertion
    }

    //@ requires a != null ** a.length == 8 ** Perm(a[*], write);
    static void overlappingRanges(int[] a) {
        //@ exhale (\forall* int i = 0 .. 4; Perm(a[i], write)) ** (\forall* int i = 4 .. 8; Perm(a[i], write)); // twin: "4 .. 8" => "3 .. 8" fails exhale
    }

    //@ requires a != null ** 0 <= i ** i < a.length ** 0 <= j ** j < a.length ** Perm(a[*], write);
    //@ requires i != j; // twin: "i != j" => "true" fails assertion
    static void aliasedWrites(int[] a, int i, int j) {
        a[i] = 1;
        a[j] = 2;
        //@ assert a[i] == 1;
    }

    static void matrixRows() {
        int[][] m = new int[2][2];
        m[1] = m[1]; // twin: "= m[1]" => "= m[0]" fails injectivity
        //@ exhale (\forall* int r = 0 .. 2, int c = 0 .. 2; Perm(m[r][c], write));
    }
}
