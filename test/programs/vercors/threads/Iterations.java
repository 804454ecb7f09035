// options: --dialect vercors --integers math
// Loops with iteration contracts.
class Iterations {
    //@ context a != null ** (\forall* int k; 0 <= k && k < a.length; Perm(a[k], write));
    //@ ensures (\forall int k; 0 <= k && k < a.length; a[k] == 0);
    void clear(int[] a) {
        for (int i = 0; i < a.length; i++) // twin: "i = 0" => "i = 1" fails postcondition
        //@ context Perm(a[i], write); ensures a[i] == 0;
        {
            if (a[i] == 0) continue; // twin: "continue" => "break" fails iteration-contract
            a[i] = 0; // twin: "= 0" => "= i" fails par-postcondition "iteration"
        }
    }

    //@ requires a != null ** (\forall* int k; 0 <= k && k < a.length; Perm(a[k], write));
    //@ requires b != null ** b.length == a.length ** (\forall* int k; 0 <= k && k < b.length; Perm(b[k], write));
    void forward(int[] a, int[] b) {
        for (int i = 0; i < a.length; i++)
        //@ requires Perm(a[i], write) ** Perm(b[i], write);
        //@ ensures Perm(b[i], write) ** (i > 0 ==> b[i] == i - 1);
        {
            a[i] = i; // twin: "= i" => "= 0" fails send
            //@ send filled, 1: Perm(a[i], 1\2) ** a[i] == i;
            /*@ recv filled; @*/ // twin: "recv filled;" => "assert true;" fails permission
            if (i > 0) b[i] = a[i - 1]; // twin: "b[i] = a[i - 1]" => "a[i - 1] = 0" fails permission
        }
    }
}
