// A visitor may touch the tree and its own state, and nothing else.
interface Tree {
    //@ predicate tree();

    void accept(Visitor visitor);
    //@ requires tree() &*& visitor.state();
    //@ ensures tree() &*& visitor.state();
}

interface Visitor {
    //@ predicate state();

    void visitLeaf(Leaf leaf);
    //@ requires state() &*& leaf.tree();
    //@ ensures state() &*& leaf.tree();

    void visitFork(Fork fork);
    //@ requires state() &*& fork.tree();
    //@ ensures state() &*& fork.tree();
}

final class Leaf implements Tree {
    int value;

    //@ predicate tree() = value |-> _;

    public void accept(Visitor visitor)
    //@ requires tree() &*& visitor.state();
    //@ ensures tree() &*& visitor.state();
    {
        visitor.visitLeaf(this);
    }
}

final class Fork implements Tree {
    Tree left;
    Tree right;

    //@ predicate tree() = left |-> ?l &*& right |-> ?r &*& l.tree() &*& r.tree();

    public void accept(Visitor visitor)
    //@ requires tree() &*& visitor.state();
    //@ ensures tree() &*& visitor.state();
    {
        visitor.visitFork(this);
    }
}

final class Eraser implements Visitor {
    Leaf outsider;

    //@ predicate state() = outsider |-> ?o &*& o != null;

    public void visitLeaf(Leaf leaf)
    //@ requires state() &*& leaf.tree();
    //@ ensures state() &*& leaf.tree();
    {
        leaf.value = 0; // twin: "leaf.value" => "outsider.value" fails permission
    }

    public void visitFork(Fork fork)
    //@ requires state() &*& fork.tree();
    //@ ensures state() &*& fork.tree();
    {
        fork.left.accept(this);
        fork.right.accept(this);
    }

    static void client()
    //@ requires true;
    //@ ensures true;
    {
        Leaf outsider = new Leaf();
        outsider.value = 9;
        Fork fork = new Fork();
        fork.left = new Leaf();
        fork.right = new Leaf();
        Eraser eraser = new Eraser();
        eraser.outsider = outsider;
        fork.accept(eraser);
        assert outsider.value == 9;
    }
}
