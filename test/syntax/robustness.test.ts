import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Span } from "../../src/source/span.js";
import { JML_SAMPLE, PVL_SAMPLE } from "./jml-samples.js";
import { ANNOTATED_SAMPLE, JAVA_SAMPLE } from "./samples.js";
import { children, expression, inMethod, parse, parseJml, parsePvlText, problems } from "./support.js";

describe("size", () => {
  it("reads a sum of 5,000 terms", () => {
    expect(expression(Array(5000).fill("a").join(" + ")).kind).toBe("binary");
  });

  it.each([
    ["x = ", "(", "a", ")", ";"],
    ["x = ", "f(", "a", ")", ";"],
    ["x = ", "!", "a", "", ";"],
    ["x = ", "(A) ", "a", "", ";"],
    ["x = ", "a ? b : ", "c", "", ";"],
    ["x = ", "a -> ", "c", "", ";"],
    ["x = ", "", "a", ".f()", ";"],
    ["x = ", "new A() { A a = ", "a", "; }", ";"],
    ["x = ", "switch (a) { default -> ", "a", "; }", ";"],
    ["int[] x = ", "{", "", "}", ";"],
    ["final ", "A<", "B", ">", " x;"],
    ["", "{", "", "}", ""],
    ["", "if (a) f(); else ", ";", "", ""],
    ["", "class B { ", "", "}", ""],
    ["/*@ assert ", "[f]", "p()", "", "; @*/"],
    ["/*@ ", "lemma void f() requires a; ensures b; {", "", "}", " @*/"],
  ])("locates too deep a nest of %s%s", (before, open, middle, close, after) => {
    const code = before + open.repeat(5000) + middle + close.repeat(5000) + after;
    expect(problems(inMethod(code))[0]).toMatch(/^unsupported .*nesting more than/);
  });

  it.each([
    ["assert ", "a ==> ", "b", "", ";"],
    ["assert ", "[p]", "q()", "", ";"],
    ["assert ", "|", "a", "|", ";"],
    ["assert ", "(\\forall int i; ", "a", ")", ";"],
    ["assert ", "\\unfolding ", "p()", " \\in a", ";"],
    ["assert ", "with {} ", "a", "", ";"],
    ["ghost ", "seq<", "int", ">", " x;"],
    ["", "extract ", "{}", "", ""],
  ])("locates too deep a nest of %s%s in VerCors' dialect", (before, open, middle, close, after) => {
    const code = `${before}${`${open} `.repeat(5000)}${middle}${`${close} `.repeat(5000)}${after}`;
    for (const { diagnostics } of [parseJml(inMethod(`//@ ${code}`)), parsePvlText(inMethod(code))]) {
      expect(diagnostics[0]?.message).toMatch(/nesting more than/);
    }
  });
});

describe.each([
  ["Java", JAVA_SAMPLE, parse],
  ["annotated Java", ANNOTATED_SAMPLE, parse],
  ["Java in VerCors' dialect", JML_SAMPLE, parseJml],
  ["PVL", PVL_SAMPLE, parsePvlText],
])("a sample of %s", (_, sample, read) => {
  it("has spans that start and end at tokens", () => {
    const visit = (node: { readonly span: Span }): void => {
      expect(sample.slice(node.span.start, node.span.end)).toMatch(/^\S(.*\S)?$/s);
      children(node).forEach(visit);
    };
    const { unit, diagnostics } = read(sample);
    expect(diagnostics.map(({ message }) => message)).toEqual([]);
    children(unit).forEach(visit);
  });

  it("gives only located diagnostics when it is damaged", () => {
    const insertion = fc.constantFrom(
      "",
      ..."(){}[]<>;,.?:@\"'\\\n",
      "/*@",
      "@*/",
      "//@",
      "\\u00",
      "class",
      "case",
      "|",
      "`",
      "[/end]",
      "with ",
    );
    const edit = fc.tuple(fc.nat(sample.length), fc.nat(12), insertion);
    const staysInFile = fc.property(fc.array(edit, { minLength: 1, maxLength: 6 }), (edits) => {
      const text = edits.reduce((old, [at, cut, put]) => old.slice(0, at) + put + old.slice(at + cut), sample);
      return read(text).diagnostics.every(
        ({ span }) => 0 <= span.start && span.start <= span.end && span.end <= text.length,
      );
    });
    expect(fc.check(staysInFile, { seed: 1, numRuns: 400 }).counterexample).toBeNull();
  });
});
