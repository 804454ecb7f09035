// options: --dialect vercors --integers math
// An iterator is ready, ready for `next` or ready for `remove`. It holds its list until a wand trades it back.
final class Node {
    int value;
    Node next;

    //@ resource chain() = Perm(value, write) ** Perm(next, write) ** next?.chain();

    //@ ensures PointsTo(value, write, v) ** PointsTo(next, write, n);
    Node(int v, Node n) {
        value = v;
        next = n;
    }
}

final class IntList {
    Node sentinel;

    //@ resource state() = Perm(sentinel, write) ** sentinel != null ** sentinel.chain();

    //@ ensures state();
    IntList() {
        sentinel = new Node(0, null);
        //@ fold sentinel.chain();
        //@ fold state();
    }

    //@ context state();
    void add(int v) {
        //@ unfold state();
        //@ unfold sentinel.chain();
        sentinel.next = new Node(v, sentinel.next);
        //@ fold sentinel.next.chain();
        //@ fold sentinel.chain();
        //@ fold state();
    }

    //@ requires state();
    //@ ensures \result != null ** \result.ready() ** (\result.ready() -* state());
    Cursor iterator() {
        //@ unfold state();
        Node first = sentinel;
        //@ package first.chain() -* state() { fold state(); }
        Cursor cursor = new Cursor(this, first);
        /*@ package cursor.ready() -* state() {
            unfold cursor.ready();
            use PointsTo(cursor.list, 1\2, this);
            ghost Node node = cursor.current;
            unfold cursor.returns(node, this);
            fold node.chain();
            apply node.chain() -* state();
        } @*/
        return cursor;
    }
}

final class Cursor {
    IntList list;
    Node current, previous;

    /*@ inline resource at(Node node) = node != null ** Perm(node.value, write) ** Perm(node.next, write);
        inline resource fields() = Perm(list, 1\2) ** Perm(current, write) ** Perm(previous, write);
        inline resource walking() = fields() ** at(current) ** current.next?.chain() ** returns(current, list);

        resource returns(Node node, IntList owner) = node.chain() -* owner.state();

        resource ready() = walking();
        resource readyForNext() = walking() ** current.next != null;
        resource readyForRemove() = fields() ** at(previous) ** previous.next == current
            ** at(current) ** current.next?.chain() ** returns(previous, list);
    @*/

    //@ requires first != null ** first.chain() ** (first.chain() -* owner.state());
    //@ ensures ready() ** PointsTo(list, 1\2, owner);
    Cursor(IntList owner, Node first) {
        list = owner;
        current = first;
        //@ unfold first.chain();
        //@ fold returns(first, owner);
        //@ fold ready();
    }

    //@ requires ready();
    //@ ensures \result ? readyForNext() : ready();
    boolean hasNext() {
        //@ unfold ready();
        boolean more = current.next != null;
        //@ ghost if (more) { fold readyForNext(); } else { fold ready(); }
        return more;
    }

    //@ requires readyForNext();
    //@ ensures readyForRemove() ** (readyForRemove() -* ready());
    int next() {
        //@ unfold readyForNext();
        previous = current;
        current = current.next;
        //@ unfold current.chain();
        int value = current.value;
        //@ fold readyForRemove();
        /*@ package readyForRemove() -* ready() {
            unfold readyForRemove();
            ghost Node behind = previous;
            ghost Node ahead = current;
            ghost IntList owner = list;
            unfold returns(behind, owner);
            package ahead.chain() -* owner.state() {
                fold behind.chain();
                apply behind.chain() -* owner.state();
            }
            fold returns(ahead, owner);
            fold ready();
        } @*/
        return value;
    }

    //@ requires readyForRemove();
    //@ ensures ready();
    void remove() {
        //@ unfold readyForRemove();
        previous.next = current.next;
        current = previous; // twin: "current = previous;" => "" fails fold
        //@ fold ready();
    }
}

class Client {
    //@ context list != null ** list.state();
    static void removeNegatives(IntList list) {
        Cursor cursor = list.iterator();
        //@ loop_invariant cursor.ready();
        while (cursor.hasNext()) { // twin: "cursor.hasNext()" => "true" fails precondition
            int value = cursor.next(); // twin: "cursor.next();" => "cursor.next(); list.add(1);" fails precondition
            if (value < 0) {
                cursor.remove();
            } else {
                /*@ apply cursor.readyForRemove() -* cursor.ready(); @*/ // twin: "@*/" => "@*/ cursor.remove();" fails precondition
            }
        }
        //@ apply cursor.ready() -* list.state();
    }

    static void run() {
        IntList list = new IntList();
        list.add(1);
        list.add(-2);
        removeNegatives(list);
        list.add(3);
    }
}
