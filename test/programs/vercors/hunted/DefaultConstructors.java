// A default constructor runs its superclass's, with all that this may do.
class Refusing {
    Refusing() throws IllegalStateException { throw new IllegalStateException(); }
}

class RefusingToo extends Refusing {
    static void create() throws IllegalStateException { new RefusingToo(); } // twin: "throws IllegalStateException" => "" fails exception
}

class Looking {
    Looking() { look(); }

    //@ context_everywhere true;
    void look() { }
}

class Named extends Looking { // expect: final
    final Object name = "name";

    void look() { /*@ assert name != null; @*/ }
}
