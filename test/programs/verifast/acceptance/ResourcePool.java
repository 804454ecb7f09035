// A pool owns its free buffers, and hands the permission over with the buffer.
final class Buffer {
    int content;
    Buffer nextFree;
}

/*@
predicate buffer(Buffer b;) = b.content |-> _ &*& b.nextFree |-> _;
predicate free_list(Buffer b;) = b == null ? true : b.content |-> _ &*& b.nextFree |-> ?next &*& free_list(next);
@*/

final class Pool {
    Buffer free;

    //@ predicate pool() = free |-> ?first &*& free_list(first);

    Pool()
    //@ requires true;
    //@ ensures pool();
    {
    }

    Buffer take()
    //@ requires pool();
    //@ ensures pool() &*& buffer(result);
    {
        if (free == null) return new Buffer();
        Buffer taken = free;
        free = taken.nextFree; // twin: "free = taken.nextFree;" => "" fails postcondition
        return taken;
    }

    void release(Buffer b)
    //@ requires pool() &*& buffer(b);
    //@ ensures pool();
    {
        b.nextFree = free;
        free = b;
    }

    static void client()
    //@ requires true;
    //@ ensures true;
    {
        Pool pool = new Pool();
        Buffer a = pool.take();
        Buffer b = pool.take();
        a.content = 1;
        b.content = 2;
        pool.release(a); // twin: "(a);" => "(a); a.content = 3;" fails permission
        assert b.content == 2;
        pool.release(b); // twin: "(b);" => "(a);" fails precondition
    }
}
