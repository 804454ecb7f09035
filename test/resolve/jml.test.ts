/** Java with VerCors' annotations: what resolves, and what is refused. */

import { describe, expect, it } from "vitest";
import { collect, methodOf, twins } from "./jml-support.js";

const java = twins.bind(undefined, "java");

function inClass(members: string): string {
  return `class C { int x; ${members} }`;
}

function inBody(body: string, members = ""): string {
  return inClass(`${members} void m(int i, int[] a) { ${body} }`);
}

function requiring(clause: string): string {
  return inClass(`/*@ resource p() = Perm(x, 1); @*/ /*@ ${clause} @*/ int m(int i, int[] a);`);
}

describe("resources", () => {
  java("are not negated", requiring("requires «¦!»Perm(x, 1);"), "a resource cannot stand here");
  java("are no premises", requiring("requires «i > 0¦p()» ==> Perm(x, 1);"), "a resource cannot stand here");
  java("are no disjuncts", requiring("requires p() «&&¦||» i > 0;"), "a resource cannot stand here");
  java(
    "need the starred quantifier",
    requiring("requires (\\forall«*¦» int k = 0 .. i; Value(a[k]));"),
    "a resource cannot",
  );
  java("are for locations", requiring("requires Perm(«x¦i», 1);"), "expected a field or an array element");
  java(
    "are not for final fields",
    inClass("«¦final» int y = i(); int i(); /*@ requires Perm(y, 1); @*/ void m();"),
    "is final",
  );
  java("`AutoValue` is for contracts", inBody("/*@ assert «Value¦AutoValue»(x); @*/"), "`AutoValue` stands only");

  it("are split from the conditions around them", () => {
    const { jml } = methodOf(
      "java",
      requiring("requires i > 0 && i < 9; requires i > 0 ==> p(); requires Perm(a[*], 1);"),
    );
    expect(jml?.contract().requires.map(({ kind }) => kind)).toEqual(["pure", "conditional", "each"]);
  });

  it("take `/` for the division of integers", () => {
    const { jml } = methodOf("java", requiring("requires Perm(x, 1/2);"));
    expect(jml?.contract().requires).toMatchObject([{ amount: { kind: "constant", value: 0n } }]);
  });
});

describe("contracts", () => {
  java("`\\result` is for postconditions", requiring("«ensures¦requires» \\result > 0;"), "`\\result` stands only");
  java(
    "`yields` is not known before",
    requiring("yields int r; «ensures¦requires» r > 0;"),
    "cannot find the name `r`",
  );
  java(
    "clauses suit their place",
    requiring("«requires¦loop_invariant» true;"),
    "cannot have a `loop_invariant` clause",
  );
  java("`signals` names an exception", requiring("signals («Exception¦String» e) true;"), "expected `Throwable`");
  java(
    "a constructor has no object yet",
    inClass("/*@ «ensures¦requires» Perm(x, 1); @*/ C() {}"),
    "cannot be used before",
  );
  java(
    "a label comes before its use",
    inBody("/*@ «label l;¦» assert \\old[l](i) == i; «¦label l;» @*/"),
    "the label `l`",
  );
  java(
    "`given` names a parameter",
    inBody("n() /*@ given {«g¦h» = 1} @*/;", "/*@ given int g; @*/ void n();"),
    "`given` parameter `h`",
  );

  it("keep their order, and hand `context_everywhere` to loops", () => {
    const text = "/*@ requires 1 < i; context 2 < i; context_everywhere 3 < i; ensures 4 < i; @*/";
    const method = methodOf(
      "java",
      inClass(`${text} void m(int i) { /*@ loop_invariant 5 < i; @*/ while (i > i) {} }`),
    );
    expect(collect(method.jml?.contract().requires, "value")).toEqual([3n, 1n, 2n]);
    expect(collect(method.jml?.contract().ensures, "value")).toEqual([3n, 2n, 4n]);
    expect(collect(method.body(), "value")).toEqual([3n, 5n]);
  });
});

describe("iteration contracts", () => {
  java(
    "send only forwards",
    inBody("/*@ context true; @*/ for (int k = 0; k < i; k++) { /*@ send s, «1¦0»: true; @*/ }"),
    "later iteration",
  );
  java(
    "need a loop that counts by one",
    inBody("/*@ context true; @*/ for (int k = 0; k < i; k += «1¦2») {}"),
    "not of the form",
  );

  it("leave an outer counter at its last value", () => {
    const body = methodOf("java", inBody("/*@ context true; @*/ for (i = 0; i < a.length; i++) {}")).body();
    const last = { target: { variable: { role: "parameter" } }, value: { whenTrue: { kind: "arrayLength" } } };
    expect(body?.statements).toMatchObject([{ statements: [{ form: "iterations" }, { expression: last }] }]);
  });
});

