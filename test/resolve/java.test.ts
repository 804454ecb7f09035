/** Java's names, overloads and types: each valid program has a twin that is refused. */

import { describe, expect, it } from "vitest";
import { errorsOf, inMethod, nodes, resolve, twins } from "./support.js";

describe("types", () => {
  twins("narrows a constant that fits", inMethod("byte b = «127¦128»;"), "expected `byte`, found `int`");
  twins(
    "folds constant variables",
    inMethod("«final ¦»int k = 5; short x = k + K;", "static final int K = 2;"),
    "expected `short`",
  );
  twins("checks the range of literals", inMethod("i = «-¦»2147483648;"), "too large");
  twins("boxes without widening", inMethod("Long x = «l¦i»;"), "expected `Long`, found `int`");
  twins("keeps arrays of primitives apart", inMethod("«int¦long»[] b = a;"), "expected `long[]`");
  twins("initialises nested arrays", inMethod("int[][] g = {{1}, «{}¦2»};"), "expected `int[]`");
  twins("refuses impossible casts", inMethod("Integer x = (Integer) «o¦s»;"), "cannot be cast");
  twins(
    "reads a field in the initialiser of its namesake",
    inMethod("int x = x;", "«int x;¦»"),
    "`x` has no value yet",
  );
  twins("infers var", inMethod("var x = «i¦null»;"), "cannot be inferred");
  twins("types conditionals", inMethod("char c = i > 0 ? 'a' : «98¦i»;"), "expected `char`");
  twins(
    "types switch expressions",
    inMethod('i = switch (s) { case "a" -> 1; «default -> { yield 2; }¦» };'),
    "does not cover",
  );
  twins("switches on enums", inMethod("switch (E.A) { case «B¦C»: break; }", "enum E { A, B }"), "the constant `C`");
  twins("scopes pattern variables", inMethod("if (!(o instanceof String t)) «return¦i++»; s = t;"), "the name `t`");
  twins("walks arrays", inMethod("for («long¦short» x : a) i++;"), "expected `short`");
  twins(
    "catches exceptions",
    inMethod("try { i++; } catch (Error | «Exception¦String» e) { o = e; }"),
    "expected `Throwable`",
  );
  twins("finds labels", inMethod("outer: for (;;) { while (true) continue «outer¦outre»; }"), "did you mean `outer`?");
  twins("refuses a second local of one name", inMethod("int «j¦i» = 0;"), "already declared");
});

describe("generics", () => {
  const box = "static class Box<V> { V v; Box(V v) { this.v = v; } } static <U> U id(U u) { return u; }";
  twins("infers a diamond", inMethod("Box<String> b = new Box<>(«s¦i»);", box), "found `Box<Integer>`");
  twins("infers a method's variable", inMethod("s = id(«s¦o»);", box), "expected `String`, found `Object`");
  twins(
    "reads through a wildcard",
    inMethod("Box<? «extends¦super» String> b = new Box<String>(s); s = b.v;", box),
    "found `Object`",
  );
  twins("erases raw types", inMethod("Box b = new Box<>(s); «o¦s» = b.v;", box), "found `Object`");
  twins("checks bounds", inMethod("f(«i¦s»);", "<N extends Number> void f(N n) {}"), "cannot be called");

  it("casts a generic result only where the erasure will not do", () => {
    const conversions = (body: string): unknown[] => nodes(inMethod(body, box), "convert").map((it) => it.conversion);
    expect(conversions("s = id(s);")).toEqual(["erasure"]);
    expect(conversions("o = id(s); id(s);")).toEqual([]);
  });
});

