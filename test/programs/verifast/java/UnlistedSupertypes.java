// A class of the library may implement interfaces that its specification does not list.

import java.io.Serializable;

final class Plain {}

enum Suit { HEARTS }

class UnlistedSupertypes {
    static void ownClass()
    //@ requires true;
    //@ ensures true;
    {
        Object o = new Plain(); // twin: "new Plain()" => "\"text\"" fails assertion // twin: "new Plain()" => "Suit.HEARTS" fails assertion
        assert !(o instanceof Serializable);
    }

    static void libraryClass()
    //@ requires true;
    //@ ensures true;
    {
        Object o = "text";
        assert !(o instanceof Plain) && !(o instanceof Number) && !(o instanceof int[]);
    }
}
