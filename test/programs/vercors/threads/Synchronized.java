// options: --dialect vercors --integers math
// A synchronized block or method releases its monitor on every way out.
//@ lock_invariant Perm(balance, write) ** balance >= 0;
class Account {
    int balance;

    //@ ensures Perm(balance, write) ** balance == 0;
    Account() {}

    //@ requires committed(this) ** amount >= 0;
    synchronized void deposit(int amount) { // twin: "synchronized" => "" fails permission
        balance += amount; // twin: "+=" => "-=" fails lock-invariant
        notifyAll();
    }

    //@ requires committed(this);
    boolean withdraw(int amount) {
        synchronized (this) {
            balance -= amount;
            if (balance >= 0) return true; // twin: ">= 0" => ">= -1" fails lock-invariant
            balance += amount;
        }
        return false;
    }

    //@ requires committed(this);
    //@ signals (RuntimeException e) true;
    synchronized void close() {
        if (balance > 0) throw new RuntimeException(); // twin: "balance > 0" => "balance-- >= 0" fails lock-invariant
    }

    //@ requires committed(this);
    synchronized void takeOne() throws InterruptedException {
        //@ loop_invariant held(this) ** Perm(balance, write) ** balance >= 0;
        while (balance == 0) wait();
        balance--; // twin: "balance--" => "wait(); balance--" fails lock-invariant
    }

    //@ requires committed(this) ** committed(other);
    /*@ requires other != this; @*/ // twin: "other != this" => "true" fails re-entry
    synchronized void drain(Account other) {
        synchronized (other) {
            balance += other.balance;
            other.balance = 0;
        }
    }

    static void open() {
        Account account = new Account();
        account.deposit(1); // twin: "account.deposit(1)" => "account.balance = 1" fails permission
    }
}
