// An annotation may call an ordinary method, if leaving the call out changes nothing.
class OrdinaryLemmas {
    int count;

    //@ ensures Perm(count, write) ** count == start;
    OrdinaryLemmas(int start) { count = start; }

    //@ requires n >= 0; decreases n; pure static int twice(int n) = n == 0 ? 0 : 2 + twice(n - 1);

    //@ requires n >= 0;
    //@ ensures twice(n) == 2 * n;
    static void doubles(int n) { if (n > 0) doubles(n - 1); }

    //@ context Perm(count, write);
    void look() { int seen = count; } // twin: "int seen = count;" => "count = 0;" fails ghost "write real data" // twin: "look()" => "look() throws RuntimeException" fails ghost "throw"

    //@ requires n >= 0;
    static void use(int n) {
        //@ ghost doubles(n); // twin: "(n)" => "(n + 1)" fails overflow
        //@ assert twice(n) == 2 * n;
        //@ ghost OrdinaryLemmas witnessed = new OrdinaryLemmas(n);
        //@ assert witnessed.count == n;
        //@ ghost witnessed.look();
    }
}
