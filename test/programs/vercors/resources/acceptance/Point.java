// options: --dialect vercors --integers math
// One setter needs the whole of a point; two readers share it.
class Point {
    private int x, y;

    //@ group resource state(frac p) = Perm(x, p) ** Perm(y, p);

    //@ ensures state(1);
    Point() {
        //@ fold state(1);
    }

    //@ context state(1);
    void set(int newX, int newY) {
        //@ unfold state(1);
        x = newX;
        y = newY;
        //@ fold state(1);
    }

    //@ given frac p;
    //@ context state(p);
    int distance() {
        //@ unfold state(p);
        int sum = x + y; // twin: "x + y" => "x++" fails permission
        //@ fold state(p);
        return sum;
    }

    //@ context a.state(1\2) ** b.state(1\2);
    static boolean isNearer(Point a, Point b) {
        int first = a.distance() /*@ given {p = 1\2} @*/; // twin: "int first" => "a.set(0, 0); int first" fails precondition
        int second = b.distance() /*@ given {p = 1\2} @*/;
        return first < second;
    }

    static void run() {
        Point point = new Point();
        point.set(1, 2);
        isNearer(point, point);
        point.set(3, 4);
    }
}
