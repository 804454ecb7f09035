// Slices split and join by themselves.
class Slices {
    static void swap(int[] a, int i, int j)
    //@ requires a[..] |-> ?values &*& 0 <= i &*& i < a.length &*& 0 <= j &*& j < a.length; // twin: "j < a" => "j <= a" fails bounds
    //@ ensures a[..] |-> update(j, nth(i, values), update(i, nth(j, values), values));
    {
        int saved = a[i];
        a[i] = a[j];
        a[j] = saved; // twin: "saved" => "a[i]" fails postcondition
    }

    static void setFirst(int[] a, int from, int to)
    //@ requires a[from..to] |-> ?values &*& from < to;
    //@ ensures a[from..to] |-> cons(1, drop(1, values));
    {
        a[from] = 1; // twin: "a[from]" => "a[0]" fails permission
    }

    static int element(int[] a)
    //@ requires [?f]a[2] |-> ?v;
    //@ ensures [f]a[2] |-> v &*& result == v;
    {
        return a[2]; // twin: "a[2]" => "a[1]" fails permission
    }

    static void client()
    //@ requires true;
    //@ ensures true;
    {
        int[] a = {5, 6, 7, 8};
        setFirst(a, 2, 4); // twin: "2, 4" => "2, 5" fails precondition
        int third = element(a);
        assert a[0] == 5 && third == 1 && a[3] == 8; // twin: "third == 1" => "third == 7" fails assertion
    }
}
