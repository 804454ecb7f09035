// An account behind a predicate, with every open and close spelled out.

//@ predicate account(Account a, int b) = a.balance |-> b;

class Account {
    int balance;

    Account()
    //@ requires true;
    //@ ensures account(this, 0);
    {
        //@ close account(this, 0);
    }

    int getBalance()
    //@ requires account(this, ?b);
    //@ ensures account(this, b) &*& result == b; // twin: "account(this, b) &*& " => "" fails postcondition "Account.copy"
    {
        //@ open account(this, b);
        int current = balance;
        //@ close account(this, b);
        return current;
    }

    void deposit(int amount)
    //@ requires account(this, ?b) &*& Integer.MIN_VALUE <= b + amount &*& b + amount <= Integer.MAX_VALUE;
    //@ ensures account(this, b + amount);
    {
        //@ open account(this, b);
        balance += amount; // twin: "+=" => "=" fails postcondition
        //@ close account(this, balance);
    }

    Account copy()
    //@ requires account(this, ?b);
    //@ ensures account(this, b) &*& account(result, b) &*& result != null;
    {
        Account copy = new Account();
        copy.deposit(getBalance());
        return copy; // twin: "copy" => "this" fails postcondition
    }

    void transfer(Account to, int amount)
    /*@
    requires
        account(this, ?mine) &*& account(to, ?theirs) &*& to != null &*&
        0 <= amount &*& amount <= mine &*& mine <= 1000000 &*& 0 <= theirs &*& theirs <= 1000000;
    @*/
    //@ ensures account(this, mine - amount) &*& account(to, theirs + amount);
    {
        deposit(-amount);
        to.deposit(amount);
    }

    static void client()
    //@ requires true;
    //@ ensures true;
    {
        Account a = new Account();
        a.deposit(100);
        Account b = a.copy();
        a.transfer(b, 30); // twin: "(b," => "(a," fails precondition
        int left = a.getBalance();
        int right = b.getBalance();
        assert left == 70 && right == 130;
    }
}
