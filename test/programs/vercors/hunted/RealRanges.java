// What is assumed to be in range must be proved to be, wherever the value comes from.
class RealRanges {
    static void takenOver() {
        int x = Integer.MAX_VALUE;
        //@ ghost x = x - 1; // twin: "x - 1" => "x + 1" fails overflow
    }

    static void ghostArray(int n) {
        //@ ghost int[] all = new int[] {n}; // twin: "{n}" => "{n + 1}" fails overflow
        //@ ghost all[0] = n; // twin: "= n" => "= n + 1" fails overflow
    }

    //@ pure int plus(int n) = n + 1;
    void function() {
        //@ assert plus(Integer.MAX_VALUE) > Integer.MAX_VALUE; // twin: "//@ assert plus(Integer.MAX_VALUE) > Integer.MAX_VALUE;" => "int x = this.plus(Integer.MAX_VALUE);" fails overflow
    }

    //@ requires low > Integer.MIN_VALUE; // twin: "low > Integer.MIN_VALUE" => "true" fails overflow
    static void countDown(int low) {
        //@ requires true;
        for (int i = 0; i >= low; i--) { }
    }

    static void bound(int n) {
        //@ requires true;
        for (int i = 0; i < 5 + 0 * n; i++) { } // twin: "0 * n" => "0 * n++" fails iteration-contract
    }
}
