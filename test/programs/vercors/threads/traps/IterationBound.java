// options: --dialect vercors --integers math
// The loop reads its bound again before each iteration.
class IterationBound {
    int limit;

    //@ requires Perm(limit, write) ** limit == 2;
    void shrink() {
        for (int i = 0; i < limit; i++) // expect: permission
        //@ context i == 0 ==> Perm(limit, write);
        {
            if (i == 0) limit = 0;
        }
    }
}
