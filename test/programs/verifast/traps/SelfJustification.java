// An auto lemma is available only to what comes after it.

/*@
fixpoint int mystery(int n);
fixpoint int riddle(int n);

lemma_auto(mystery(n)) void by_itself(int n)
    requires true;
    ensures mystery(n) == 0; // expect: postcondition
{
}

lemma void helper(int n)
    requires true;
    ensures riddle(n) == 0; // expect: postcondition
{
}

lemma_auto(riddle(n)) void through_a_helper(int n)
    requires true;
    ensures riddle(n) == 0;
{
    helper(n);
}

predicate number(int n;) = true;

lemma_auto void about_a_chunk()
    requires number(?n);
    ensures number(n) &*& n == 0; // expect: postcondition
{
    open number(n);
    close number(n);
}

lemma void afterwards(int n)
    requires true;
    ensures mystery(n) == riddle(n);
{
}
@*/
