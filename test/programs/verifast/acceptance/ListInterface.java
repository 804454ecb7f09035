// A list interface with an array class and a linked class, and a client of both.
interface IntList {
    //@ predicate items(list<int> values);

    void add(int value);
    //@ requires items(?values) &*& length(values) < 16;
    //@ ensures items(append(values, cons(value, nil)));

    int get(int index);
    //@ requires items(?values) &*& 0 <= index &*& index < length(values);
    //@ ensures items(values) &*& result == nth(index, values);
}

final class ArrayIntList implements IntList {
    int[] slots;
    int size;

    /*@
    predicate items(list<int> values) =
        slots |-> ?a &*& size |-> ?n &*& a[0..n] |-> values &*& a[n..16] |-> _;
    @*/

    ArrayIntList()
    //@ requires true;
    //@ ensures items(nil);
    {
        slots = new int[16];
    }

    public void add(int value)
    //@ requires items(?values) &*& length(values) < 16; // twin: "< 16" => "< 15" fails override
    //@ ensures items(append(values, cons(value, nil)));
    {
        slots[size] = value;
        size++;
    }

    public int get(int index)
    //@ requires items(?values) &*& 0 <= index &*& index < length(values); // twin: "0 <= index" => "false" fails override
    //@ ensures items(values) &*& result == nth(index, values);
    {
        return slots[index];
    }
}

final class Node {
    int value;
    Node next;
}

/*@
predicate nodes(Node n; list<int> values) =
    n == null ? values == nil : n.value |-> ?v &*& n.next |-> ?next &*& nodes(next, ?rest) &*& values == cons(v, rest);
@*/

final class LinkedIntList implements IntList {
    Node first;

    //@ predicate items(list<int> values) = first |-> ?n &*& nodes(n, values);

    LinkedIntList()
    //@ requires true;
    //@ ensures items(nil);
    {
    }

    static Node added(Node n, int value)
    //@ requires nodes(n, ?values);
    //@ ensures nodes(result, append(values, cons(value, nil)));
    {
        //@ open nodes(n, values);
        if (n == null) {
            Node last = new Node();
            last.value = value;
            return last;
        }
        n.next = added(n.next, value);
        return n;
    }

    static int at(Node n, int index)
    //@ requires nodes(n, ?values) &*& 0 <= index &*& index < length(values);
    //@ ensures nodes(n, values) &*& result == nth(index, values);
    {
        //@ open nodes(n, values);
        return index == 0 ? n.value : at(n.next, index - 1);
    }

    public void add(int value)
    //@ requires items(?values);
    //@ ensures items(append(values, cons(value, nil))); // twin: "append(values, cons(value, nil))" => "_" fails override
    {
        first = added(first, value);
    }

    public int get(int index)
    //@ requires items(?values) &*& 0 <= index &*& index < length(values);
    //@ ensures items(values) &*& result == nth(index, values);
    {
        return at(first, index);
    }
}

class Client {
    static void fill(IntList list)
    //@ requires list.items(nil);
    //@ ensures list.items(cons(3, cons(5, nil)));
    {
        list.add(3);
        list.add(5);
        int second = list.get(1); // twin: "get(1)" => "get(2)" fails precondition
        assert second == 5;
    }

    static void both()
    //@ requires true;
    //@ ensures true;
    {
        fill(new ArrayIntList());
        fill(new LinkedIntList());
    }
}
