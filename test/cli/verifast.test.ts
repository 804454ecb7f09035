/** `holdfast verifast`: VeriFast's flags, lines, marks and rule on dead code. */

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { classOf, enterFolder, holdfast, method } from "../support/cli.js";

const GOOD = method("good", "int y = 0; y = 1;");
const OVERFLOW = method("bad", "int y = x + 1;");
const ILL_TYPED = method("typo", "boolean b = x;");
const DEAD = method("dead", "if (x < 0) { x = 0; }", "x > 0");
const ASSUMES = method("assumes", "/*@ assume(x > 0); @*/");
const MARKS = "-allow_should_fail";
const PASSED = /^0 errors found \(\d+ statements verified\)\n$/;

test.each<[string, string, string[], number, RegExp]>([
  ["a proof", "", [GOOD], 0, /^0 errors found \(2 statements verified\)\n$/],
  ["a failure", "", [OVERFLOW], 1, /^A\.java\(2,\d+-\d+\): error: /],
  ["a type error", "", [ILL_TYPED], 2, /^A\.java\(2,\d+-\d+\): error: /],
  ["no overflow check", "-disable_overflow_check", [OVERFLOW], 0, PASSED],
  ["assume", "", [ASSUMES], 2, /assume/],
  ["assume, allowed", "-allow_assume", [ASSUMES], 0, PASSED],
  ["a focus", "-focus A.java:2", [GOOD, OVERFLOW], 0, PASSED],
  ["a focus on the failure", "-focus A.java:3", [GOOD, OVERFLOW], 1, /error/],
  ["a focus on nothing", "-focus A.java:1", [GOOD], 2, /no function with a body is at A\.java:1/],
  ["a prover", "-prover z3v4.5", [GOOD], 0, PASSED],

  ["dead code", "", [DEAD], 1, /^A\.java\(2,\d+-\d+\): dead code\n$/],
  ["dead code, allowed", "-allow_dead_code", [DEAD], 0, PASSED],
  ["dead code, marked", "", [`${DEAD} //~allow_dead_code`], 0, PASSED],
  ["a precondition that cannot hold", "", [method("f", "x = 0;", "x < x")], 1, /dead code/],
  ["requires false", "", [method("f", "x = 0;", "false")], 0, PASSED],
  ["assert false", "", [method("f", "if (x < 0) { /*@ assert false; @*/ }", "x > 0")], 0, PASSED],

  ["a mark without the option", "", [`${OVERFLOW} //~`], 2, /needs the option -allow_should_fail/],
  ["a marked failure", MARKS, [`${OVERFLOW} //~ should_fail`, GOOD], 0, PASSED],
  ["a marked type error", MARKS, [`${ILL_TYPED} //~`, GOOD], 0, PASSED],
  ["a marked syntax error", MARKS, ["int ; //~", OVERFLOW], 0, PASSED],
  ["a marked declaration, which ends the run", MARKS, ["Missing field; //~", OVERFLOW], 0, PASSED],
  ["a marked failure and another", MARKS, [`${OVERFLOW} //~`, method("g", "x++;")], 1, /^A\.java\(3,/],
  ["a marked type error and a failure", MARKS, [`${ILL_TYPED} //~`, OVERFLOW], 1, /^A\.java\(3,/],
  ["a mark without an error", MARKS, [`${GOOD} //~`], 1, /^A\.java\(2,.*error: No error found on line\./],
  ["a marked unsupported construct", MARKS, [`${method("f", "Runnable r = () -> {};")} //~`], 3, /unsupported/],
  ["a marked clause", MARKS, ["void f() //@ requires true;", "//@ ensures false; //~", "{}"], 0, PASSED],
])("%s", async (_, flags, members, expected, output) => {
  enterFolder({ "A.java": classOf("A", ...members) });
  const { code, out } = await holdfast(`verifast -c ${flags} A.java`);
  expect(out).toMatch(output);
  expect(code).toBe(expected);
});

test.each([
  ["-c -javac A.java", 3, "unsupported: VeriFast's option -javac"],
  ["-c -prover cvc4 A.java", 3, "unsupported: VeriFast's prover `cvc4`"],
  ["-c a.c", 3, "unsupported: programs in C"],
  ["-c -nonsense A.java", 2, "unknown option '-nonsense'"],
  ["-c A.java -focus", 2, "the option -focus needs a value"],
  ["-c", 2, "no input files"],
  ["-c Gone.java", 2, "cannot read `Gone.java`"],
  ["A.java", 2, "pass -c"],
  ["-help", 0, "Usage: holdfast verifast"],
  ["-c -stats A.java", 0, "Z3 loaded"],
  ["-c A.java B.java -disable_overflow_check", 1, "statements verified)\nB.java(3,"],
  ["-c -read_options_from_source_file B.java", 0, "0 errors found"],
  ["-c -read_options_from_source_file C.java", 2, "`allow_assume` is not an option that C.java can set"],
  ["-c app.jarsrc", 2, "app.jarsrc(1,1-8): error: cannot read `lib.jarspec`"],
  ["-c -I specs app.jarsrc", 0, "0 errors found"],
])("verifast %s", async (args, expected, message) => {
  enterFolder({
    "A.java": classOf("A", GOOD),
    "B.java": `// verifast_options{disable_overflow_check prover:redux}\n${classOf("B", OVERFLOW)}`,
    "C.java": `// verifast_options{allow_assume}\n${classOf("C", ASSUMES)}`,
    "app.jarsrc": "lib.jar\nA.java",
    "specs/lib.jarspec": "",
  });
  const { code, out, err } = await holdfast(`verifast ${args}`);
  expect(out + err).toContain(message);
  expect(code).toBe(expected);
});

test("the environment can turn on the audit and log statistics", async () => {
  enterFolder({ "A.java": classOf("A", method("f", "x++;", "x < 9")) });
  const env = { HOLDFAST_AUDIT: "1", HOLDFAST_STATS: "stats.jsonl", HOLDFAST_CACHE: "off" };
  expect(await holdfast("verifast -c A.java", env)).toEqual({ code: 0, out: expect.stringMatching(PASSED), err: "" });
  const { args, verdict, stats } = JSON.parse(readFileSync("stats.jsonl", "utf8"));
  expect([args, verdict, stats.z3Loaded]).toEqual([["-c", "A.java"], "verified", true]);
  expect(stats.goals.audited).toBeGreaterThan(0);
});
