import { describe, expect, it } from "vitest";
import { textOf } from "../../src/source/span.js";
import { detectDialect } from "../../src/syntax/dialect.js";
import type { ParsedJava } from "../../src/syntax/java/parse.js";
import type { Member } from "../../src/syntax/java/tree.js";
import type { Statement } from "../../src/syntax/tree.js";
import { JML_SAMPLE, PVL_SAMPLE } from "./jml-samples.js";
import { ANNOTATED_SAMPLE } from "./samples.js";
import { inMethod, parseJml, parsePvlText, shape } from "./support.js";

function members({ unit, diagnostics }: ParsedJava): readonly Member[] {
  expect(diagnostics.map(({ message }) => message)).toEqual([]);
  return unit.declarations.flatMap((declaration) => (declaration.kind === "class" ? declaration.members : []));
}

function body(parsed: ParsedJava): readonly Statement[] {
  const [method] = members(parsed);
  return method?.kind === "method" ? (method.body?.statements ?? []) : [];
}

function shapes(parsed: ParsedJava): string {
  return body(parsed).map(shape).join("; ");
}

function firstProblem({ diagnostics: [first] }: ParsedJava): string {
  return `${first?.kind}: ${first?.message}`;
}

describe("expressions", () => {
  it.each([
    ["a ** b && c ==> d -* e", "==>(&&(**(a, b), c), -*(d, e))"],
    ["a || b ==> c ? d : e", "conditional(==>(||(a, b), c), d, e)"],
    ["1\\n + 1\\2", "+(\\(1, n), \\(1, 2))"],
    ["a :: b :: c ++ d \\in e", "\\in(::(a, ::(b, ++(c, d))), e)"],
    ["(a) \\in b", "\\in(parenthesized(a), b)"],
    ["|a|==|b| + |f(|c|)|", "==(size(a), +(size(b), size(call(size(c)))))"],
    ["[p]q() ** [p][0] == [p]", "**(scale(p, q()), ==(index(collection(p), 0), collection(p)))"],
    ["a[1..][..2][i -> f(x)]", "update(slice(slice(a, 1), 2), i, call(x))"],
    ["m ++ (k, v)", "update(m, k, v)"],
    ["[t:int] == b{1} + {0..n}", "==(collection(int), +(collection(1), range(0, n)))"],
    ["x?.p(1) ** x.p@C()", "**(null-safe(call(x, 1)), qualified-predicate(call(x)))"],
    ["a \\ispartof b ** c", "**(\\ispartof(a, b), c)"],
    ["\\unfolding [p]q() \\in a \\in b", "unfolding(scale(p, q()), \\in(a, b))"],
    ["(∃ int i = 0..n; {:<1: f(i) :})", "quantifier(int, 0, n, trigger(call(i)))"],
    ["(\\forperm C c \\in c.f; false)", "forperm(C, select(c), false)"],
    ["Perm(a[*], read) ** `Perm`(`read`)", "**(Perm(index(a, *), read), call(`read`))"],
    ["A<int>.f(a < b, c > d)", "call(identifier(int), <(a, b), >(c, d))"],
  ])("reads %s alike in Java and PVL", (text, expected) => {
    expect(shapes(parseJml(inMethod(`//@ assert ${text};`)))).toBe(`ghost(assert(${expected}))`);
    expect(shapes(parsePvlText(inMethod(`assert ${text};`)))).toBe(`assert(${expected})`);
  });

  it("reads `->` as a null-safe call in Java", () => {
    expect(shapes(parseJml(inMethod("//@ fold x->p();")))).toBe("ghost(fold(null-safe(call(x))))");
  });

  it.each([
    ["x = f() /*@ then assert a; @*/;", "assign(x, then(f(), assert(a)))"],
    ["x = o.f() /*@ then assert a; @*/;", "then(assign(x, call(o)), assert(a))"],
    ["/*@ with assert a; @*/ f() /*@ given {k = 1} @*/;", "with(assert(a), ghost-arguments(f(), 1))"],
  ])("places the ghost code of %s", (text, expected) => {
    expect(shapes(parseJml(inMethod(text)))).toBe(`expression(${expected})`);
  });
});

