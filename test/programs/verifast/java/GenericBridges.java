// An override with a narrower parameter casts its argument, which can fail once a raw type is in use.

interface Sink<T> {
    void accept(T item);
    //@ requires true;
    //@ ensures true;
}

class TextSink implements Sink<String> {
    public void accept(String item)
    //@ requires true;
    //@ ensures true;
    {}
}

class GenericBridges {
    static void feed(Sink<Object> sink) // twin: "Sink<Object>" => "Sink" fails cast "`item` might not be"
    //@ requires sink != null;
    //@ ensures true;
    {
        sink.accept(sink);
    }
}
