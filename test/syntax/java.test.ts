import { describe, expect, it } from "vitest";
import { JAVA_SAMPLE } from "./samples.js";
import { expression, inMethod, members, problems, shape, statements, unit } from "./support.js";

describe("expressions", () => {
  it.each([
    ["a - b - c * d", "-(-(a, b), *(c, d))"],
    ["a || b && c | d ^ e & f == g", "||(a, &&(b, |(c, ^(d, &(e, ==(f, g))))))"],
    ["a >> b >= c >>> d", ">=(>>(a, b), >>>(c, d))"],
    ["a = b >>= c", "assign(a, >>(b, c))"],
    ["a ? b : c ? d : e", "conditional(a, b, conditional(c, d, e))"],
    ["f(a < b, c > d)", "call(<(a, b), >(c, d))"],
    ["(a) - b", "-(parenthesized(a), b)"],
    ["(int) -b + c", "+(cast(int, -(b)), c)"],
    ["(A) (b).c", "cast(A, select(parenthesized(b)))"],
    ["(a & b) + c", "+(parenthesized(&(a, b)), c)"],
    ["(List<A>) b", "cast(named(A), b)"],
    ["a + b instanceof C == d", "==(instanceof(+(a, b), C), d)"],
    ["-a++", "-(++(a))"],
    ["a ? x -> x : y -> y + 1", "conditional(a, lambda(x), lambda(+(y, 1)))"],
    ["a.B[].class", "class-literal(array(named(a)))"],
    ["new int[] {1}[0]", "index(new-array(array(int), braces(1)), 0)"],
  ])("reads %s", (code, expected) => {
    expect(shape(expression(code))).toBe(expected);
  });
});

describe("statements", () => {
  it.each([
    ["a<b> c;", "variables"],
    ["a.b[] c = {};", "variables"],
    ["a[b] = c;", "expression"],
    ["record R() {}", "local-class"],
    ["record = sealed - yield;", "expression"],
    ["yield++;", "expression"],
    ["yield ++a;", "yield"],
    ["for (int a[] : b) ;", "for-each"],
    ["for (int a = b ? c : d; ; ) ;", "for"],
    ["<T>this(1);", "constructor-call"],
    ["this.a();", "expression"],
  ])("takes %s for %s", (code, kind) => {
    expect(statements(code)).toMatchObject([{ kind }]);
  });

  it("gives an `else` to the nearest `if`", () => {
    expect(statements("if (a) if (b) f(); else g();").map(shape)).toEqual([
      "if(a, if(b, expression(f()), expression(g())))",
    ]);
  });

  it("does not take the arrow of a case for a lambda", () => {
    expect(expression("switch (a) { case B -> c; }")).toMatchObject({
      cases: [{ arrow: true, labels: [{ kind: "identifier" }], body: [{ kind: "yield" }] }],
    });
  });
});

describe("declarations", () => {
  it("reads every form of class", () => {
    const parsed = unit(JAVA_SAMPLE);
    const forms = ["interface", "record", "class", "enum", "annotation", "class"];
    expect(parsed.declarations).toMatchObject(forms.map((form) => ({ form })));
    expect(parsed.imports).toMatchObject([
      { static: false, onDemand: true },
      { static: true, onDemand: false },
    ]);
    expect(parsed.typeAnnotations).toHaveLength(1);
  });

  it("gives each variable its own brackets", () => {
    expect(members("class A { int a[], b; }")).toMatchObject([
      { declarators: [{ type: { kind: "array" } }, { type: { kind: "primitive" } }] },
    ]);
  });

  it("reads a module", () => {
    const { module } = unit("open module a.b { requires transitive c; requires transitive; exports d to e, f; }");
    expect(module).toMatchObject({
      open: true,
      directives: [{ flags: [{ text: "transitive" }] }, { flags: [] }, { targets: { length: 2 } }],
    });
  });
});

describe("errors", () => {
  it("reports each once and carries on", () => {
    const text = `class A {
      int a = ;
      void m() {
        f(1 2);
        if (a +) { g(); } else { h(); }
        int b = 1
        for (int i = 0; i < ; i++) { }
        a + b;
      }
      void n(int) { }
      public public int c;
    }`;
    expect(problems(text)).toEqual([
      "invalid at «;»: expected an expression, found `;`",
      "invalid at «2»: expected `,` or `)`, found `2`",
      "invalid at «)»: expected an expression, found `)`",
      "invalid at «1»: expected `;` after this",
      "invalid at «;»: expected an expression, found `;`",
      "invalid at «a + b»: this expression is not a statement",
      "invalid at «)»: expected a name, found `)`",
      "invalid at «public»: the modifier `public` is repeated",
    ]);
  });

  it("reports the end of the file once", () => {
    expect(problems("class A { void m() { if (a) {")).toEqual([
      "invalid at «»: expected `}`, found the end of the file",
    ]);
  });

  it.each([
    ["if (a) int b;", "a declaration is not allowed here"],
    ["try { }", "`catch` or `finally`"],
    ["static int a;", "cannot be `static`"],
    ["void a;", "cannot be `void`"],
    ["a = b > > c;", "expected an expression"],
    ["switch (a) { case 1: case 2 -> f(); }", "cannot mix"],
    ["switch (a) { default: default: }", "already has a `default`"],
    ["class B { C() {} }", "needs a return type"],
    ["switch (a) { case B b -> f(); }", "unsupported at «B»: patterns in `case` labels"],
  ])("refuses %s", (code, message) => {
    expect(problems(inMethod(code))).toEqual([expect.stringContaining(message)]);
  });
});
