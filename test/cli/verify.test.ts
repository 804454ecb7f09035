/** `holdfast verify`: its flags, its exit codes, and what it says is verified and trusted. */

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { withProgress } from "../../src/cli/progress.js";
import { parseVerifyArguments } from "../../src/cli/verify.js";
import { fromException } from "../../src/driver/findings.js";
import { type Report, verify } from "../../src/index.js";
import { Capture, classOf, enterFolder, holdfast, method, reportOf } from "../support/cli.js";

const GOOD = classOf("A", method("f", "int y = x + 1;", "x < 10"));
const OVERFLOWS = classOf("A", method("f", "int y = x + 1;"));
const LAMBDA = "Runnable r = () -> {};";

function statuses({ functions }: Report): Record<string, string> {
  return Object.fromEntries(functions.filter(({ name }) => /\.[a-z]$/.test(name)).map((f) => [f.name, f.status]));
}

describe("exit codes", () => {
  test.each([
    ["a proof", GOOD, 0, /^verified: /m],
    ["a failed proof", OVERFLOWS, 1, /^error\[overflow\]: .*\n --> A\.java:2:/],
    ["a syntax error", "class A {\n int }", 2, /^error\[syntax\]: .*\n --> A\.java:2:/],
    ["a file that is not Java", "#\n".repeat(500), 2, /this file has \d+ more errors/],
    ["a type error", classOf("A", method("f", "boolean b = x;")), 2, /^error.*\n --> A\.java:2:/],
    ["an unsupported construct", classOf("A", method("f", LAMBDA)), 3, /^error: unsupported: lambda/],
    ["another annotation character", `// verifast_annotation_char:#\n${GOOD}`, 3, /annotation characters/],
  ])("%s", async (_, text, code, output) => {
    enterFolder({ "A.java": text });
    expect(await holdfast("verify A.java")).toEqual({ code, out: expect.stringMatching(output), err: "" });
  });

  test.each([
    ["verify Gone.java", 2, "cannot read `Gone.java`: no such file or folder"],
    ["verify empty", 2, "no .java, .pvl or .jarsrc files to verify in `empty`"],
    ["verify", 2, "no input files"],
    ["verify empty/notes.txt", 2, "is not a program"],
    ["verify a.c", 3, "unsupported: programs in C, such as `a.c`"],
    ["verify .", 3, "unsupported: programs in C"],
    ["verify --fast A.java", 2, "unknown option '--fast'"],
    ["verify --format xml A.java", 2, "--format takes text or json or sarif, not `xml`"],
    ["verify --effort lots A.java", 2, "the effort must be a whole number"],
    ["verify --effort 0 A.java", 2, "the effort must be a whole number"],
    ["verify --solver= A.java", 2, "the solver's command is empty"],
    ["verify --emit core --audit A.java", 2, "cannot be used with --audit"],
    ["verify --function g A.java", 2, "no function with a body is called `g`"],
    ["verify --function g A.java Spare.javaspec", 2, "no function with a body is called `g`"],
    ["prove A.java", 2, "unknown command `prove`"],
    ["", 2, "Usage:"],
    ["--help", 0, "Examples:"],
    ["verify -h", 0, "Examples:"],
    ["--version", 0, `holdfast ${JSON.parse(readFileSync("package.json", "utf8")).version}\n`],
  ])("holdfast %s", async (args, expected, message) => {
    enterFolder({ "A.java": GOOD, "empty/notes.txt": "", "a.c": "", "Spare.javaspec": "" });
    const { code, out, err } = await holdfast(args);
    expect(out + err).toContain(message);
    expect(code).toBe(expected);
  });

  test("very deep input is a located limit", async () => {
    enterFolder({ "A.java": classOf("A", method("f", `int y = ${Array(100_000).fill("x").join(" + ")};`, "x == 0")) });
    const { verdict, problems } = await reportOf("A.java");
    expect(verdict).toBe("unsupported");
    expect(problems[0]?.location?.line).toBe(2);
  });

  test("an unexpected exception is an internal error, without a stack trace", async () => {
    enterFolder({ "A.java": GOOD });
    const report = await verify("A.java", {
      onProgress: () => {
        throw new Error("out of order");
      },
    });
    expect(report.verdict).toBe("internal");
    expect(report.problems).toEqual([{ kind: "internal", code: "internal", message: "out of order", notes: [] }]);
    expect(fromException(new RangeError("Maximum call stack size exceeded")).code).toBe("limit");
  });
});

describe("functions", () => {
  test("an error in one hides none of the others, and all come in source order", async () => {
    const bodies = ["int y = x + 1;", "boolean b = x;", "", LAMBDA, "int y = 1 / x;"];
    enterFolder({ "A.java": classOf("A", ...bodies.map((body, i) => method("abcde".charAt(i), body))) });
    const report = await reportOf("A.java");
    expect(report.problems.map(({ kind, location }) => `${location?.line} ${kind}`)).toEqual([
      "2 failed",
      "3 invalid",
      "5 unsupported",
      "6 failed",
    ]);
    expect(Object.values(statuses(report))).toEqual(["failed", "unverified", "verified", "unverified", "failed"]);
    expect(report.verdict).toBe("invalid");
  });

  test("the callers of an unsupported method are not verified, at any distance", async () => {
    const methods = [method("a", "b(x);"), method("b", "c(x);"), method("c", LAMBDA), method("d")];
    enterFolder({ "A.java": classOf("A", ...methods) });
    const [a, b, c, d] = Object.values(statuses(await reportOf("A.java")));
    expect([a, b, c, d]).toEqual(["unverified", "unverified", "unverified", "verified"]);
  });

  test("nothing is verified beside an invalid definition", async () => {
    enterFolder({ "A.java": `//@ fixpoint int loop(int n) { return loop(n) + 1; }\n${GOOD}` });
    expect(statuses(await reportOf("A.java"))).toEqual({ "A.f": "unverified" });
  });

  test("a method without a contract is not verified", async () => {
    enterFolder({ "A.java": classOf("A", "static void f() {}") });
    const report = await reportOf("A.java");
    expect(report.verdict).toBe("invalid");
    expect(statuses(report)["A.f"]).not.toBe("verified");
  });

  test.each([
    ["x > 1 &*& x < 1", "", ["vacuous"]],
    ["false", "int y = 0;", []],
    ["x > 1", "if (x < 0) { int y = 0; }", []],
  ])("requires %s, with the body `%s`", async (requires, body, codes) => {
    enterFolder({ "A.java": classOf("A", method("f", body, requires)) });
    expect((await reportOf("A.java")).problems.map(({ code }) => code)).toEqual(codes);
  });
});

