class Settings {
  static int made = 0;
  final int limit = 2 + 3;
  int level = 4;
  Settings next;
}

class Point {
  final int x;
  final int y;

  //@ ensures this.x == x && this.y == x;
  Point(int x) {
    this.x = x; // twin: "= x" => "= this.y" fails final "not be assigned yet"
    this.y = getX(); // twin: "getX" => "getY" fails final "before it is assigned"
  }

  //@ ensures \result == x;
  int getX() { return x; }

  //@ ensures \result == y;
  int getY() { return y; }
}

class Construction {
  //@ requires Perm(old.next, 1\2) ** Perm(Settings.made, write); // twin: "made, write" => "made, 1\\2" fails permission
  static void client(Settings old) {
    Settings s = new Settings();
    //@ assert s.level == 4 && s.next == null && s.limit == 5; // twin: "== 4" => "== 0" fails assertion
    //@ assert s != old && s != old.next; // twin: "s != old.next" => "old != old.next" fails assertion
    Point p = new Point(7);
    //@ assert p.y == 7 && \typeof(p) == \type(Point); // twin: "== 7" => "== 0" fails assertion
    Settings.made = 1;
  }
}
