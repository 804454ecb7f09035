// options: --dialect vercors --integers math
// Entering a monitor again must not yield its invariant again.
//@ lock_invariant Perm(x, write);
class Reentry {
    int x;

    //@ requires committed(this);
    synchronized void set() { x = 1; }

    //@ requires committed(this);
    void indirectly() { set(); }

    //@ requires committed(this);
    void hook() {}

    //@ requires committed(this);
    synchronized void nested() {
        synchronized (this) {} // expect: unsupported "re-entering"
    }

    //@ requires committed(this);
    synchronized void throughCalls() {
        x = 0;
        indirectly(); // expect: unsupported "re-entering"
        //@ assert x == 0;
    }

    //@ requires committed(this);
    synchronized void throughOverride() {
        hook(); // expect: unsupported "re-entering"
    }

    //@ requires committed(this);
    synchronized void waitsOnAlias() throws InterruptedException {
        Object alias = this;
        synchronized (alias) {
            alias.wait(); // expect: re-entry
        }
    }
}

class Locking extends Reentry {
    //@ requires committed(this);
    void hook() { set(); }
}
