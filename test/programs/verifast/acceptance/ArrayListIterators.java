// Each iterator borrows a quarter of the list, so the list cannot change until all have given theirs back.
final class Numbers {
    int[] slots;
    int size;

    //@ predicate numbers(list<int> values) = slots |-> ?a &*& size |-> ?n &*& a[0..n] |-> values &*& a[n..8] |-> _;

    Numbers()
    //@ requires true;
    //@ ensures numbers(nil);
    {
        slots = new int[8];
    }

    void add(int value)
    //@ requires numbers(?values) &*& length(values) < 8;
    //@ ensures numbers(append(values, cons(value, nil)));
    {
        slots[size++] = value;
    }
}

/*@
predicate cursor(Cursor c, Numbers owner, list<int> values, int position) =
    c.list |-> owner &*& c.index |-> position &*& [1/4]owner.numbers(values) &*& 0 <= position;
@*/

final class Cursor {
    Numbers list;
    int index;

    Cursor(Numbers list)
    //@ requires [1/4]list.numbers(?values);
    //@ ensures cursor(this, list, values, 0);
    {
        this.list = list;
        //@ close cursor(this, list, values, 0);
    }

    int next()
    //@ requires cursor(this, ?owner, ?values, ?position) &*& position < length(values);
    //@ ensures cursor(this, owner, values, position + 1) &*& result == nth(position, values);
    {
        //@ open cursor(this, owner, values, position);
        int value = list.slots[index++];
        //@ close cursor(this, owner, values, position + 1);
        return value;
    }

    void finish()
    //@ requires cursor(this, ?owner, ?values, _);
    //@ ensures [1/4]owner.numbers(values);
    {
        //@ open cursor(this, owner, values, _);
    }

    static void client()
    //@ requires true;
    //@ ensures true;
    {
        Numbers list = new Numbers();
        list.add(10);
        list.add(20);
        Cursor fast = new Cursor(list);
        Cursor slow = new Cursor(list);
        fast.next();
        int ahead = fast.next();
        int behind = slow.next();
        assert ahead == 20 && behind == 10;
        fast.finish();
        slow.finish(); // twin: "slow.finish();" => "" fails precondition
        list.add(30); // twin: "(30);" => "(30); slow.next();" fails precondition
    }
}
