// options: --dialect vercors --integers math
// Waiting gives up the whole invariant, so code that sees only a part of it cannot wait.
//@ lock_invariant Perm(x, write);
class Base {
    int x;

    //@ ensures Perm(x, write);
    Base() {}

    //@ context held(this) ** Perm(x, write);
    void pause() throws InterruptedException { wait(); }
}

//@ lock_invariant Perm(y, write);
class SubclassFrame extends Base {
    int y;

    //@ requires committed(this);
    synchronized void keepsItsFrame() throws InterruptedException {
        y = 1;
        pause(); // expect: precondition
        //@ assert y == 1;
    }
}
