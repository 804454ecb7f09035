class Matrices {
  //@ context_everywhere a != null ** Perm(a[*], write);
  //@ ensures (\forall int k; 0 <= k && k < a.length; a[k] == 0);
  static void clear(int[] a) {
    //@ loop_invariant 0 <= i && i <= a.length;
    //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] == 0);
    for (int i = 0; i < a.length; i++) { // twin: "i < a.length" => "i <= a.length" fails bounds
      a[i] = 0; // twin: "= 0" => "= 1" fails invariant
    }
  }

  //@ requires n > 2; // twin: "n > 2" => "true" fails negative-size
  static void create(int n) {
    int[] row = new int[n];
    //@ assert row[2] == 0; // twin: "== 0" => "== 1" fails assertion
    int[] listed = {4, 5};
    clear(row);
    //@ assert listed[1] == 5 && listed != row; // twin: "== 5" => "== 4" fails assertion
    int[][] grid = new int[n][3];
    grid[0][1] = 9;
    //@ assert grid[1][1] == 0 && grid[2].length == 3; // twin: "grid[1][1]" => "grid[0][1]" fails assertion
  }

  //@ requires a != null && a.length > 1; // twin: "a != null && " => "" fails null
  //@ requires (\forall* int i = 0 .. 2; Perm(a[i], 1\2)); // twin: "a[i]" => "a[i / 2]" fails injectivity
  static int first(int[] a) {
    return a[0];
  }
}
