/** How `holdfast verify` tells a program's dialect, and what it reports for VerCors'. */

import { describe, expect, test } from "vitest";
import { type Options, verify } from "../../src/index.js";
import { classOf, enterFolder, holdfast, method, reportOf } from "../support/cli.js";

const JML = classOf("J", "//@ ensures \\result == x;", "static int same(int x) { return x; }");
const PLAIN = classOf("Plain", "static void nothing() { }");
const NEXT = classOf("N", "//@ ensures \\result > x;", "static int next(int x) { return x + 1; }");

async function codes(args: string): Promise<string[]> {
  return (await reportOf(args)).problems.map(({ code }) => code);
}

describe("detection", () => {
  test("one folder may hold programs of both dialects, and PVL", async () => {
    enterFolder({ "J.java": JML, "V.java": classOf("V", method("f")), "p.pvl": "void g() { assert true; }" });
    const { verdict, functions } = await reportOf(".");
    expect(verdict).toBe("verified");
    expect(functions.map(({ name }) => name)).toEqual(expect.arrayContaining(["J.same", "V.f", "g"]));
  });

  test("a method without a contract is verified only where the dialect is known to be VerCors'", async () => {
    enterFolder({ "Plain.java": PLAIN, "U.java": classOf("U", "//@ requires true;", "void f() { Plain.nothing(); }") });
    expect(await codes("Plain.java")).toContain("missing-contract");
    expect(await codes("--dialect vercors Plain.java")).toEqual([]);
    expect(await codes("U.java")).toEqual([]);
    expect((await verify("Plain.java", { dialect: "vercors" })).verdict).toBe("verified");
  });

  test("a PVL file brings in those that it needs", async () => {
    enterFolder({ "main.pvl": "void f() { assert two() == 2; }", "more.pvl": "pure int two() = 2;", "other.pvl": "?" });
    const { verdict, files } = await reportOf("main.pvl");
    expect({ verdict, files }).toEqual({ verdict: "verified", files: ["more.pvl", "main.pvl"] });
  });

  test("a mix across files points at a sign of each dialect", async () => {
    enterFolder({ "J.java": JML, "V.java": classOf("V", method("f", "J.same(x);")) });
    const { verdict, problems } = await reportOf("V.java");
    expect(verdict).toBe("invalid");
    expect(problems).toMatchObject([{ code: "mixed-dialects", location: { file: "J.java", line: 2 } }]);
    expect(problems[0]?.notes[0]?.location).toMatchObject({ file: "V.java", line: 2 });
  });

  test("a mix in one file is one error", async () => {
    enterFolder({ "M.java": classOf("M", method("f"), "//@ ensures \\result == 0;", "int g() { return 0; }") });
    expect(await codes("M.java")).toEqual(["mixed-dialects"]);
  });

  test("--dialect overrides what the annotations suggest", async () => {
    enterFolder({ "J.java": JML, "p.pvl": "void g() { }" });
    expect((await holdfast("verify --dialect verifast J.java")).code).not.toBe(0);
    expect(await codes("--dialect verifast p.pvl")).toEqual(["mixed-dialects"]);
    expect((await holdfast("verify --dialect jml J.java")).err).toContain("takes verifast or vercors");
    expect((await verify("J.java", { dialect: "jml" } as unknown as Options)).verdict).toBe("invalid");
  });
});

describe("rules", () => {
  test("overflow is checked in Java unless it is turned off, and never in PVL", async () => {
    enterFolder({ "N.java": NEXT, "n.pvl": "ensures \\result > x; int next(int x) { return x + 1; }" });
    expect(await codes("N.java")).toEqual(["overflow"]);
    const unbounded = await reportOf("--integers math N.java");
    expect(unbounded.verdict).toBe("verified");
    expect(unbounded.trusted).toContainEqual({ kind: "option", name: "integer overflow" });
    expect(await reportOf("n.pvl")).toMatchObject({ verdict: "verified", trusted: [] });
  });

  test("a mark hides no failure", async () => {
    enterFolder({ "a.pvl": "void f() { /*[/expect assertFailed:false]*/ assert false; /*[/end]*/ }" });
    expect(await codes("a.pvl")).toEqual(["expect-mark", "assertion"]);
    expect((await holdfast("verify a.pvl")).code).toBe(1);
  });

  test("a contradictory precondition is an error unless it says false", async () => {
    enterFolder({ "a.pvl": "requires 3 == 4; void f() { }", "b.pvl": "requires false; void f() { }" });
    expect(await codes("a.pvl")).toEqual(["vacuous"]);
    expect(await codes("b.pvl")).toEqual([]);
  });
});

describe("trust", () => {
  async function trusted(...lines: readonly string[]): Promise<string[]> {
    const report = await verify("t.pvl", { overlay: { "t.pvl": lines.join("\n") } });
    expect(report.problems).toEqual([]);
    return report.trusted.map(({ kind, name, location }) => `${location?.line} ${kind} ${name}`);
  }

  test("assumptions, missing bodies and axioms are each listed once", async () => {
    expect(
      await trusted(
        "ensures \\result > 0; pure int some();",
        "void outside();",
        "adt Tag { pure int tag(); axiom tag() == 1; }",
        "void f(int x) { assume x > 0;",
        "inhale x < 9; outside(); assert some() > 0; }",
      ),
    ).toEqual(["1 contract some", "2 contract outside", "3 axiom tag() == 1", "4 assume assume", "5 assume inhale"]);
  });

  test("recursion is listed unless a measure is given or found", async () => {
    expect(
      await trusted(
        "decreases n; requires n >= 0; pure int given_(int n) = n == 0 ? 0 : given_(n - 1);",
        "requires n >= 0; pure int found(int n) = n == 0 ? 0 : found(n - 1);",
        "pure int endless(int n) = endless(n + 1);",
      ),
    ).toEqual(["3 termination endless"]);
  });
});

describe("failures about permissions", () => {
  test("say how much was needed and how much was held", async () => {
    enterFolder({ "c.pvl": "class C { int f; requires Perm(f, 1\\2); void set() { f = 1; } }" });
    expect((await reportOf("c.pvl")).problems[0]?.state).toMatchObject({
      needed: "Perm(this.f, write)",
      held: ["Perm(this.f, 1\\2)"],
      amounts: { resource: "this.f", needed: "write", held: "1\\2" },
    });
    expect((await holdfast("verify c.pvl")).out).toContain("of `this.f`, write is needed and 1\\2 is held");
  });

  test("show a predicate with its amount", async () => {
    enterFolder({ "c.pvl": "class C { resource p(int n); requires [1\\2]p(3); ensures p(3); void m() { } }" });
    expect((await reportOf("c.pvl")).problems[0]?.state).toMatchObject({
      needed: "this.p(3)",
      held: ["[1\\2]this.p(3)"],
    });
  });

  test("show quantified permissions with \\forall*", async () => {
    const all = (amount: string): string => `(\\forall* int i; 0 <= i && i < a.length; Perm(a[i], ${amount}))`;
    enterFolder({ "a.pvl": `requires a != null ** ${all("1\\2")}; ensures ${all("write")}; void f(int[] a) { }` });
    const state = (await reportOf("a.pvl")).problems[0]?.state;
    expect(state?.needed).toMatch(/^\(\\forall\* (\S+); .*a\.length.*; Perm\(a\[\1\], write\)\)$/);
    expect(state?.held).toEqual([expect.stringMatching(/^\(\\forall\* \w+; .*; Perm\(a\[\w+\], 1\\2\)\)$/)]);
  });
});
