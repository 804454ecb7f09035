// One interface, two implementations. The interface names a predicate and each class says what it means, so a client
// is verified once, for every implementation.
interface IntStack {
    // The top of the stack is the head of the list.
    //@ predicate stack(list<int> values);

    // A stack may refuse a value when it is full.
    boolean push(int value);
    //@ requires stack(?values);
    //@ ensures stack(result ? cons(value, values) : values);

    int pop();
    //@ requires stack(?values) &*& values != nil;
    //@ ensures stack(tail(values)) &*& result == head(values);
}

final class Frame {
    int value;
    Frame below;
}

/*@
predicate frames(Frame top; list<int> values) =
    top == null ?
        values == nil
    :
        top.value |-> ?value &*& top.below |-> ?below &*& frames(below, ?rest) &*& values == cons(value, rest);
@*/

final class LinkedStack implements IntStack {
    private Frame top;

    //@ predicate stack(list<int> values) = top |-> ?t &*& frames(t, values);

    LinkedStack()
    //@ requires true;
    //@ ensures stack(nil);
    {
    }

    // An override may promise more than the interface does.
    public boolean push(int value)
    //@ requires stack(?values);
    //@ ensures stack(cons(value, values)) &*& result;
    {
        Frame frame = new Frame();
        frame.value = value;
        frame.below = top;
        top = frame;
        return true;
    }

    public int pop()
    //@ requires stack(?values) &*& values != nil;
    //@ ensures stack(tail(values)) &*& result == head(values);
    {
        //@ open frames(top, _);
        int value = top.value;
        top = top.below;
        return value;
    }
}

// Fills its array from the end, so that the used part reads from the top of the stack down.
final class ArrayStack implements IntStack {
    private int[] slots;
    private int free;

    /*@
    predicate stack(list<int> values) =
        slots |-> ?a &*& free |-> ?n &*& a[0..n] |-> _ &*& a[n..a.length] |-> values;
    @*/

    ArrayStack(int capacity)
    //@ requires 0 <= capacity;
    //@ ensures stack(nil);
    {
        slots = new int[capacity];
        free = capacity;
    }

    public boolean push(int value)
    //@ requires stack(?values);
    //@ ensures stack(result ? cons(value, values) : values);
    {
        if (free == 0) return false;
        free--;
        //@ array_slice_split(slots, 0, free);
        slots[free] = value;
        return true;
    }

    public int pop()
    //@ requires stack(?values) &*& values != nil;
    //@ ensures stack(tail(values)) &*& result == head(values);
    {
        //@ switch (values) { case nil: case cons(first, rest): }
        return slots[free++];
    }
}

final class Stacks {
    static void pushThenPop(IntStack stack)
    //@ requires stack.stack(?values);
    //@ ensures stack.stack(values);
    {
        if (stack.push(42)) {
            int top = stack.pop();
            assert top == 42;
        }
    }

    static void tryBoth()
    //@ requires true;
    //@ ensures true;
    {
        pushThenPop(new LinkedStack());
        pushThenPop(new ArrayStack(8));
    }
}
