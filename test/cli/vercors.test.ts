/** `holdfast vercors`: its flags, output lines, class path and marks. */

import { describe, expect, test } from "vitest";
import { classOf, enterFolder, holdfast, type Outcome } from "../support/cli.js";

const SUCCESS = "[INFO] Verification completed successfully.\n";
const GOOD = "ensures \\result > x; int next(int x) { return x + 1; }";
const BAD = "void f(int x) { assert x > 0; }";

function onPvl(text: string, flags = ""): Promise<Outcome> {
  enterFolder({ "a.pvl": text });
  return holdfast(`vercors ${flags} a.pvl`);
}

function marked(code: string, text: string): string {
  return `/*[/expect ${code}]*/ ${text} /*[/end]*/`;
}

describe("output", () => {
  test("success is VerCors' line, and integers are unbounded in Java too", async () => {
    enterFolder({ "N.java": classOf("N", "//@ ensures \\result > x;", "int next(int x) { return x + 1; }") });
    expect(await holdfast("vercors N.java")).toEqual({ code: 0, out: SUCCESS, err: "" });
  });

  test("a failure has its place and VerCors' code", async () => {
    const { code, out } = await onPvl(BAD);
    expect(out).toMatch(/^\[ERROR\] At a\.pvl:1:\d+: .* \(assertFailed:false\)\n/);
    expect(code).toBe(1);
  });

  test("Java and PVL files make one run", async () => {
    enterFolder({ "A.java": classOf("A", "void f() { }"), "b.pvl": BAD });
    expect((await holdfast("vercors A.java b.pvl")).out).toContain("At b.pvl");
  });
});

describe("flags", () => {
  test.each([
    ["", 2, "no input files"],
    ["--help", 0, "Usage: holdfast vercors"],
    ["--version", 0, "holdfast "],
    ["--nonsense a.pvl", 2, "unknown option '--nonsense'"],
    ["--quiet=yes a.pvl", 2, "unknown option"],
    ["a.pvl --backend", 2, "needs a value"],
    ["--backend boogie a.pvl", 2, "silicon or carbon"],
    ["--veymont a.pvl", 3, "unsupported: VerCors' option --veymont"],
    ["-w a.pvl", 3, "--watch"],
    ["--lang c a.pvl", 3, "the language `c`"],
    ["--no-std-class-path a.pvl", 3, "without @jre"],
    ["-", 3, "standard input"],
    ["kernel.cu", 3, "CUDA"],
    ["missing.pvl", 2, "cannot read `missing.pvl`"],
    ["a.txt", 2, "expected a .java or .pvl file"],
    ["frame.pvl", 0, SUCCESS],
    ["--no-infer-heap-context-into-frame frame.pvl", 1, "assertFailed:false"],
    ["--lang pvl a.txt", 0, SUCCESS],
    ["--backend=carbon --more -v --dev-assert-timeout 5 --no-infer-heap-context-into-frame a.pvl", 0, SUCCESS],
  ])("vercors %s", async (args, expected, text) => {
    const frame =
      "class C { int x; requires Perm(x, 1); void m() { x = 1; frame context Perm(x, 1); { assert x == 1; } } }";
    enterFolder({ "a.pvl": GOOD, "a.txt": GOOD, "frame.pvl": frame });
    const { code, out, err } = await holdfast(`vercors ${args}`);
    expect(out + err).toContain(text);
    expect(code).toBe(expected);
  });

  test("--quiet prints only errors", async () => {
    enterFolder({ "a.pvl": GOOD, "b.pvl": BAD });
    expect(await holdfast("vercors -q a.pvl")).toEqual({ code: 0, out: "", err: "" });
    expect((await holdfast("vercors -q b.pvl")).out).toContain("[ERROR]");
  });

  test("--skip-backend checks types, and does not claim a proof", async () => {
    enterFolder({ "a.pvl": BAD, "b.pvl": "void f() { int x = y; }" });
    expect(await holdfast("vercors --skip-backend a.pvl")).toMatchObject({
      code: 0,
      out: "[INFO] Verification skipped.\n",
    });
    expect((await holdfast("vercors --skip-backend b.pvl")).code).toBe(2);
  });

  test("--dev-no-sat allows a contradictory precondition", async () => {
    enterFolder({ "a.pvl": "requires x < x; void f(int x) { }" });
    expect((await holdfast("vercors a.pvl")).out).toContain("(unsatisfiable)");
    expect((await holdfast("vercors --dev-no-sat a.pvl")).code).toBe(0);
  });
});

