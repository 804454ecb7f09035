/** Two programs that between them use most of the grammar. */

export const JAVA_SAMPLE = `
@Deprecated package shop.orders;
import java.util.*;
import static java.lang.Math.max;

sealed interface Shape permits Circle, Square { default int sides() { return 0; } }
record Circle<T>(@Size(min = 1, tags = {"a", @B}) double radius, T... rest) implements Shape {
  Circle { assert radius > 0 : "empty"; }
}
non-sealed class Square implements Shape {}
enum Coin { SMALL(1) { int worth() { return 2; } }, LARGE,; Coin() { this(0); } Coin(int n) {} }
@interface Size { int min() default 0; String[] tags() default {}; }

public abstract class Order<K extends Comparable<? super K> & Cloneable> extends Base<K>.Inner {
  static int counts[][] = {{1, 2,}, {}}, total;
  static { total = 1; }
  { total >>>= 2; }
  <T> Order(Base<K> base) { base.<T>super(); }
  abstract int legacy(Order<K> this, final int a[])[] throws E, F;
  synchronized void run(Map<K, List<int[]>> map) {
    outer: for (int i = 0, j = 1; i < j; i++, j--) { do continue outer; while (i >= j); }
    for (final var key : map.keySet()) if (key instanceof final String s && s != null) break; else ;
    int size = switch (total) { case 1, 2 -> 3; case 4 -> throw new E(); default -> { yield (int) 5L; } };
    switch (size) { case 0: case 1: size++; default: }
    try (var in = open(); out) { Order.super.run(); } catch (final E | F e) { } finally { }
    Runnable r = (Runnable & Cloneable) () -> {}, s = Order.this::run, t = int[]::new, u = List<K>::size;
    class Local { Object o = new Object() { int x; }, p = o.new Inner<>(); }
    synchronized (int.class) { total = new int[size][].length + Order.<K>count(x -> x, (a, b) -> a); }
    List<@Size String> names = null;
  }
}`;

export const ANNOTATED_SAMPLE = `
//@ import shop.ghosts.*;
/*@
inductive tree<t> = | leaf | node(tree<t> left, t, tree<t>);
abstract_type token;
fixpoint int size<t>(tree<t> x) { switch (x) { case leaf: return 0; case node(l, v, r): return size(l) + size(r); } }
fixpoint_auto int down(int n) decreases n; { return n <= 0 ? 0 : down(n - 1); }
fixpoint fixpoint(int, int) chosen(predicate(int; int) p);
predicate cell(Cell c; int v) = [1/2]c.value |-> v &*& forall_(int i; i < v || true); // a comment
copredicate forever(int, int);
predicate_family held(Class c)(Object o; int v);
predicate_family_instance held(Cell.class)(Cell c; int v) = cell(c, v);
predicate_ctor guarded(Cell c)(;) = cell(c, _) /* another */;
typedef lemma void step<t>(t x)(int y); requires true; ensures true;
lemma_auto(size(x)) void positive<t>(tree<t> x); requires true; ensures 0 <= size(x);
lemma void once(step *s) nonghost_callers_only : step<int>(x) requires emp; ensures emp; terminates; {
  predicate local() = true;
  lemma void inner() requires true; ensures true; {}
  produce_lemma_function_pointer_chunk(inner) : step<int>(1)(y) { call(); } { duplicate_lemma_function_pointer_chunk(step); }
  while (true) invariant true; decreases 1; {}
}
@*/
class Cell {
  int value;
  //@ static final list<int> history = {1, 2};
  //@ private predicate valid(int v) = value |-> v;
  /*@ lemma void peek() requires valid(?v); ensures valid(v); { open valid(_); close [1r]this.valid(Cell.class)(v); } @*/
  native int read(); //@ requires true;
  //@ ensures true;
  int set(int[] a) throws E /*@ ensures false; @*/
  //@ requires a[0..a.length] |-> ?vs;
  //@ ensures a[..] |-> vs;
  //@ terminates;
  {
    for (;;) /*@ requires true; @*/ /*@ ensures true; @*/ /*@ decreases 1; @*/ { /*@ recursive_call(); @*/ }
    //@ split_fraction cell(this, _) by 1/4; merge_fractions cell(this, _); leak [_]cell(this, _); invariant true;
    return /*@ truncating @*/ (value + 1);
    //@ assert (f)(1) == nil<int>;
  }
}`;
