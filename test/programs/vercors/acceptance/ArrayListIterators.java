// Iterators share a list by fractions. The list can change only when all of them have given theirs back.
final class GrowingList {
    private int[] items;
    private int count;

    /*@
    resource valid() = Perm(items, write) ** Perm(count, write) ** items != null
        ** 0 <= count ** count <= items.length ** Perm(items[*], write);
    @*/

    //@ ensures valid() ** size() == 0;
    GrowingList() {
        items = new int[4];
        //@ fold valid();
    }

    //@ requires Value(valid());
    //@ ensures 0 <= \result;
    /*@ pure @*/ int size() {
        //@ unfold [read]valid();
        return count;
    }

    //@ requires Value(valid()) ** 0 <= index ** index < size();
    /*@ pure @*/ int get(int index) {
        //@ unfold [read]valid();
        return items[index];
    }

    //@ context valid();
    //@ requires size() < 1000000;
    //@ ensures size() == \old(size()) + 1 && get(size() - 1) == item;
    //@ ensures (\forall int i = 0 .. size() - 1; {: get(i) :} == \old(get(i)));
    void add(int item) {
        //@ unfold valid();
        if (count == items.length) { // twin: "==" => ">" fails bounds
            items = enlarged(items);
        }
        items[count] = item;
        count++;
        //@ fold valid();
    }

    //@ context_everywhere source != null ** source.length < 1000000 ** Perm(source[*], 1\2);
    //@ ensures \result != null ** \result.length > source.length ** Perm(\result[*], write);
    //@ ensures (\forall int i = 0 .. source.length; \result[i] == source[i]);
    private static int[] enlarged(int[] source) {
        int[] copy = new int[2 * source.length + 1];
        //@ loop_invariant Perm(copy[*], write) ** 0 <= k ** k <= source.length;
        //@ loop_invariant (\forall int i = 0 .. k; copy[i] == source[i]);
        for (int k = 0; k < source.length; k++) {
            copy[k] = source[k];
        }
        return copy;
    }
}

final class Cursor {
    final GrowingList list;
    private int next;

    //@ resource valid() = Perm(next, write) ** list != null ** [1\4]list.valid() ** 0 <= next ** next <= list.size();

    //@ requires list != null ** [1\4]list.valid();
    //@ ensures this.list == list ** valid() ** position() == 0 ** length() == \old(list.size());
    //@ ensures (\forall int i = 0 .. length(); {: item(i) :} == \old(list.get(i)));
    Cursor(GrowingList list) {
        this.list = list;
        //@ fold valid();
    }

    //@ requires valid();
    //@ ensures 0 <= \result;
    //@ pure int position() = \Unfolding valid() \in next;

    //@ requires valid();
    //@ pure int length() = \Unfolding valid() \in list.size();

    //@ requires valid() ** 0 <= index ** index < length();
    //@ pure int item(int index) = \Unfolding valid() \in list.get(index);

    //@ context valid();
    //@ requires position() < length();
    //@ ensures position() == \old(position()) + 1 && length() == \old(length()) && \result == \old(item(position()));
    //@ ensures (\forall int i = 0 .. length(); {: item(i) :} == \old(item(i)));
    int advance() {
        //@ unfold valid();
        int item = list.get(next);
        next++;
        //@ fold valid();
        return item;
    }

    //@ requires valid();
    //@ ensures list != null ** [1\4]list.valid();
    void release() {
        //@ unfold valid();
    }
}

class ArrayListIterators {
    static void client() {
        GrowingList list = new GrowingList();
        list.add(7);
        list.add(8);
        Cursor slow = new Cursor(list);
        Cursor fast = new Cursor(list);
        int first = fast.advance();
        int second = fast.advance(); // twin: "fast.advance();" => "fast.advance(); fast.advance();" fails precondition
        int again = slow.advance(); // twin: "int again" => "list.add(9); int again" fails precondition
        //@ assert first == 7 && second == 8 && again == 7;
        slow.release();
        fast.release();
        list.add(9); // twin: "list.add(9);" => "list.add(9); slow.advance();" fails precondition
    }
}