describe("the class path", () => {
  const user = `package app;\nimport util.One;\n${classOf("Main", "//@ ensures \\result == 1;", "int f() { return One.get(); }")}`;
  const one = (value: number): string =>
    `package util;\npublic ${classOf("One", "//@ ensures \\result == 1;", `public static int get() { return ${value}; }`)}`;

  test("imports are found from the root of the file's package, and verified", async () => {
    enterFolder({
      "a/app/Main.java": user,
      "a/util/One.java": one(1),
      "b/app/Main.java": user,
      "b/util/One.java": one(2),
    });
    expect((await holdfast("vercors a/app/Main.java")).out).toBe(SUCCESS);
    expect((await holdfast("vercors b/app/Main.java")).out).toContain("At b/util/One.java");
  });

  test("--class-path adds a folder, and --no-std-class-path drops the root", async () => {
    enterFolder({ "Main.java": user, "a/app/Main.java": user, "a/util/One.java": one(1) });
    expect((await holdfast("vercors Main.java")).code).toBe(2);
    expect((await holdfast("vercors --class-path a Main.java")).code).toBe(0);
    expect((await holdfast("vercors --no-std-class-path --class-path @jre a/app/Main.java")).code).toBe(2);
  });
});

describe("marks", () => {
  const inMethod = (code: string, statement: string): string =>
    `class C { int f; resource p() = Perm(f, 1); requires x > 0; void callee(int x) { }
      void m(int x, int[] a) { ${marked(code, statement)} } }`;

  test.each([
    ["assertFailed:false", "assert x > 0;"],
    ["assertFailed:perm", "assert Perm(f, 1);"],
    ["exhaleFailed:perm", "exhale Perm(f, 1);"],
    ["refuteFailed", "refute true;"],
    ["preFailed:false", "callee(x);"],
    ["perm", "x = f;"],
    ["assignFieldFailed", "f = 1;"],
    ["divByZero", "x = 1 / x;"],
    ["arraySize", "a = new int[x];"],
    ["arrayBounds", "a = new int[1]; x = a[1];"],
    ["foldFailed:perm", "fold p();"],
    ["unfoldFailed", "unfold p();"],
    ["invariantNotEstablished:false", "loop_invariant x > 0; while (x > 9) { }"],
    ["notMaintained:false", "x = 1; loop_invariant x > 0; while (x < 9) { x = x - 1; }"],
  ])("%s is met by %s, and another code is not", async (code, statement) => {
    enterFolder({ "a.pvl": inMethod(code, statement), "b.pvl": inMethod("optNone", statement) });
    expect((await holdfast("vercors a.pvl")).out).toBe(SUCCESS);
    expect((await holdfast("vercors b.pvl")).code).toBe(1);
  });

  test.each([
    ["postFailed:false", "ensures x > 0; void f(int x) { }"],
    ["unsatisfiable", "requires 3 == 4; void f() { }"],
    ["decreasesFailed", "decreases n; pure int f(int n) = f(n);"],
  ])("%s is met by a declaration", async (code, declaration) => {
    expect((await onPvl(marked(code, declaration))).out).toBe(SUCCESS);
  });

  test("a mark around a method covers a postcondition that stands before it", async () => {
    expect((await onPvl(`ensures x > 0; ${marked("postFailed:false", "void f(int x) { }")}`)).out).toBe(SUCCESS);
  });

  test("an ill-defined clause ends the code that it is about, and no other path", async () => {
    const read = marked("perm", "f");
    const loop = `if (x > 0) { loop_invariant ${read} > 0; while (x > 0) { } assert false; }`;
    enterFolder({
      "a.pvl": `class C { int f; ensures ${read} > 0; void m() { f = 1; } void n(int x) { ${loop} } }`,
      "b.pvl": `class C { int f; void n(int x) { ${loop}\nassert false; } }`,
    });
    expect((await holdfast("vercors a.pvl")).out).toBe(SUCCESS);
    expect((await holdfast("vercors b.pvl")).out).toMatch(/^\[ERROR\] At b\.pvl:2:/);
  });

  test("a mark that meets no error is one", async () => {
    const { code, out } = await onPvl(`void f() { ${marked("assertFailed:false", "assert true;")} }`);
    expect(out).toContain("(notTripped)");
    expect(code).toBe(1);
  });

  test("the paths that do not fail at a mark are still verified", async () => {
    const expected = marked("assertFailed:false", "assert false;");
    const { code, out } = await onPvl(`void f(int x) { if (x > 0) { ${expected} }\nassert x < 0; }`);
    expect(out).toMatch(/^\[ERROR\] At a\.pvl:2:/);
    expect(code).toBe(1);
  });

  test("a mark around a callee does not cover its callers", async () => {
    const callee = marked("preFailed:false", "requires x > 0; void g(int x) { }");
    expect((await onPvl(`${callee}\nvoid f() { g(0); }`)).out).toMatch(/At a\.pvl:2:.*\(preFailed:false\)/);
  });

  test("invalid input meets no mark", async () => {
    expect((await onPvl(`void f() { ${marked("assertFailed:false", "assert y;")} }`)).code).toBe(2);
  });

  test("an unsupported construct meets no mark", async () => {
    enterFolder({
      "A.java": classOf("A", `void f() { ${marked("assertFailed:false", "Object o = (Cloneable) () -> { };")} }`),
    });
    expect((await holdfast("vercors A.java")).code).toBe(3);
  });
});
