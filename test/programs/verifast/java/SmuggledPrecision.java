// An imprecise predicate must not reach a precise type by way of a type argument, or its chunks would merge.

/*@
predicate loose(int key, int value) = true;
predicate tight(int key; int value) = value == key;
predicate first(predicate(int; int) p; int value) = p(1, value);

lemma void agree(predicate(int; int) p, int a, int b)
    requires p(1, a) &*& p(1, b);
    ensures a == b;
{
    close first(p, a);
    close first(p, b);
}

lemma void pass()
    requires true;
    ensures exists<predicate(int; int)>(_);
{
    close exists<predicate(int, int)>(tight); // twin: "(tight)" => "(loose)" fails unsupported "relies on"
}
@*/

class SmuggledPrecision {}
