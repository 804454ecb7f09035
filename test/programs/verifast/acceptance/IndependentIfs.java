// Ten independent branches make 1024 paths, and only one of them counts to ten.
class IndependentIfs {
    static void count(
        boolean a, boolean b, boolean c, boolean d, boolean e, boolean f, boolean g, boolean h, boolean i, boolean j)
    //@ requires true;
    //@ ensures true;
    {
        int n = 0;
        if (a) n++;
        if (b) n++;
        if (c) n++;
        if (d) n++;
        if (e) n++;
        if (f) n++;
        if (g) n++;
        if (h) n++;
        if (i) n++;
        if (j) n++;
        assert 0 <= n && n <= 10; // twin: "n <= 10" => "n <= 9" fails assertion
    }
}
