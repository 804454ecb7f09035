import { describe, expect, it } from "vitest";
import type { Amount, Assertion, Pattern } from "../../src/core/assertions.js";
import {
  ANY,
  bind,
  call,
  chunk,
  DUMMY,
  eq,
  exact,
  int,
  lt,
  op,
  predicateValue,
  pure,
  star,
  variable,
} from "../../src/core/build.js";
import { checkAutoLemma } from "../../src/core/check/auto-lemmas.js";
import { checkDataType } from "../../src/core/check/data-types.js";
import { checkTermination } from "../../src/core/check/functions.js";
import { checkPrecision } from "../../src/core/check/precision.js";
import type { Expr } from "../../src/core/expressions.js";
import { BOOL, INT, REAL, REF, type Type } from "../../src/core/types.js";
import { data, declared, named, origin, span, TestProgram } from "./fixture.js";

const is = (name: string): Pattern & Amount => exact(variable(name));
const cell = (object: Pattern, value: Pattern, amount?: Amount): Assertion =>
  chunk(predicateValue("cell"), [object, value], span, amount);
const fact = (condition: Expr): Assertion => pure(condition, span);

describe("precision of p(a; v)", () => {
  const checking = (assertion: Assertion) => (): void => {
    const params = [named("a", REF), named("v")];
    const bodies = [{ indices: [], params, assertion, span }];
    checkPrecision(new TestProgram(), { ...declared("p"), captures: [], params, inputs: 1, bodies });
  };
  const either = (on: string, whenTrue: Assertion, whenFalse: Assertion): Assertion => ({
    kind: "conditional",
    condition: eq(variable(on), int(0)),
    whenTrue,
    whenFalse,
    span,
  });
  const owned = cell(is("a"), is("v"));

  it.each<[string, Assertion]>([
    ["an output of a precise chunk", owned],
    ["a dummy share", cell(is("a"), is("v"), DUMMY)],
    ["an equation", star(cell(is("a"), bind(named("w"))), fact(eq(op("neg", variable("w")), variable("v"))))],
    ["a constructor's component", cell(is("a"), exact(call("succ", [variable("v")])))],
    ["what both arms fix", either("a", owned, fact(eq(variable("v"), int(0))))],
  ])("accepts %s", (_, body) => expect(checking(body)).not.toThrow());

  it.each<[string, Assertion]>([
    ["does not determine the output `v`", cell(is("a"), ANY)],
    ["does not determine the output `v`", either("a", owned, star())],
    ["does not determine the output `v`", fact(lt(variable("v"), int(0)))],
    ["does not determine the output `v`", cell(is("a"), exact(op("mul", variable("v"), variable("v"))))],
    ["an input of this chunk is a pattern", cell(ANY, is("v"))],
    ["an input of this chunk depends on `v`", cell(is("v"), is("v"))],
    ["this condition depends on `v`", either("v", owned, owned)],
    ["this coefficient is a pattern", cell(is("a"), is("v"), bind(named("f", REAL)))],
    ["a coefficient depends on `v`", { kind: "scaled", factor: variable("v"), body: owned }],
    ["which is not precise", star(owned, chunk(predicateValue("token"), [is("v")], span))],
    ["this predicate depends on `v`", star({ ...chunk(variable("v"), [], span), inputs: 0 }, owned)],
  ])("refuses a body where it finds: %s", (reason, body) => expect(checking(body)).toThrow(reason));
});

describe("termination of f(n)", () => {
  const checking = (body: Expr) => (): void => {
    const program = new TestProgram();
    const shape = { params: [named("n", data("nat"))], result: INT, role: "plain" } as const;
    program.addFunction({ ...declared("earlier"), ...shape, rank: 1, body: int(0) });
    program.addFunction({ ...declared("later"), ...shape, rank: 3, body: int(0) });
    checkTermination(program, program.addFunction({ ...declared("f"), ...shape, rank: 2, body }));
  };
  const split = (subject: Expr, part: string, body: Expr): Expr => ({
    kind: "match",
    subject,
    cases: [{ constructorName: "succ", variables: [named(part)], body }],
    otherwise: int(0),
    span,
  });
  const n = variable("n");
  const f = (arg: string): Expr => call("f", [variable(arg)]);

  it.each<[string, Expr]>([
    ["an earlier function", call("earlier", [n])],
    ["a component", split(n, "m", f("m"))],
    ["a component of a component", split(n, "m", split(variable("m"), "k", f("k")))],
  ])("accepts %s", (_, body) => expect(checking(body)).not.toThrow());

  it.each<[string, Expr]>([
    ["cannot use `later`", call("later", [n])],
    ["only if its body is a switch", f("n")],
    ["a component of `n`", split(n, "m", f("n"))],
    ["a component of `n`", split(n, "m", split(call("succ", [n]), "k", f("k")))],
    ["as a value", split(n, "m", { kind: "function-value", name: "f", typeArgs: [] })],
  ])("refuses a body where it finds: %s", (reason, body) => expect(checking(body)).toThrow(reason));
});

describe("the inductive type d<t>", () => {
  const t: Type = { kind: "param", name: "t" };
  const self = data("d", t);
  const from = (param: Type, result: Type = BOOL): Type => ({ kind: "function", param, result });
  const checking = (constructors: Record<string, Type[]>) => (): void => {
    const program = new TestProgram();
    program.addType("wrapper", { wrap: [data("d", INT)] });
    checkDataType(program, program.addType("d", constructors, ["t"]));
  };

  it.each<[string, Record<string, Type[]>]>([
    ["a rose tree", { node: [t, data("list", self)] }],
    ["infinite branching", { leaf: [], node: [from(INT, self)] }],
  ])("accepts %s", (_, constructors) => expect(checking(constructors)).not.toThrow());

  it.each<[string, Record<string, Type[]>]>([
    ["has no values", { node: [self] }],
    ["has no values", { node: [data("wrapper")] }],
    ["it occurs in itself", { node: [from(data("d", INT))] }],
    ["it occurs in itself", { node: [from(from(data("d", INT)))] }],
    ["it occurs in itself", { node: [data("list", from(data("wrapper")))] }],
    ["a type parameter occurs", { node: [from(t)] }],
    ["ever larger type arguments", { leaf: [], node: [data("d", data("list", t))] }],
  ])("refuses constructors where it finds: %s", (reason, it) => expect(checking(it)).toThrow(reason));
});

describe("auto lemmas", () => {
  const checking = (requires: Assertion, ensures: Assertion) => (): void => {
    const outcomes = [{ label: "return", results: [], ensures, typing: [], origin }];
    checkAutoLemma({ ...declared("lemma"), params: [], typing: [], requires, outcomes, auto: { triggers: [] } });
  };
  const taken = cell(bind(named("a", REF)), bind(named("v")), bind(named("f", REAL)));
  const returned = cell(is("a"), is("v"), is("f"));
  const positive = fact(lt(int(0), variable("v")));

  it("accepts a formula, and facts about one chunk", () => {
    expect(checking(star(), positive)).not.toThrow();
    expect(checking(taken, star(returned, positive))).not.toThrow();
  });

  it.each<[string, Assertion]>([
    ["drops", positive],
    ["changes", cell(is("a"), exact(int(0)), is("f"))],
    ["rescales", cell(is("a"), is("v"))],
    ["doubles", star(returned, returned)],
  ])("refuses one that %s the chunk", (_, ensures) => expect(checking(taken, ensures)).toThrow("one chunk"));
});
