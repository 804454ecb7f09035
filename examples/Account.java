// A bank account that is never overdrawn. `balance |-> b` reads: I may access the field `balance`, and it holds b.
final class Account {
    private int balance;

    //@ predicate holds(int b) = balance |-> b &*& 0 <= b;

    Account()
    //@ requires true;
    //@ ensures holds(0);
    {
    }

    void deposit(int amount)
    //@ requires holds(?b) &*& 0 <= amount &*& amount <= Integer.MAX_VALUE - b;
    //@ ensures holds(b + amount);
    {
        balance += amount;
    }

    void withdraw(int amount)
    //@ requires holds(?b) &*& 0 <= amount &*& amount <= b;
    //@ ensures holds(b - amount);
    {
        balance -= amount;
    }

    static void payRent()
    //@ requires true;
    //@ ensures true;
    {
        Account account = new Account();
        account.deposit(100);
        account.withdraw(70);
        //@ assert account.holds(30);
    }
}
