import { describe, expect, it } from "vitest";
import { ANNOTATED_SAMPLE } from "./samples.js";
import { assertion, expression, inMethod, members, problems, shape, statements, unit } from "./support.js";

describe("assertions", () => {
  it.each([
    ["a.f |-> ?v &*& v > 0 &*& emp", "star(points-to(select(a), ?v), >(v, 0), emp)"],
    ["a &*& c ? x : y &*& z", "star(a, conditional(c, x, star(y, z)))"],
    ["[?f]a.g |-> _ &*& [1/2]p()", "star(scaled(?f, points-to(select(a), _)), scaled(/(1, 2), p()))"],
    ["a[0..n] |-> cons(?h, _)", "points-to(slice(a, 0, n), call(?h, _))"],
    ["(f)(x)(y)", "apply(apply(parenthesized(f), x), y)"],
    ["held(A.class)(o)", "apply(call(class-literal(A)), o)"],
    ["(real)(x) / 2", "/(cast(real, parenthesized(x)), 2)"],
    ["(a * b) - c", "-(parenthesized(*(a, b)), c)"],
    ["nil<list<int>> == f<t>(x)", "==(identifier(named(int)), call(t, x))"],
    ["p(a < b, c > d)", "call(<(a, b), >(c, d))"],
    ["a < b >> (c)", "<(a, >>(b, parenthesized(c)))"],
    ["p(^o, {1, 2}, @q)", "call(widened(o), braces(1, 2), @q)"],
    ["switch (xs) { case nil: return a; case cons(h, _): return b &*& c; }", "match(xs, a, star(b, c))"],
  ])("reads %s", (code, expected) => {
    expect(shape(assertion(code))).toBe(expected);
  });

  it("applies `truncating` to one operand of real code", () => {
    expect(shape(expression("/*@ truncating @*/ (byte) a + b"))).toBe("+(truncating(cast(byte, a)), b)");
  });
});

describe("declarations", () => {
  it("reads every form", () => {
    const { imports, declarations } = unit(ANNOTATED_SAMPLE);
    expect(imports).toMatchObject([{ ghost: true }]);
    expect(declarations).toMatchObject([
      { kind: "inductive", cases: [{ slots: [] }, { slots: { length: 3 } }] },
      { kind: "abstract-type" },
      { kind: "fixpoint", auto: false },
      { kind: "fixpoint", auto: true, decreases: { kind: "identifier" } },
      { kind: "fixpoint", returnType: { kind: "fixpoint-type" }, body: undefined },
      { kind: "predicate", inputCount: 1 },
      { kind: "predicate", coinductive: true, inputCount: undefined },
      { kind: "predicate-family" },
      { kind: "predicate-family-instance", indices: [{ kind: "class-literal" }] },
      { kind: "predicate-constructor", inputCount: 0 },
      { kind: "lemma-type", captured: [{ name: { text: "x" } }], parameters: [{ name: { text: "y" } }] },
      { kind: "lemma", trigger: { kind: "call" }, body: undefined },
      {
        kind: "lemma",
        parameters: [{ type: { kind: "pointer" } }],
        contract: { functionType: { args: [{ text: "x" }] } },
      },
      {
        members: [
          { kind: "fields", ghost: false },
          { kind: "fields", ghost: true },
          { kind: "instance-predicate" },
          { kind: "method", lemma: true },
          { kind: "method", contract: { requires: { value: true } }, body: undefined },
          { kind: "method", lemma: false, throws: [{ ensures: { value: false } }] },
        ],
      },
    ]);
  });

  it("reads a constructor without a body, and its contract", () => {
    expect(members("class A { A(); /*@ requires true; ensures false; @*/ }")).toMatchObject([
      { kind: "constructor", body: undefined, contract: { ensures: { value: false } } },
    ]);
  });

  it("leaves the words of the annotation language free in real code", () => {
    expect(statements("int open, lemma; close(emp); requires = truncating;")).toHaveLength(3);
  });
});

describe("ghost statements", () => {
  it("lets one run over several line annotations", () => {
    expect(statements("//@ if (a) {\n//@   open p();\n//@ }").map(shape)).toEqual(["ghost(if(a, block(open(p()))))"]);
  });

  it("keeps under an `if` the statement that Java puts there", () => {
    expect(statements("if (a) /*@ open p(); @*/ f();").map(shape)).toEqual([
      "if(a, block(ghost(open(p())), expression(f())))",
    ]);
  });

  it("does not give a real `else` to a ghost `if`", () => {
    expect(statements("if (a) /*@ if (b) g(); @*/ f(); else h();")).toMatchObject([
      { whenFalse: { kind: "expression" } },
    ]);
  });
});

describe("errors", () => {
  it.each([
    [inMethod("//@ asert x == 1;"), "expected `;`, found `==`"],
    [inMethod("//@ assert x == 1"), "expected `;` after this"],
    [inMethod("//@ open p;"), "expected a predicate"],
    [inMethod("//@ requires true;"), "belongs between the header"],
    [inMethod("f(a /*@ , b @*/);"), "an annotation is not allowed here"],
    [inMethod("x = /*@ 1 @*/;"), "an annotation is not allowed here"],
    [inMethod("//@ if (a)\nf();"), "found the end of the annotation"],
    [inMethod("/*@ if (a) { @*/ f(); /*@ } @*/"), "found the end of the annotation"],
    [inMethod("while (a) /*@ invariant b; invariant c; @*/ {}"), "a loop has one `invariant`"],
    ["class A { void m() /*@ require a; ensures b; @*/ {} }", "an annotation is not allowed here"],
    ["class A { void m() /*@ requires a; @*/ {} }", "expected `ensures`"],
    ["class A { void m() /*@ requires a; requires b; ensures c; @*/ {} }", "one `requires` clause"],
    ["class A { void m() /*@ nonghost_callers_only requires a; ensures c; @*/ {} }", "only a lemma"],
    ["interface A { void m() /*@ requires a; ensures c; @*/; }", "comes before its contract"],
    ["class A { /*@ fixpoint int f() { return 1; } @*/ }", "not allowed inside a class"],
    ["//@ predicat p() = true;", "expected a declaration"],
  ])("refuses %j", (text, message) => {
    expect(problems(text)[0]).toMatch(/^invalid/);
    expect(problems(text)[0]).toContain(message);
  });

  it("names shared boxes as unsupported", () => {
    expect(problems("/*@ box_class b() { invariant true; } @*/")).toEqual([
      "unsupported at «box_class»: shared boxes (`box_class`)",
    ]);
  });

  it.each([
    "class A { /*@ requires x > 0; ensures \\result > 0; @*/ int m(int x) { return x; } }",
    "class A { /*@ context Perm(f, 1) ** f > 0; */ void m() { } }",
    inMethod("//@ loop_invariant i >= 0;\nwhile (a) {}"),
  ])("recognises VerCors' dialect in %j", (text) => {
    expect(problems(text)).toEqual([expect.stringMatching(/^unsupported .*VerCors' annotation dialect$/)]);
  });
});
