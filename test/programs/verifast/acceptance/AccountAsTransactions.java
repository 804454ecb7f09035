// The contracts and the client of the plain account, over a list of transactions.
class Transaction {
    int amount;
    Transaction previous;
}

/*@
predicate history(Transaction t, int total) =
    t == null ?
        total == 0
    :
        t.amount |-> ?amount &*& t.previous |-> ?previous &*& history(previous, total - amount) &*&
        Integer.MIN_VALUE <= total &*& total <= Integer.MAX_VALUE;

predicate account(Account a, int b) = a.latest |-> ?t &*& history(t, b);
@*/

class Account {
    Transaction latest;

    Account()
    //@ requires true;
    //@ ensures account(this, 0);
    {
        //@ close history(null, 0);
        //@ close account(this, 0);
    }

    static int total(Transaction t)
    //@ requires history(t, ?sum);
    //@ ensures history(t, sum) &*& result == sum;
    {
        //@ open history(t, sum);
        int total = 0;
        if (t != null) total = total(t.previous) + t.amount; // twin: " + t.amount" => "" fails postcondition
        //@ close history(t, sum);
        return total;
    }

    int getBalance()
    //@ requires account(this, ?b);
    //@ ensures account(this, b) &*& result == b;
    {
        //@ open account(this, b);
        int current = total(latest);
        //@ close account(this, b);
        return current;
    }

    void deposit(int amount)
    //@ requires account(this, ?b) &*& Integer.MIN_VALUE <= b + amount &*& b + amount <= Integer.MAX_VALUE;
    //@ ensures account(this, b + amount);
    {
        //@ open account(this, b);
        Transaction t = new Transaction();
        t.amount = amount;
        t.previous = latest; // twin: "latest" => "null" fails close
        latest = t;
        //@ close history(t, b + amount);
        //@ close account(this, b + amount);
    }

    Account copy()
    //@ requires account(this, ?b);
    //@ ensures account(this, b) &*& account(result, b) &*& result != null;
    {
        Account copy = new Account();
        copy.deposit(getBalance());
        return copy;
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
        a.transfer(b, 30);
        int left = a.getBalance();
        int right = b.getBalance();
        assert left == 70 && right == 130;
    }
}
