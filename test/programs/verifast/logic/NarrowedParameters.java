// An overriding predicate may narrow a parameter: a class to a final class, or `any` to an inductive type.
interface Device {
    //@ predicate ready();
}

final class Printer implements Device {
    //@ predicate ready() = true;
}

interface Driver {
    //@ predicate drives(Device device);
    //@ predicate state(any info);

    void poll();
    //@ requires drives(?device) &*& device.ready();
    //@ ensures drives(device) &*& device.ready();
}

final class PrinterDriver implements Driver {
    Printer printer;
    int pages;

    //@ predicate drives(Printer device) = printer |-> device;
    //@ predicate counted(list<int> log) = pages |-> ?n &*& log == cons(n, nil);
    //@ predicate state(pair<list<int>, any> info) = counted(?log) &*& info == pair(log, some(1));

    public void poll()
    //@ requires drives(?device) &*& device.ready();
    //@ ensures drives(device) &*& device.ready();
    {}

    void attach(Printer given)
    //@ requires printer |-> _;
    //@ ensures drives(given);
    {
        printer = given;
        //@ close drives(given);
    }

    /*@
    lemma void unwrap()
        requires state(?info);
        ensures switch (info) { case pair(log, rest): return counted(log); }; // twin: "counted(log)" => "counted(nil)" fails postcondition
    {}
    @*/
}

final class ListedDriver implements Driver {
    //@ list<Printer> printers;

    //@ predicate drives(Printer device) = printers |-> ?all &*& device == head(all);
    //@ predicate state(any info) = info == unit;

    public void poll()
    //@ requires drives(?device) &*& device.ready();
    //@ ensures drives(device) &*& device.ready();
    {}

    /*@
    lemma void choose(Printer first)
        requires printers |-> cons(first, nil) &*& first != null &*& first.getClass() == Printer.class; // twin: "==" => "!=" fails close
        ensures drives(first);
    {
        close drives(first);
    }
    @*/

    static void unknown(Driver driver)
    //@ requires driver.drives(?device) &*& device != null &*& driver.getClass() == PrinterDriver.class; // twin: "==" => "!=" fails postcondition
    //@ ensures device.getClass() == Printer.class;
    {}
}
