class Shape {
  //@ ensures \result >= 0;
  /*@ pure @*/ int corners() { return 0; }

  //@ requires n > 0;
  //@ ensures \result > 0;
  int scale(int n) { return n; }

  //@ given int low;
  //@ requires low > 0;
  void grow() {}

  //@ ensures \result != 0;
  int sign() { return 1; }
}

class Square extends Shape {
  //@ ensures \result > 0;
  /*@ pure @*/ int corners() { return 4; }

  //@ requires n >= 0; // twin: "n >= 0" => "n > 1" fails override "precondition"
  //@ ensures \result == 4; // twin: "== 4" => "<= 4" fails override "postcondition"
  int scale(int n) { return 4; }

  //@ given int low;
  //@ given int high;
  //@ requires high == low + 1 ** high > 1; // twin: "high > 1" => "high > 2" fails override
  void grow() {}

  int sign() { return -1; } // twin: "-1" => "0" fails postcondition
}

class Overriding {
  //@ requires unknown != null;
  static void client(Shape unknown) {
    Shape square = new Square();
    Shape plain = new Shape();
    //@ assert square.corners() == 4 && plain.corners() == 0; // twin: "== 4" => "== 0" fails assertion
    //@ assert unknown.corners() >= 0; // twin: ">= 0" => "== 0" fails assertion
  }

  //@ requires shape instanceof Square; // twin: "instanceof Square" => "!= null" fails cast
  //@ requires (\forall Square s; s != null; {: s.corners() :} == 4);
  static void casting(Shape shape) {
    //@ assert ((Square) shape).corners() == 4;
    //@ assert (\forall Square s; s != null; s instanceof Square); // twin: "Square s" => "Shape s" fails assertion
  }

  //@ requires x < 100; // twin: "x < 100" => "true" fails overflow
  static /*@ pure @*/ int next(int x) { return x + 1; }
}
