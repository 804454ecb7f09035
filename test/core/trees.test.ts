import { describe, expect, it } from "vitest";
import type { Assertion } from "../../src/core/assertions.js";
import {
  aside,
  assign,
  bind,
  block,
  branch,
  chunk,
  eq,
  exact,
  exit,
  forall,
  havoc,
  int,
  predicateValue,
  produce,
  pure,
  star,
  TRUE,
  variable,
} from "../../src/core/build.js";
import { printAssertion, printExpr, printProcedure } from "../../src/core/print.js";
import { substituteAssertion } from "../../src/core/substitute.js";
import { BOOL, type Type } from "../../src/core/types.js";
import { asFormula, assignedVariables, escapingLabels, freeVariables, visibleBindings } from "../../src/core/walk.js";
import { declared, named, origin, span } from "./fixture.js";

const t: Type = { kind: "param", name: "t" };
const binding = (name: string): Assertion => chunk(predicateValue("token", [t]), [bind(named(name, t))], span);
const isZero = (name: string): Assertion => pure(eq(variable(name), int(0)), span);

describe("traversals", () => {
  it("finds nested assignments, havocs and patterns", () => {
    const body = [assign("a", TRUE), branch(TRUE, [block("inner", [havoc(named("b"))])], [produce(binding("c"))])];
    expect([...assignedVariables(body)]).toEqual(["a", "b", "c"]);
  });

  it("tells an exit that is caught from one that escapes", () => {
    const body = [block("inner", [exit("inner"), exit("outer")]), aside([exit("proof")])];
    expect([...escapingLabels(body)]).toEqual(["outer", "proof"]);
  });

  it("leaves out what only one arm binds", () => {
    const arms: Assertion = { kind: "conditional", condition: TRUE, whenTrue: binding("b"), whenFalse: star(), span };
    expect(visibleBindings(star(binding("a"), arms)).map(({ name }) => name)).toEqual(["a"]);
  });

  it("does not count a quantified variable as free", () => {
    expect([...freeVariables(forall([named("i")], eq(variable("i"), variable("n"))))]).toEqual(["n"]);
  });

  it("turns only heap-free assertions into formulas", () => {
    const naming: Assertion = { kind: "matches", value: int(1), pattern: bind(named("x")), span };
    const formula = asFormula(star(isZero("y"), naming, isZero("x")));
    expect(formula && printExpr(formula)).toBe("((y == 0) && (let x = 1 in (x == 0)))");
    expect(asFormula(star(isZero("y"), binding("x")))).toBeUndefined();
  });
});

it("substitutes binders, uses and type arguments", () => {
  const substitution = { names: new Map([["x", "y"]]), types: new Map([["t", BOOL]]) };
  const result = substituteAssertion(substitution, star(binding("x"), isZero("x"), isZero("z")));
  expect(printAssertion(result)).toBe("token<bool>(?y) &*& (y == 0) &*& (z == 0)");
  expect(visibleBindings(result)).toEqual([named("y", BOOL)]);
});

it("prints a procedure", () => {
  const [x, result] = [named("x"), named("result")];
  const text = printProcedure({
    ...declared("reset"),
    params: [x],
    typing: [],
    requires: chunk(predicateValue("token"), [exact(variable(x))], span),
    outcomes: [{ label: "return", results: [result], ensures: isZero("result"), typing: [], origin }],
    body: [{ kind: "step", span }, branch(TRUE, [assign(result, int(0)), exit("return")])],
  });
  expect(text.split("\n")).toEqual([
    "procedure reset(x: int)",
    "  requires token(x)",
    "  on return(result: int) ensures (result == 0)",
    "do {",
    "  if true {",
    "    result := 0",
    "    exit return",
    "  }",
    "}",
  ]);
});
