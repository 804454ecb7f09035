// A pool owns its idle connections. Permission to one goes to whoever acquires it, and returns on release.
final class Connection {
    private int sent;

    //@ resource usable() = Perm(sent, write);

    //@ ensures usable();
    Connection() {
        //@ fold usable();
    }

    //@ context usable();
    void send(int message) {
        //@ unfold usable();
        sent = message;
        //@ fold usable();
    }
}

final class Shelf {
    Connection connection;
    Shelf below;

    /*@
    resource stocked() = Perm(connection, write) ** Perm(below, write)
        ** connection != null ** connection.usable() ** below?.stocked();
    @*/
}

final class ResourcePool {
    private Shelf top;

    //@ resource valid() = Perm(top, write) ** top?.stocked();

    //@ ensures valid();
    ResourcePool() {
        //@ fold valid();
    }

    //@ context valid();
    //@ ensures \result != null ** \result.usable();
    Connection acquire() {
        //@ unfold valid();
        Connection connection;
        if (top == null) {
            connection = new Connection();
        } else {
            //@ unfold top.stocked();
            connection = top.connection;
            top = top.below; // twin: "top = top.below;" => "/*@ fold top.stocked(); @*/" fails postcondition
        }
        //@ fold valid();
        return connection;
    }

    //@ context valid();
    //@ requires connection != null ** connection.usable();
    void release(Connection connection) {
        //@ unfold valid();
        Shelf shelf = new Shelf();
        shelf.connection = connection;
        shelf.below = top;
        //@ fold shelf.stocked();
        top = shelf;
        //@ fold valid();
    }

    static void client() {
        ResourcePool pool = new ResourcePool();
        Connection first = pool.acquire();
        Connection second = pool.acquire();
        pool.release(first);
        second.send(1); // twin: "second" => "first" fails precondition
        pool.release(second); // twin: "second" => "first" fails precondition
        pool.acquire().send(2);
    }
}