describe("classes", () => {
  twins("finds inheritance cycles", "class A extends B {} class B «¦extends A» {}", "`A` inherits from itself");
  twins(
    "needs abstract methods implemented",
    "interface I { «default void f() {}¦void f();» } class A implements I {}",
    "must implement `f()`",
  );
  twins("checks overriding", "class A { «¦final» void f() {} } class B extends A { void f() {} }", "that one is final");
  twins("calls super() implicitly", "class A { A(«¦int x») {} } class B extends A {}", "cannot be called");
  twins("guards final fields", "class A { final int x; «A()¦void f()» { x = 1; } }", "the final field `x`");
  twins("keeps this out of static code", "class A { int x; «¦static» int f() { return x; } }", "not static");
  twins("keeps this out of super(...)", "class A { int x; A(int y) {} A() { this(«1¦x»); } }", "before its superclass");
  twins(
    "refuses ambiguous calls",
    inMethod("f(i, «l¦i»);", "void f(int x, long y) {} void f(long x, int y) {}"),
    "ambiguous",
  );
  twins("imports static members", `«import static java.lang.Integer.*;¦» ${inMethod("i = MAX_VALUE;")}`, "`MAX_VALUE`");
  twins("suggests a name", inMethod("«count¦cuont»++;", "int count;"), "did you mean `count`?");

  it("prefers widening to boxing, and boxing to variable arguments", () => {
    const members = "int f(long x) { return 0; } char f(Integer x) { return 0; } byte f(int... x) { return 0; }";
    const calls = nodes(inMethod("f(i); f((Integer) o); f(i, i); f();", members), "call");
    expect(calls).toMatchObject(["int", "char", "byte", "byte"].map((name) => ({ type: { name } })));
  });

  it("says how each call is bound", () => {
    const text =
      "class A { void f() {} } class B extends A { private void g() {} static void h() {} void m() { f(); super.f(); g(); h(); } }";
    expect(nodes(text, "call").map((it) => it.dispatch)).toEqual(["virtual", "super", "private", "static"]);
  });

  it("knows what a method overrides, through type arguments", () => {
    const { classes } = resolve(
      "interface I<X> { void f(X x); } class A implements I<String> { public void f(String s) {} void f(Integer i) {} }",
    );
    expect(classes[1]?.methods().map((method) => method.overrides().length)).toEqual([1, 0]);
  });

  it("sees other packages only through imports", () => {
    const other = "package p; public class A { public static class B {} }";
    expect(errorsOf(resolve([other, "import p.A.B; class C { B b; p.A a; }"]))).toEqual([]);
    expect(errorsOf(resolve([other, "class C { A a; }"]))).toEqual(["invalid: cannot find the type `A`"]);
  });

  it("creates enum constants only where that runs some code", () => {
    const { classes } = resolve("enum A { X, Y } enum B { X(1), Y(2); B(int n) {} }");
    expect(classes.map((symbol) => symbol.staticInitializer().statements.length)).toEqual([0, 2]);
  });

  it("warns of an import that leads nowhere", () => {
    expect(errorsOf(resolve("import p.Q; class A {}"))).toEqual(["warning: cannot find `p.Q`"]);
  });

  it("reports each method's error", () => {
    expect(errorsOf(resolve("class A { void f() { x++; } void g() { y++; } }"))).toHaveLength(2);
  });
});

describe("what is not handled", () => {
  it.each([
    ["lambda expressions", inMethod("Runnable r = () -> {};")],
    ["method references", inMethod("Runnable r = this::m;")],
    ["anonymous classes", inMethod("o = new Object() {};")],
    ["local classes", inMethod("class L {}")],
    ["inner classes", "class A { class B {} }"],
    ["records", "record R(int x) {}"],
    ["try-with-resources", inMethod("try (AutoCloseable c = null) {}")],
    ["`java.time.Clock`, for which", "import java.time.Clock; class A { Clock c; }"],
    ["the method `java.lang.String.stripIndent`, for which", inMethod("s.stripIndent();")],
  ])("%s", (name, text) => {
    expect(errorsOf(resolve(text))).toEqual([expect.stringContaining(`unsupported: ${name}`)]);
  });
});
