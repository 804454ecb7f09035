// Lemma methods may be overloaded by the types of their parameters.
final class Measures {
    /*@
    lemma int measure(int n)
        requires true;
        ensures result == n;
    {
        return n;
    }

    lemma int measure(boolean flag)
        requires true;
        ensures result == 1;
    {
        return 1;
    }

    lemma int measure(list<int> items)
        requires true;
        ensures result == length(items);
    {
        return length(items);
    }
    @*/

    void use()
    //@ requires true;
    //@ ensures true;
    {
        //@ int number = measure(7);
        //@ int flag = measure(true); // twin: "true" => "0" fails assertion
        //@ int items = measure(cons(4, cons(5, nil)));
        //@ int none = measure(0); // twin: "0" => "this" fails overload
        //@ assert number == 7 && flag == 1 && items == 2 && none == 0;
    }
}
