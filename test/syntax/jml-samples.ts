/** Programs that use much of VerCors' dialect and of PVL. They need only parse. */

export const JML_SAMPLE = String.raw`
/*@ adt Stack<T> { pure Stack<T> nil(); pure int depth(Stack<T> s); axiom depth(nil()) == 0; }
  @ axiom obvious { (∀ int i = 0 .. 3; i < 3) }
  @ decreases n;
  @ pure int twice(int n) = 2 * n;
  */
/*@ given Object owner; given group resource inv(frac p); lock_invariant Perm(value, 1\2); @*/
class Cell extends Base/*@<owner>@*/ {
  int value;
  Cell/*@<this>@*/ next;
  //@ ghost seq<option<int>> history;
  //@ private resource state(frac p) = Perm(value, p) ** next?.state(p) ** this.state@Base(p);
  //@ group resource share(frac p);
  //@ witness state(*);
  //@ requires n > 0;
  //@ ghost void lemma(int n) { if (n > 1) lemma(n - 1); Cell<this> c = next; }

  /*@ requires [1\2]state(write); ensures untouched(state(1\2));
      also requires none == 0; signals (Error e) false; @*/
  public /*@ pure @*/ int get() throws Error { return value; }

  //@ given int k; yields int r;
  //@ context_everywhere \array(a, k) ** (\forall* int i; 0 <= i && i < k; Perm({: a[i] :}, write));
  void fill(int[] a) {
    Cell/*@<this>@*/ c = new Cell/*@<this>@*/() /*@ given {k = 1} @*/;
    //@ label start;
    //@ loop_invariant \old[start](value) == |history|; decreases assume;
    outer: for (int i = 0; i < a.length; i++) /*@ context Value(a[*]); @*/ {
      //@ send s, 1: Perm(a[i], 1); recv s;
      a[i] = /*@ with unfold state(1); @*/ c.get() /*@ yields {r = r} then { fold state(1); } @*/;
    }
    //@ package state(1) -* share(1) { use value > 0; open state@Cell(1); }
    /*@ frame requires true; { @*/ value++; /*@ } @*/
    /*[/expect assertFailed:false]*/
    //@ assert (\let int z = 1; \Unfolding state(1) \in z \in set<int>{x + 1 | int x <- {0 .. 3}; true});
    /*[/end]*/
  }
}`;

export const PVL_SAMPLE = `
enum Colour { Red, Green, }
requires |xs| > 0; pure T first<T>(seq<T> xs) = xs[0];
lock_invariant Perm(x, 1);
class Box<T> {
  int x, y;
  final T content;
  inline resource whole() = Perm(x, write);
  pure int right+(int n) = n;
  ensures committed(this);
  constructor(int n) { x = n; commit this; }
  context Perm(y, 1);
  run { y++; }
  static void main(int n, int[n] a, Box<int> other) {
    map<int, bool> m = map<int, bool>{1 -> true} ++ (2, false);
    float32 f = 1.5f;
    fork other; join other; lock other; wait other; notify other; unlock other;
    if (*) goto done; else other.put<int>(1) given {k = unfolding whole() in x};
    loop_invariant i in [0 .. n]; for (int i = 0 .. n) a[i] = 2 ^^ i;
    for (int i = 0, int j = 1; i < n; i++, j = j + 1) { [/expect false] refute true; [/end] }
    invariant inv(Perm(x, 1)) {
      parallel {
        par one(int t = 0 .. n) context Perm(a[t], 1); { atomic(inv) { x = 1; } barrier(one; inv) { requires true; } }
        sequential { par { } par two ensures true; { barrier(two) ensures true; { } } }
      }
    }
    label done;
  }
}`;
