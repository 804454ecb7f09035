// options: --dialect vercors --integers math
// Classes whose parameters are objects, numbers and predicates.
//@ given Object owner;
class Item {
    int weight;
}

//@ given int size;
class Row {
    //@ ensures \result == size;
    native int length();
}

class Triple extends Row/*@<3>@*/ {}

class Shelf {
    Item/*@<this>@*/ top;

    //@ context Perm(top, write);
    void put(Item/*@<this>@*/ item) { // twin: "/*@<this>@*/" => "" fails class-argument
        top = item;
    }

    //@ context Perm(top, write);
    //@ ensures \result != null ==> \result.owner == this;
    Item/*@<this>@*/ peek() {
        return top;
    }

    //@ context Perm(top, write) ** other != null;
    void fill(Shelf other) {
        Item/*@<this>@*/ mine = new Item/*@<this>@*/(); // twin: "new Item/*@<this>@*/" => "new Item/*@<other>@*/" fails class-argument
        put(mine);
        Item/*@<other>@*/ theirs = new Item/*@<other>@*/();
        put(null); // twin: "null" => "theirs" fails class-argument
        Item any = peek();
        top = (Item/*@<this>@*/) any; // twin: "any" => "theirs" fails class-argument
    }

    //@ requires triple != null;
    static void measure(Triple triple) {
        Row/*@<3>@*/ row = triple; // twin: "3" => "4" fails class-argument
        int length = row.length();
        assert length == 3;
    }
}

//@ given group resource inv(frac p);
class Vault {
    //@ resource keeps(frac p) = inv(p);

    //@ requires inv(1);
    //@ ensures keeps(1\2) ** inv(1\2);
    void deposit() {
        /*@ fold keeps(1\2); @*/ // twin: "1\\2" => "1" fails postcondition
    }

    //@ requires keeps(1\2);
    //@ ensures inv(1\2);
    void withdraw() {
        //@ unfold keeps(1\2);
    }
}

class Saver {
    int coins, notes;

    //@ group resource purse(frac p) = Perm(coins, p);
    //@ group resource wallet(frac p) = Perm(notes, p);

    //@ context purse(1);
    void save() {
        Vault/*@<purse>@*/ vault = new Vault/*@<purse>@*/(); // twin: "Vault/*@<purse>@*/ vault = new Vault/*@<purse>@*/" => "Vault vault = new Vault/*@<wallet>@*/" fails precondition
        vault.deposit();
        vault.withdraw(); // twin: "vault.withdraw();" => "" fails unfold
        //@ unfold purse(1);
        coins++;
        //@ fold purse(1);
    }
}
