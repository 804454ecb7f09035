// The casts that the compiler inserts for generics are taken for granted, until one operation escapes its checks.

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

class Holder<T> {
    T item;

    void put(T item)
    //@ requires this.item |-> _;
    //@ ensures this.item |-> item;
    {
        this.item = item; // twin: "= item" => "= (T) (Object) item" fails cast "cannot check the generic types"
    }
}

class HeapPollution {
    static String take(Holder<String> holder)
    //@ requires holder.item |-> _;
    //@ ensures true;
    {
        return holder.item;
    }

    static void store(Holder<Object> holder) // twin: "Holder<Object>" => "Holder" fails cast
    //@ requires holder.item |-> _;
    //@ ensures true;
    {
        holder.put(holder);
    }

    static void assign(Holder<Object> holder) // twin: "Holder<Object>" => "Holder" fails cast
    //@ requires holder.item |-> _;
    //@ ensures true;
    {
        holder.item = holder;
    }

    static Holder<String> pass(Holder<String> holder) // twin: "(Holder<String>" => "(Holder" fails cast
    //@ requires true;
    //@ ensures true;
    {
        return holder;
    }

    static void checkedOperations(Object o)
    //@ requires true;
    //@ ensures true;
    {
        List<String> names = new ArrayList<>();
        List<String> more = Arrays.asList("a", "b");
        pass(new Holder<>());
        if (o instanceof Holder) {
            Holder<?> unknown = (Holder<?>) o; // twin: "(Holder<?>)" => "(Holder<String>)" fails cast
        }
    }
}
