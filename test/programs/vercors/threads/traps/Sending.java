// options: --dialect vercors --integers math
// What one iteration receives, an earlier one must have sent, and only once.
class Sending {
    int x;

    void skipped(int n) {
        for (int i = 0; i < n; i++)
        //@ requires true;
        {
            if (i < 0) {
                /*@ send lie, 1: false; @*/ // expect: send "exactly once"
            }
        }
    }

    void jumpedOver(int n) {
        for (int i = 0; i < n; i++)
        //@ requires true;
        {
            if (i == 0) continue;
            /*@ send lie, 1: i > 0; @*/ // expect: send "exactly once"
        }
    }

    void toItself(int n) {
        for (int i = 0; i < n; i++)
        //@ requires true;
        {
            /*@ send lie, 0: false; @*/ // expect: syntax "later"
        }
    }

    void twice(int n) {
        for (int i = 0; i < n; i++)
        //@ requires true;
        {
            //@ send turn, 1: true;
            //@ recv turn;
            /*@ recv turn; @*/ // expect: send "twice"
        }
    }

    void ownVariable(int n) {
        for (int i = 0; i < n; i++)
        //@ requires true;
        {
            int mine = i;
            /*@ send lie, 1: mine == i; @*/ // expect: send "its own `mine`"
            //@ recv lie;
        }
    }

    //@ requires Perm(x, write) ** x == 0;
    void unframed() {
        for (int i = 0; i < 2; i++)
        //@ requires Perm(x, 1\2) ** x == 0;
        {
            /*@ send stale, 1: x == 0; @*/ // expect: permission
        }
    }
}
