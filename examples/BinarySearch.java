// Binary search finds the key exactly when the sorted array holds it, stays within bounds, never overflows and ends.
// Write the midpoint as `(low + high) / 2` to see the classic overflow reported.

/*@
// A fixpoint is a mathematical function, defined by recursion on an inductive value.
fixpoint boolean all_at_least(int bound, list<int> values) {
    switch (values) {
        case nil: return true;
        case cons(first, rest): return bound <= first && all_at_least(bound, rest);
    }
}

fixpoint boolean sorted(list<int> values) {
    switch (values) {
        case nil: return true;
        case cons(first, rest): return all_at_least(first, rest) && sorted(rest);
    }
}

lemma void nth_at_least(int bound, list<int> values, int i)
    requires all_at_least(bound, values) && 0 <= i && i < length(values);
    ensures bound <= nth(i, values);
{
    switch (values) {
        case nil:
        case cons(first, rest): if (i != 0) nth_at_least(bound, rest, i - 1);
    }
}

lemma void sorted_nth(list<int> values, int i, int j)
    requires sorted(values) && 0 <= i && i <= j && j < length(values);
    ensures nth(i, values) <= nth(j, values);
{
    switch (values) {
        case nil:
        case cons(first, rest):
            if (i != 0) sorted_nth(rest, i - 1, j - 1);
            else if (j != 0) nth_at_least(first, rest, j - 1);
    }
}

// A lemma can return a witness.
lemma int position_of(int key, list<int> values)
    requires true;
    ensures !mem(key, values) || 0 <= result && result < length(values) && nth(result, values) == key;
{
    switch (values) {
        case nil: return 0;
        case cons(first, rest):
            if (first == key) return 0;
            int later = position_of(key, rest);
            return later + 1;
    }
}
@*/

final class BinarySearch {
    // Any fraction `f` of the elements is enough to read them, and shows the caller that they stay as they are.
    static int indexOf(int[] a, int key)
    //@ requires [?f]a[..] |-> ?values &*& sorted(values) == true;
    /*@
    ensures
        [f]a[..] |-> values &*&
        result == -1 ? !mem(key, values) : 0 <= result && result < a.length && nth(result, values) == key;
    @*/
    //@ terminates;
    {
        //@ int position = position_of(key, values);
        int low = 0;
        int high = a.length;
        while (low < high)
        /*@
        invariant
            [f]a[..] |-> values &*& 0 <= low &*& low <= high &*& high <= a.length &*&
            !mem(key, values) || low <= position && position < high;
        @*/
        //@ decreases high - low;
        {
            int middle = low + (high - low) / 2;
            int found = a[middle];
            if (found == key) return middle;
            if (found < key) {
                //@ if (mem(key, values) && position <= middle) sorted_nth(values, position, middle);
                low = middle + 1;
            } else {
                //@ if (mem(key, values) && middle <= position) sorted_nth(values, middle, position);
                high = middle;
            }
        }
        return -1;
    }
}
