// A visitor may change the tree that it walks and its own state. All else is framed, through two dynamic dispatches.
interface Term {
    //@ resource tree();

    //@ context visitor != null ** tree() ** visitor.state();
    void accept(Visitor visitor);
}

interface Visitor {
    //@ resource state();

    //@ context literal != null ** literal.tree() ** state();
    void visitLiteral(Literal literal);

    //@ context sum != null ** sum.tree() ** state();
    void visitSum(Sum sum);
}

final class Literal implements Term {
    int value;

    //@ resource tree() = Perm(value, write);

    //@ ensures tree() ** get() == value;
    Literal(int value) {
        this.value = value;
        //@ fold tree();
    }

    //@ requires tree();
    /*@ pure @*/ int get() {
        //@ unfold tree();
        return value;
    }

    //@ context visitor != null ** tree() ** visitor.state();
    public void accept(Visitor visitor) {
        visitor.visitLiteral(this);
    }
}

final class Sum implements Term {
    Term left;
    Term right;

    /*@
    resource tree() = Perm(left, write) ** Perm(right, write)
        ** left != null ** left.tree() ** right != null ** right.tree();
    @*/

    //@ requires left != null ** left.tree() ** right != null ** right.tree();
    //@ ensures tree();
    Sum(Term left, Term right) {
        this.left = left;
        this.right = right;
        //@ fold tree();
    }

    //@ context visitor != null ** tree() ** visitor.state();
    public void accept(Visitor visitor) {
        visitor.visitSum(this);
    }
}

// Mirrors a tree and sets its literals to zero. It knows of one literal elsewhere, which it does not own.
final class Eraser implements Visitor {
    Literal elsewhere;
    int lastErased;

    //@ resource state() = Perm(elsewhere, write) ** elsewhere != null ** Perm(lastErased, write);

    //@ requires elsewhere != null;
    //@ ensures state();
    Eraser(Literal elsewhere) {
        this.elsewhere = elsewhere;
        //@ fold state();
    }

    //@ context literal != null ** literal.tree() ** state();
    public void visitLiteral(Literal literal) {
        //@ unfold state();
        //@ unfold literal.tree();
        lastErased = literal.value;
        literal.value = 0; // twin: "literal" => "elsewhere" fails permission "to write"
        //@ fold literal.tree();
        //@ fold state();
    }

    //@ context sum != null ** sum.tree() ** state();
    public void visitSum(Sum sum) {
        //@ unfold sum.tree();
        Term left = sum.left;
        left.accept(this);
        sum.right.accept(this);
        sum.left = sum.right;
        sum.right = left; // twin: "= left" => "= sum.left" fails fold
        //@ fold sum.tree();
    }

    static void client() {
        Literal outside = new Literal(7);
        Term term = new Sum(new Literal(1), new Sum(new Literal(2), new Literal(3))); // twin: "new Literal(3)" => "outside" fails precondition
        term.accept(new Eraser(outside));
        //@ assert outside.get() == 7;
    }
}
