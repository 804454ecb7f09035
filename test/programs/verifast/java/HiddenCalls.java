// The JDK calls some methods by itself, so nobody would prove their preconditions.

final class Key {
    int id;

    public int hashCode()
    //@ requires [?f]id |-> ?n;
    //@ ensures [f]id |-> n;
    {
        return id;
    }
}

interface Localized {
    default String getLocalizedMessage()
    //@ requires true;
    //@ ensures result != null;
    {
        return "";
    }
}

// In an exception, the method of `Throwable` would run instead of the default one.
class Coin implements Localized {} // twin: "Coin" => "Coin extends Error" fails unsupported "default method"

class Failure extends RuntimeException {
    public String describe() // twin: "describe" => "toString" fails unsupported "final" // twin: "describe" => "getLocalizedMessage" fails unsupported
    //@ requires false;
    //@ ensures true;
    {
        return null;
    }

    protected void dispose() // twin: "dispose" => "finalize" fails unsupported
    //@ requires false;
    //@ ensures true;
    {}
}

class HiddenCalls {
    // The `toString` of `Object` calls `hashCode`.
    static String show(Key key)
    //@ requires key.id |-> _; // twin: "key.id |-> _" => "true" fails precondition
    //@ ensures result != null;
    {
        return "key " + key;
    }

    static String showCoin(Coin coin) // twin: "Coin coin" => "Object coin" fails unsupported // twin: "Coin coin" => "java.util.ArrayList<Key> coin" fails unsupported
    //@ requires true;
    //@ ensures result != null;
    {
        return "coin " + coin;
    }
}
