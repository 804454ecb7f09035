// A predicate family has one body for each class.

/*@
predicate_family shape(Class c)(Shape s, int sides);
predicate_family_instance shape(Triangle.class)(Shape s, int sides) = sides == 3;
predicate_family_instance shape(Polygon.class)(Polygon s, int sides) = s.corners |-> sides;
@*/

interface Shape {
    int sides();
    //@ requires shape(this.getClass())(this, ?n);
    //@ ensures shape(this.getClass())(this, n) &*& result == n;
}

final class Triangle implements Shape {
    public int sides()
    //@ requires shape(Triangle.class)(this, ?n); // twin: "Triangle" => "Polygon" fails override
    //@ ensures shape(Triangle.class)(this, n) &*& result == n;
    {
        //@ open shape(Triangle.class)(this, n);
        //@ close shape(Triangle.class)(this, n);
        return 3; // twin: "3" => "4" fails postcondition
    }
}

final class Polygon implements Shape {
    int corners;

    public int sides()
    //@ requires shape(Polygon.class)(this, ?n);
    //@ ensures shape(Polygon.class)(this, n) &*& result == n;
    {
        //@ open shape(Polygon.class)(this, n);
        int n0 = corners;
        //@ close shape(Polygon.class)(this, n);
        return n0;
    }

    static void client(Shape unknown)
    //@ requires unknown != null &*& shape(unknown.getClass())(unknown, _);
    //@ ensures true;
    {
        unknown.sides(); // twin: "unknown.sides();" => "/*@ open shape(unknown.getClass())(unknown, _); @*/" fails open
        Shape s = new Triangle(); // twin: "Triangle" => "Polygon" fails precondition
        //@ close shape(Triangle.class)(s, 3);
        int sides = s.sides();
        assert sides == 3;
    }
}
