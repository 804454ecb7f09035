// A subject owns the caches of all its observers through an iterated star, and keeps each equal to its own state.
final class Watcher {
    int cache;
}

final class SubjectObserver {
    private Watcher[] watchers;
    private int count;
    private int state;

    /*@
    inline resource registry(frac p) = Perm(watchers, p) ** Perm(count, p) ** watchers != null
        ** 0 <= count ** count <= watchers.length ** Perm(watchers[*], p)
        ** (\forall int i = 0 .. count, int j = 0 .. count; i != j ==> {: watchers[i] :} != {: watchers[j] :})
        ** (\forall* int i = 0 .. count; Perm(watchers[i].cache, write));

    resource valid() = registry(write) ** Perm(state, write) ** (\forall int i = 0 .. count; {: watchers[i] :}.cache == state);

    requires valid();
    pure int size() = \Unfolding valid() \in count;

    requires valid();
    pure int capacity() = \Unfolding valid() \in watchers.length;

    requires valid();
    pure int current() = \Unfolding valid() \in state;
    @*/

    //@ requires 0 <= room;
    //@ ensures valid() ** size() == 0 ** capacity() == room;
    SubjectObserver(int room) {
        watchers = new Watcher[room];
        //@ fold valid();
    }

    //@ context valid();
    //@ requires size() < capacity() ** Perm(watcher.cache, write);
    //@ ensures size() == \old(size()) + 1 && capacity() == \old(capacity()) && current() == \old(current());
    void register(Watcher watcher) {
        //@ unfold valid();
        watcher.cache = state; // twin: "state" => "0" fails fold
        watchers[count] = watcher;
        count++;
        //@ fold valid();
    }

    //@ context valid();
    //@ ensures size() == \old(size()) && capacity() == \old(capacity()) && current() == next;
    void update(int next) {
        //@ unfold valid();
        state = next;
        //@ loop_invariant registry(1\2) ** 0 <= k ** k <= count;
        //@ loop_invariant (\forall int i = 0 .. k; {: watchers[i] :}.cache == next);
        for (int k = 0; k < count; k++) { // twin: "k < count" => "k < count - 1" fails fold
            watchers[k].cache = next; // twin: "watchers[k]" => "if (k != 3) watchers[k]" fails invariant
        }
        //@ fold valid();
    }

    //@ requires valid() ** 0 <= index ** index < size();
    //@ ensures \result == current();
    /*@ pure @*/ int seenBy(int index) {
        //@ unfold valid();
        return watchers[index].cache;
    }

    static void client() {
        SubjectObserver subject = new SubjectObserver(2);
        Watcher first = new Watcher();
        subject.register(first);
        subject.register(new Watcher()); // twin: "new Watcher()" => "first" fails precondition
        subject.update(42);
        //@ assert subject.seenBy(0) == 42 && subject.seenBy(1) == 42;
    }
}
