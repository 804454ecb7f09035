// A fixpoint unfolds where its argument is a constructor.

/*@
inductive tree<t> = leaf | node(tree<t>, t, tree<t>);

fixpoint int size<t>(tree<t> t) {
    switch (t) {
        case leaf: return 0;
        case node(l, v, r): return size(l) + 1 + size(r);
    }
}

fixpoint tree<t> mirror<t>(tree<t> t) {
    switch (t) {
        case leaf: return leaf;
        case node(l, v, r): return node(mirror(r), v, mirror(l)); // twin: "mirror(r)" => "leaf" fails postcondition
    }
}

fixpoint int square(int n) { return n * n; }

lemma void evaluates()
    requires true;
    ensures square(size(node(node(leaf, 7, leaf), 8, leaf))) == 4; // twin: "== 4" => "== 2" fails postcondition
{
}

lemma void mirror_keeps_size<t>(tree<t> t)
    requires true;
    ensures size(mirror(t)) == size(t);
{
    switch (t) {
        case leaf:
        case node(l, v, r):
            mirror_keeps_size(l);
            mirror_keeps_size(r); // twin: "mirror_keeps_size(r);" => "" fails postcondition
    }
}
@*/