describe("trust", () => {
  test("names each assume, contract without a body, library contract and check turned off", async () => {
    enterFolder({
      "A.java": classOf("A", method("f", "/*@ assume(x > 0); @*/ B.g(x); int y = Math.min(x, 1);")),
      "B.javaspec": classOf("B", "static void g(int x); /*@ requires x > 0; @*/ /*@ ensures true; @*/"),
    });
    const { code, out } = await holdfast("verify --integers math A.java");
    expect(out).toMatch(/^ {2}`assume` at A\.java:2:\d+$/m);
    expect(out).toMatch(/^ {2}the contract of `B\.g` at B\.javaspec:2:\d+, which has no body$/m);
    expect(out).toMatch(/^ {2}library contracts and axioms:.* Math\.min/m);
    expect(out).toMatch(/^ {2}integer overflow is not checked$/m);
    expect(code).toBe(0);
  });

  test("lists a method or a lemma method of the sources that has no body", async () => {
    const axiom = "/*@ static lemma void l(); requires true; ensures true; @*/";
    const promise = "static void g(); /*@ requires true; ensures true; @*/";
    enterFolder({ "A.java": classOf("A", axiom, promise, method("f", "g(); /*@ l(); @*/")) });
    const report = await reportOf("A.java");
    expect(report.trusted.map(({ kind, name }) => `${kind} ${name}`).sort()).toEqual(["contract A.g", "contract A.l"]);
  });

  test("--function skips the others, and says which of them the proof leans on", async () => {
    const methods = [method("f", "g(x);"), method("g", "int y = x + 1;"), method("h", LAMBDA)];
    enterFolder({ "A.java": classOf("A", ...methods) });
    const report = await reportOf("--function f A.java");
    expect(statuses(report)).toEqual({ "A.f": "verified", "A.g": "skipped", "A.h": "skipped" });
    expect(report.trusted.map(({ kind, name }) => `${kind} ${name}`)).toEqual(["skipped A.g"]);
    expect(report.verdict).toBe("verified");
    expect((await reportOf("--function f --function A.g A.java")).verdict).toBe("failed");
  });
});

describe("options and output", () => {
  test("--integers math turns the overflow check off", async () => {
    enterFolder({ "A.java": OVERFLOWS });
    expect((await holdfast("verify --integers math A.java")).code).toBe(0);
  });

  test("--format json prints what the library returns", async () => {
    enterFolder({ "A.java": OVERFLOWS });
    expect(await reportOf("A.java")).toStrictEqual(await verify("A.java"));
  });

  test("--stats and --audit count goals", async () => {
    enterFolder({ "A.java": GOOD });
    expect((await holdfast("verify --stats A.java")).err).toMatch(/^time \(ms\).*\ngoals: .*\nZ3 loaded: (yes|no)\n$/);
    expect((await reportOf("--stats A.java")).stats?.goals.audited).toBe(0);
    expect((await reportOf("--stats --audit A.java")).stats?.goals.audited).toBeGreaterThan(0);
  });

  test("--emit core prints the program and proves nothing", async () => {
    enterFolder({
      "A.java": `//@ predicate small(int n) = n < 9;\n${classOf("A", method("f", "", "small(x)", "false"))}`,
    });
    const { code, out } = await holdfast("verify --emit core A.java");
    expect(out).toMatch(/^predicate small[\s\S]*^procedure A\.f/m);
    expect(code).toBe(0);
  });

  test("a solver's command is split at spaces outside quotes", () => {
    const { options } = parseVerifyArguments(["--solver", `"/my tools/z3" -in 'a;b $c'`]);
    expect(options.solver).toEqual(["/my tools/z3", "-in", "a;b $c"]);
  });

  test("colour needs a terminal, and NO_COLOR turns it off", async () => {
    enterFolder({ "A.java": GOOD });
    expect((await holdfast("verify A.java", {}, true)).out).toContain("\x1b[");
    expect((await holdfast("verify A.java", { NO_COLOR: "1" }, true)).out).not.toContain("\x1b[");
    expect((await holdfast("verify A.java")).out).not.toContain("\x1b[");
  });

  test.each([
    [true, "\r\x1b[Kverifying 2/3: f1\r\x1b[Kverifying 3/3: f2\r\x1b[K"],
    [false, "verifying 3/3: f2\n"],
  ])("progress shows only once a run is long (terminal: %s)", async (isTerminal, expected) => {
    const err = new Capture(isTerminal);
    let clock = 0;
    const work: Parameters<typeof withProgress>[1] = async (onProgress) => {
      for (let done = 0; done < 3; done++, clock += 6000) onProgress({ done, total: 3, function: `f${done}` });
    };
    await withProgress({ out: new Capture(), err, env: {} }, work, () => clock);
    expect(err.text).toBe(expected);
  });
});
