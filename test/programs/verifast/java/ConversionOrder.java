// Compilers differ on whether `a + f()` calls the `toString` of `a` before `f` or after it. Both orders are proved.

final class Ticket {
    int number;

    public String toString()
    //@ requires [?f]number |-> ?n;
    //@ ensures [f]number |-> n;
    {
        return "ticket";
    }

    int peek()
    //@ requires number |-> ?n;
    //@ ensures number |-> n; // twin: "number |-> n" => "true" fails precondition
    {
        return number;
    }
}

class ConversionOrder {
    static String show(Ticket ticket)
    //@ requires ticket.number |-> _;
    //@ ensures result != null;
    {
        return "#" + ticket + " " + ticket.peek();
    }
}