describe("annotations", () => {
  it.each(["/*@ assume a; */", "/*@\n  @ assume\n  @ a;\n  @*/", "/* @assume a; */", "// @ assume a; // why"])(
    "finds one in %j",
    (text) => expect(shapes(parseJml(inMethod(text)))).toBe("ghost(assume(a))"),
  );

  it("leaves Javadoc and real code alone", () => {
    expect(shapes(parseJml(inMethod("/**\n @param a\n*/ /*@ assume a; // why */ fold(none);")))).toBe(
      "ghost(assume(a)); expression(call(none))",
    );
  });

  it("gives a loop the clauses on both sides of its header, and keeps it the body of an `if`", () => {
    const [branch] = body(parseJml(inMethod("if (c) /*@ loop_invariant a; @*/ while (c) /*@ decreases; @*/ {}")));
    expect(branch).toMatchObject({
      whenTrue: { kind: "while", specification: [{ kind: "loop_invariant" }, { kind: "decreases" }] },
    });
  });

  it("gives a contract to the method after it", () => {
    expect(members(parseJml("interface I { void a(); /*@ ensures true; pure @*/ int b(); }"))).toMatchObject([
      { specification: [], contract: undefined },
      { specification: [{ kind: "ensures" }], modifiers: { words: [{ word: "pure" }] } },
    ]);
  });

  it("does not take real code in a frame for ghost code", () => {
    expect(shapes(parseJml(inMethod("/*@ frame { @*/ x++; /*@ } frame { ghost y++; } @*/")))).toBe(
      "frame(block(expression(++(x)))); ghost(frame(block(ghost(expression(++(y))))))",
    );
  });

  it("reads the members of the sample", () => {
    expect(members(parseJml(JML_SAMPLE))).toMatchObject([
      { kind: "fields", ghost: false },
      { declarators: [{ type: { valueArguments: [{ kind: "this" }] } }] },
      { ghost: true, declarators: [{ type: { form: "type", name: "seq" } }] },
      { form: "resource", modifiers: { words: [{ word: "private" }] } },
      { form: "resource", modifiers: { words: [{ word: "group" }] }, body: undefined },
      { form: "witness" },
      { kind: "method", lemma: false, modifiers: { words: [{ word: "ghost" }] } },
      { specification: ["requires", "ensures", "also", "requires", "signals"].map((kind) => ({ kind })) },
      { kind: "method" },
    ]);
  });

  it.each([
    [inMethod("//@ x = 1;"), /^invalid: .*starts with `ghost`/],
    [inMethod("//@ loop_invariant a;\nf();"), /^invalid: .*followed by a loop/],
    [inMethod("//@ assert Perm(a);"), /^invalid: `Perm` takes 2/],
    [inMethod("//@ assert a &*& b;"), /^invalid/],
    [inMethod("/*[/expect a]*/"), /^invalid: .*no `\[\/end\]`/],
    [inMethod("/*[/end]*/"), /^invalid: .*no `\[\/expect/],
    ["class A { /*@ requires a; @*/ int x; }", /^invalid: a field cannot have a contract/],
    ["class A { /*@ ghost @*/ int x; }", /^invalid: .*inside its annotation/],
    ["class A { /*@ final @*/ int x; }", /^invalid: .*outside the annotation/],
    ["class A { void m() /*@ requires a; ensures b; @*/ {} }", /^invalid: an annotation is not allowed here/],
    ["//@ model M { }", /^unsupported: processes and models/],
    [inMethod("//@ assert \\pointer(p, 1, 1);"), /^unsupported: pointers/],
  ])("refuses %j", (text, problem) => expect(firstProblem(parseJml(text))).toMatch(problem));
});

describe("PVL", () => {
  it("comes out as a Java unit", () => {
    const parsed = parsePvlText(PVL_SAMPLE);
    expect(parsed.unit).toMatchObject({
      language: "pvl",
      dialect: "vercors",
      declarations: [{ form: "enum" }, { form: "function" }, { form: "class", specification: [{}] }],
    });
    expect(members(parsed)).toMatchObject([
      { kind: "fields", ghost: false, declarators: [{}, {}] },
      { kind: "fields" },
      { form: "resource" },
      { form: "function", name: { text: "right+" } },
      { kind: "constructor", name: { text: "Box" } },
      { form: "run" },
      { kind: "method" },
    ]);
  });

  it("refuses an empty enum", () => {
    expect(firstProblem(parsePvlText("enum E { }"))).toMatch(/^invalid: .*at least one constant/);
  });

  it("takes Java's other keywords for names, and its annotations for comments", () => {
    expect(shapes(parsePvlText(inMethod("try = default; /*@ assume false; @*/")))).toBe(
      "expression(assign(try, default))",
    );
  });

  it.each([
    ["assert x = 1;", /^invalid/],
    ["x = y++;", /^invalid/],
    ["x += 1;", /^invalid/],
    ["x = a & b;", /^invalid/],
    ["requires a; x = 1;", /^invalid: expected a loop/],
    ["communicate a.x -> b.x;", /^unsupported: choreographies/],
    ["vector<int, 2> v;", /^unsupported: vector/],
  ])("refuses %s", (text, problem) => expect(firstProblem(parsePvlText(inMethod(text)))).toMatch(problem));
});

describe("expected errors", () => {
  it.each([
    parseJml(inMethod("/*[/expect a:b]*/ f(/*[/expect c]*/ x /*[/end]*/); /*[/end]*/")),
    parsePvlText(inMethod("[/expect a:b] f(/*[/expect c]*/ x /*[/end]*/); [/end]")),
  ])("nest", ({ expectedErrors }) => {
    expect(expectedErrors.map(({ code, span }) => [code, textOf(span)])).toEqual([
      ["a:b", "f(/*[/expect c]*/ x /*[/end]*/);"],
      ["c", "x"],
    ]);
  });
});

describe("the dialect", () => {
  function detected(text: string): string {
    const found = detectDialect({ path: "A.java", text });
    if (found.kind === "mix") return `mix ${textOf(found.verifast)} ${textOf(found.vercors)}`;
    return found.kind === "one" ? `${found.dialect} ${textOf(found.span)}` : "none";
  }

  it.each([
    ["class A { /*@ requires true; @*/ void m() {} }", "vercors requires"],
    ["class A { int x; /*@ ensures true; @*/ void m() {} }", "vercors ensures"],
    ["class A { void m()\n//@ requires true;\n//@ ensures true;\n{} }", "verifast requires"],
    [inMethod("for (int i = 0; i < n; i++) /*@ requires Perm(a, 1); @*/ {}"), "vercors Perm"],
    [inMethod("//@ assert Perm(a) &*& b;"), "verifast &*&"],
    [inMethod('//@ assert a; // \\old\nf("/*@ a |-> b @*/");'), "none"],
    [inMethod("//@ assert a |-> \\old(b);"), "mix |-> \\old"],
  ])("of %j is %s", (text, expected) => expect(detected(text)).toBe(expected));

  it("of the samples is their own", () => {
    expect(detected(ANNOTATED_SAMPLE)).toMatch(/^verifast/);
    expect(detected(JML_SAMPLE)).toMatch(/^vercors/);
  });
});
