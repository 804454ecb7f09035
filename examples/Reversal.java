// VerCors' dialect: loops over arrays. `Perm(a[*], p)` is the share p of every element.
class Reversal {
    // `context_everywhere` holds before, after, and as an invariant of every loop.
    //@ context_everywhere a != null ** Perm(a[*], write);
    //@ ensures (\forall int i = 0 .. a.length; a[i] == \old(a[a.length - 1 - i]));
    static void reverse(int[] a) {
        int left = 0;
        int right = a.length - 1;
        //@ loop_invariant 0 <= left && left <= right + 1 && left + right == a.length - 1;
        //@ loop_invariant (\forall int i = 0 .. a.length; a[i] == \old(a[left <= i && i <= right ? i : a.length - 1 - i]));
        //@ decreases right - left;
        while (left < right) {
            int saved = a[left];
            a[left++] = a[right];
            a[right--] = saved;
        }
    }

    // Half is enough to read. The caller keeps the other half, and with it all that it knows of the elements.
    //@ context_everywhere a != null ** a.length > 0 ** Perm(a[*], 1\2);
    //@ ensures 0 <= \result && \result < a.length;
    //@ ensures (\forall int i = 0 .. a.length; a[i] <= a[\result]);
    static int indexOfLargest(int[] a) {
        int best = 0;
        //@ loop_invariant 0 <= best && best < next && next <= a.length;
        //@ loop_invariant (\forall int i = 0 .. next; a[i] <= a[best]);
        for (int next = 1; next < a.length; next++) {
            if (a[next] > a[best]) {
                best = next;
            }
        }
        return best;
    }

    static void demonstrate() {
        int[] a = {9, 4, 1};
        reverse(a);
        int best = indexOfLargest(a);
        //@ assert a[0] == 1 && a[1] == 4 && a[2] == 9 && best == 2;
    }
}
