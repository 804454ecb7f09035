// Ten branches that have nothing to do with each other make 1024 paths.
class IndependentIfs {
    int taken;

    //@ context Perm(taken, write);
    //@ ensures 0 <= taken;
    void count(boolean a, boolean b, boolean c, boolean d, boolean e, boolean f, boolean g, boolean h, boolean i, boolean j) {
        taken = 0;
        if (a) taken++;
        if (b) taken++;
        if (c) taken++;
        if (d) taken++;
        if (e) taken++;
        if (f) taken++;
        if (g) taken++;
        if (h) taken++;
        if (i) taken++;
        if (j) taken++;
        //@ assert taken <= 10; // twin: "taken <= 10" => "taken < 10" fails assertion // twin: "taken <= 10" => "taken > 0" fails assertion
    }
}