describe("predicates", () => {
  const base = "class A { /*@ resource p(int a) = true; @*/ }";
  java(
    "are extended with more parameters",
    `${base} class B extends A { /*@ resource p(«int¦boolean» a, int b) = true; @*/ }`,
    "same parameter types",
  );
  java(
    "are qualified by a superclass",
    `${base} class B {} class D extends A { /*@ requires p@«A¦B»(1); @*/ void m(); }`,
    "or a superclass",
  );
  java("need a body to be folded", inBody("/*@ fold p(); @*/", "/*@ resource p()« = true¦»; @*/"), "is abstract");
  java(
    "may hide their body",
    "class A { /*@ «¦private» resource p() = true; @*/ } class B { void m(A a) { /*@ fold a.p(); @*/ } }",
    "is private",
  );
  java(
    "are not inline and recursive",
    inClass("/*@ inline resource p() = q(); «¦inline» resource q() = p(); @*/"),
    "contains itself",
  );
  java(
    "need an object",
    inClass("/*@ «static¦» resource p() = true; requires p(); @*/ static void m();"),
    "is not static",
  );
});

describe("purity", () => {
  java(
    "a contract calls only what is pure",
    inClass("/*@ «pure¦» @*/ int f() { return 1; } /*@ requires f() > 0; @*/ void m();"),
    "not pure",
  );
  java(
    "a pure method writes no field",
    inClass("/*@ pure @*/ int f(int y) { «y¦x» = 1; return y; }"),
    "only its own variables",
  );
  java(
    "a function keeps its permissions",
    inClass("/*@ «requires¦ensures» Perm(x, 1); pure int f() = 1; @*/"),
    "cannot ensure one",
  );
  java(
    "an override stays pure",
    "class A { /*@ pure @*/ int f() { return 1; } } class B extends A { /*@ «pure¦» @*/ int f() { return 2; } }",
    "that one is pure",
  );

  it("a pure method becomes an expression", () => {
    const { jml } = methodOf("java", inClass("/*@ pure @*/ int m(int i) { int r = 0; if (i > 0) r++; return r; }"));
    expect(jml?.definition()).toMatchObject({
      form: "let",
      body: { kind: "conditional", whenTrue: { form: "let" }, whenFalse: { kind: "variable" } },
    });
  });
});

describe("ghost code", () => {
  java("is not read by real code", inBody("/*@ ghost int g = 0; @*/ i = «i¦g»;"), "real code cannot use it");
  java(
    "is not called by real code",
    inBody("«/*@ ghost g(); @*/¦g();»", "/*@ ghost void g() {} @*/"),
    "real code cannot call it",
  );
  java("writes no real field", inBody("/*@ ghost «g¦x» = 1; @*/", "/*@ ghost int g; @*/"), "the real field `x`");
  java(
    "writes only its own arrays",
    inBody("/*@ ghost int[] g = «new int[1]¦a»; ghost g[0] = 1; @*/"),
    "an array element",
  );
  java(
    "keeps its arrays",
    inBody("/*@ ghost int[] g = {1}; «¦ghost g = a;» ghost g[0] = 1; @*/"),
    "cannot be given another",
  );
  java("takes only variables that are done with", inBody("/*@ ghost i = 1; @*/ x = «1¦i»;"), "real code cannot use it");
  java("takes no variable in a loop", inBody("«if¦while» (i > 0) { /*@ ghost i = 0; @*/ }"), "the real variable `i`");
  java(
    "does not jump out",
    inBody("while (i > 0) { /*@ ghost «while¦if» (true) break; @*/ }"),
    "would leave the annotation",
  );
  java(
    "receives what is yielded",
    inBody("/*@ ghost int g; @*/ n() /*@ yields {«g¦i» = r} @*/;", "/*@ yields int r; @*/ void n();"),
    "the real variable `i`",
  );
});

describe("value parameters", () => {
  const cell = "/*@ given Object owner; @*/ class Cell {}";
  java("are given at `new`", `${cell} class D { Object o = new Cell«/*@<this>@*/¦»(); }`, "needs arguments");
  java("have their types", `${cell} class D { Cell/*@<«this¦1»>@*/ c; }`, "expected `Object`");
  java("never change", `${cell} class D { void m(Object o) { Cell/*@<o>@*/ c; «¦o = null;» } }`, "never change");
});
