// A ticket of one counter may be handed to another counter of the same resource, which can so drop below zero.
// Nothing may therefore take the count to be non-negative.

/*@
predicate token(int key; int value) = value == key;

lemma void drive_below_zero()
    requires counting(token, 7, 0, 7) &*& counting(token, 7, 1, 7) &*& ticket(token, 7, ?f) &*& [f]token(7, 7);
    ensures counting(token, 7, 0, 7) &*& counting(token, 7, 0, 7);
{
    open [f]token(7, 7);
    close [f]token(7, 7);
    assert counting(token, 7, 1, 7);
    destroy_ticket(token, 7);
}
@*/
// Counting permissions do not promise a count of at least zero. With two counters of one resource, a ticket of the one
// may be returned to the other, and the only rule is that a counter at zero takes none back.

/*@
predicate token(int key; int value) = value == key;

lemma void give_back(int key)
    requires counting(token, key, ?lent, key) &*& ticket(token, key, ?f) &*& [f]token(key, key) &*& lent != 0;
    ensures counting(token, key, lent - 1, key); // twin: "key);" => "key) &*& 0 <= lent - 1;" fails postcondition
{
    destroy_ticket(token, key);
}

lemma void from_minus_one(int key)
    requires counting(token, key, -1, key); // twin: "-1" => "-2" fails postcondition
    ensures counting(token, key, 0, key) &*& ticket(token, key, ?f) &*& [f]token(key, key);
{
    create_ticket(token, key);
}
@*/
