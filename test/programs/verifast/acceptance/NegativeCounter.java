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
