class Empty extends RuntimeException {}

class Stock {
  int count;

  //@ context Perm(count, write);
  //@ ensures count == \old(count) - 1 && count >= 0;
  //@ signals (Empty e) Perm(count, write) ** count <= 0; // twin: "count <= 0" => "count < 0" fails postcondition
  void take() {
    if (count <= 0) throw new Empty(); // twin: "new Empty" => "new RuntimeException" fails exception
    count--;
  }

  //@ context Perm(count, write);
  //@ ensures count >= 0;
  void drain() {
    try {
      take();
    } catch (Empty e) {
      count = 0; // twin: "count = 0;" => "" fails postcondition
    }
  }
}
