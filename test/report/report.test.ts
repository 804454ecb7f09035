/** The formats of a report. */

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { locate } from "../../src/driver/findings.js";
import type { Location, Problem, Report } from "../../src/index.js";
import { excerpt } from "../../src/report/excerpt.js";
import { toSarif } from "../../src/report/sarif.js";
import { styleOf } from "../../src/report/style.js";
import { renderText } from "../../src/report/text.js";
import { renderVerifast } from "../../src/report/verifast.js";

const PLAIN = styleOf(false);
const SOURCE = `void pay(int n) //@ requires n <= balance;\n${"\n".repeat(8)}if (n > 0)\n\tpay(n);\n`;

function at(part: string, text = SOURCE, path = "Bank.java"): Location {
  const start = text.indexOf(part);
  return locate({ file: { path, text }, start, end: start + part.length });
}

const FAILURE: Problem = {
  kind: "failed",
  code: "precondition",
  message: "the precondition of `pay` might not hold",
  location: at("pay(n)"),
  function: "Bank.spend",
  notes: [],
  state: {
    needed: "n <= balance",
    clause: at("n <= balance"),
    held: ["this.balance |-> b", "this.open |-> true"],
    values: [{ name: "n", value: "1" }],
    branches: [{ location: at("n > 0"), outcome: "true" }],
  },
};

function reportWith(parts: Partial<Report>): Report {
  return { verdict: "failed", files: ["Bank.java"], functions: [], problems: [FAILURE], trusted: [], ...parts };
}

describe("text", () => {
  test("a failure shows the place, the clause and the state, and the summary what was trusted", () => {
    const report = reportWith({
      functions: [
        { name: "Bank.pay", status: "verified", location: at("pay") },
        { name: "Bank.spend", status: "failed", location: at("if") },
      ],
      trusted: [
        { kind: "library", name: "Math.min" },
        { kind: "assume", name: "assume", location: at("if") },
      ],
    });
    expect(renderText(report, PLAIN)).toBe(`error[precondition]: the precondition of \`pay\` might not hold
  --> Bank.java:11:2
   |
11 |     pay(n);
   |     ^^^^^^ in \`Bank.spend\`
  --> Bank.java:1:30
   |
 1 | void pay(int n) //@ requires n <= balance;
   |                              ------------ required by this clause
   = needed: n <= balance
   = held:   this.balance |-> b
             this.open |-> true
   = values: n = 1
   = path:   line 10: \`n > 0\` is true

taken on trust:
  \`assume\` at Bank.java:10:1
  library contracts and axioms: Math.min

not verified: of 2 functions in 1 file, 1 verified, 1 failed
`);
  });

  test("running out of effort is not presented as a refutation", () => {
    const text = renderText(reportWith({ problems: [{ ...FAILURE, kind: "undecided" }] }), PLAIN);
    expect(text).toMatch(/^error\[precondition\]: could not decide: /);
  });

  test.each([
    ["tabs", "\t\tx", 8],
    ["wide characters", "日本 x", 5],
    ["an emoji", "😀x", 2],
    ["a combining accent", "e\u0301x", 1],
    ["an escape character", "\x1b[2Jx", 9],
    ["a very long line", `${"y".repeat(5000)}x`, 103],
  ])("the caret lines up after %s", (_, text, indent) => {
    expect(excerpt(at("x", text))).toMatchObject({ indent, width: 1 });
  });

  test("a range of several lines is underlined to the end of its first", () => {
    expect(excerpt(at("{ b  \n c }", "a { b  \n c }"))).toEqual({ line: "a { b", indent: 2, width: 3 });
  });

  test("no text of the user's reaches the terminal as a control character", () => {
    const text = fc.string({ unit: fc.constantFrom(..."\x1b\x07\x00\x9b\r\t\u202e\u2028a日") });
    const property = fc.property(text, (hostile) => {
      const location = at("x", `${hostile}x${hostile}`, hostile);
      const state = { needed: hostile, held: [hostile], values: [], branches: [{ location, outcome: hostile }] };
      const report = reportWith({
        problems: [{ ...FAILURE, message: hostile, function: hostile, location, notes: [{ message: hostile }], state }],
        trusted: [{ kind: "contract", name: hostile, location }],
      });
      const output = renderText(report, PLAIN) + renderVerifast(report, 0, PLAIN);
      expect(output.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cf}\p{Zl}]/u);
    });
    fc.assert(property, { seed: 1 });
  });
});

test.each([
  [at("pay(n)"), "Bank.java(11,2-8)"],
  [at("if (n > 0)\n\tpay"), "Bank.java(10,1-11,5)"],
  [at(""), "Bank.java(1,1)"],
])("VeriFast's form of a location (%#)", (location, range) => {
  const [first] = renderVerifast(reportWith({ problems: [{ ...FAILURE, location }] }), 0, PLAIN).split("\n");
  expect(first).toBe(`${range}: error: ${FAILURE.message}`);
});

describe("SARIF", () => {
  test("a failure is a result of its rule, with its clause as a related location", () => {
    const [run] = toSarif(reportWith({}), "1.2.3").runs;
    expect(run?.tool.driver).toEqual({ name: "Holdfast", semanticVersion: "1.2.3", rules: [{ id: "precondition" }] });
    expect(run?.invocations?.[0]?.executionSuccessful).toBe(true);
    expect(run?.results).toMatchObject([
      {
        ruleId: "precondition",
        ruleIndex: 0,
        level: "error",
        message: { text: expect.stringContaining("needed: n <= balance") },
        locations: [{ physicalLocation: { region: { startLine: 11, startColumn: 2, endLine: 11, endColumn: 8 } } }],
        relatedLocations: [{ physicalLocation: { region: { startLine: 1 } } }],
      },
    ]);
  });

  test("a problem without a place fails the invocation, and trust is noted", () => {
    const problems: Problem[] = [{ kind: "invalid", code: "no-input", message: "no input files", notes: [] }];
    const trusted = [{ kind: "option", name: "integer overflow" }] as const;
    const [run] = toSarif(reportWith({ verdict: "invalid", problems, trusted }), "1.2.3").runs;
    expect(run?.results).toEqual([]);
    expect(run?.invocations).toMatchObject([
      { executionSuccessful: false, toolExecutionNotifications: [{ level: "error" }, { level: "note" }] },
    ]);
  });

  test.each([
    ["my src/a#1:é.java", "my%20src/a%231%3A%C3%A9.java"],
    ["/home/A.java", "file:///home/A.java"],
  ])("the path %s is a URI, and the message holds no placeholder or link", (path, uri) => {
    const problem = { ...FAILURE, location: at("pay", SOURCE, path), message: "{0} [x](y)", state: undefined };
    const result = toSarif(reportWith({ problems: [problem] }), "1.2.3").runs[0]?.results?.[0];
    expect(result?.locations?.[0]?.physicalLocation?.artifactLocation?.uri).toBe(uri);
    expect(result?.message.text).toBe("{{0}} \\[x\\](y)");
  });
});
