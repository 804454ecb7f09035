// What the prover cannot settle is neither a fact nor a reason to drop a branch.

/*@
fixpoint int mystery(int n);

lemma void nothing_is_known(int n)
    requires mystery(n) == 1; // twin: "mystery(n)" => "mystery(n + 1)" fails postcondition
    ensures mystery(n) == 1;
{
}

// The smallest solution has sixteen digits, so the prover finds neither it nor a proof that there is none.
lemma void sum_of_three_cubes(int x, int y, int z)
    requires true;
    ensures true;
{
    if (x * x * x + y * y * y + z * z * z == 33) {
        assert true; // twin: "true" => "false" fails assertion
    }
}
@*/
