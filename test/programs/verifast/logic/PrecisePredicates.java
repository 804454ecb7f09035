// Precise predicates are opened and closed as needed, through several layers.
class Point {
    int x;
    int y;
}

/*@
predicate point(Point p; int x, int y) = p.x |-> x &*& p.y |-> y;
predicate line(Line l; int width) = l.from |-> ?a &*& l.to |-> ?b &*& point(a, ?x, _) &*& point(b, ?z, _) &*& width == z - x;
predicate maybe(Point p; int x) = p == null ? x == 0 : point(p, x, _);
@*/

class Line {
    Point from;
    Point to;

    Line()
    //@ requires true;
    //@ ensures line(this, 0);
    {
        from = new Point();
        to = new Point(); // twin: "new Point()" => "from" fails postcondition
    }

    void collapse()
    //@ requires line(this, _); // twin: "line" => "[1/2]line" fails permission
    //@ ensures line(this, 0);
    {
        to.x = from.x; // twin: "from.x" => "from.y" fails postcondition
    }

    static int xOrZero(Point p)
    //@ requires [?f]maybe(p, ?x);
    //@ ensures [f]maybe(p, x) &*& result == x;
    {
        //@ open maybe(p, x);
        return p == null ? 0 : p.x; // twin: "0" => "1" fails postcondition
    }
}
