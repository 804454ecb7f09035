/** Checks that the inputs of a precise predicate fix its footprint and its outputs, which is what lets chunks merge. */

import { invalid, type Rejection } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Assertion, ChunkAssertion, Pattern } from "../assertions.js";
import type { Predicate } from "../declarations.js";
import type { Expr } from "../expressions.js";
import { displayName, type Variable } from "../types.js";
import { freeVariables } from "../walk.js";
import type { Definitions } from "./definitions.js";

/** The variables whose values follow from the inputs and the heap. */
type Fixed = ReadonlySet<string>;

interface Scope {
  readonly program: Definitions;
  readonly predicate: Predicate;
  /** Blamed where the assertion has no span of its own. */
  readonly span: Span;
}

export function checkPrecision(program: Definitions, predicate: Predicate): void {
  const { inputs } = predicate;
  if (inputs === undefined) return;
  for (const { params, assertion, span } of predicate.bodies) {
    const scope = { program, predicate, span };
    const given = withVariables(new Set(), [...predicate.captures, ...params.slice(0, inputs)]);
    const fixed = fixedBy(scope, given, assertion);
    const loose = params.find(({ name }) => !fixed.has(name));
    if (loose) throw imprecise(scope, span, `its body does not determine the output \`${displayName(loose.name)}\``);
  }
}

function imprecise({ predicate }: Scope, span: Span, reason: string): Rejection {
  return invalid(span, "precision", `\`${predicate.display}\` is not precise: ${reason}`);
}

function withVariables(fixed: Fixed, variables: readonly Variable[]): Fixed {
  return new Set([...fixed, ...variables.map(({ name }) => name)]);
}

function looseIn(fixed: Fixed, expr: Expr): string | undefined {
  return [...freeVariables(expr)].find((name) => !fixed.has(name));
}

function requireFixed(scope: Scope, fixed: Fixed, expr: Expr, span: Span, role: string): void {
  const loose = looseIn(fixed, expr);
  if (loose === undefined) return;
  throw imprecise(scope, span, `${role} depends on \`${displayName(loose)}\`, which the inputs do not determine`);
}

function common(alternatives: readonly Fixed[]): Fixed {
  const [first = [], ...others] = alternatives;
  return new Set([...first].filter((name) => others.every((other) => other.has(name))));
}

function fixedBy(scope: Scope, fixed: Fixed, assertion: Assertion): Fixed {
  switch (assertion.kind) {
    case "pure":
      return fixedByFormula(scope, fixed, assertion.condition);
    case "chunk":
      return fixedByChunk(scope, fixed, assertion);
    case "star":
      return assertion.parts.reduce((known, part) => fixedBy(scope, known, part), fixed);
    case "conditional":
      requireFixed(scope, fixed, assertion.condition, assertion.span, "this condition");
      return common([fixedBy(scope, fixed, assertion.whenTrue), fixedBy(scope, fixed, assertion.whenFalse)]);
    case "match": {
      requireFixed(scope, fixed, assertion.subject, assertion.span, "this switch");
      const arms = assertion.cases.map(({ variables, body }) => fixedBy(scope, withVariables(fixed, variables), body));
      return common(assertion.otherwise ? [...arms, fixedBy(scope, fixed, assertion.otherwise)] : arms);
    }
    case "matches":
      return looseIn(fixed, assertion.value) === undefined ? fixedByOutput(scope, fixed, assertion.pattern) : fixed;
    case "each":
    case "polar":
      throw imprecise(scope, scope.span, "it has a part that only a predicate with a snapshot may have");
    case "scaled":
      requireFixed(scope, fixed, assertion.factor, scope.span, "a coefficient");
      return fixedBy(scope, fixed, assertion.body);
  }
}

function fixedByFormula(scope: Scope, fixed: Fixed, formula: Expr): Fixed {
  if (formula.kind !== "operation") return fixed;
  if (formula.operator === "and") {
    return formula.args.reduce((known, operand) => fixedByFormula(scope, known, operand), fixed);
  }
  const [left, right] = formula.args;
  if (formula.operator !== "eq" || !left || !right) return fixed;
  if (looseIn(fixed, right) === undefined) return fixedByValue(scope, fixed, left);
  return looseIn(fixed, left) === undefined ? fixedByValue(scope, fixed, right) : fixed;
}

function fixedByChunk(scope: Scope, fixed: Fixed, chunk: ChunkAssertion): Fixed {
  const { predicate, amount, args, span } = chunk;
  const inputs = predicate.kind === "predicate-value" ? scope.program.predicate(predicate.name).inputs : chunk.inputs;
  if (inputs === undefined) throw imprecise(scope, span, "it contains this predicate, which is not precise");
  requireFixed(scope, fixed, predicate, span, "this predicate");
  if (amount?.kind === "bind") throw imprecise(scope, span, "this coefficient is a pattern");
  if (amount?.kind === "exact") requireFixed(scope, fixed, amount.value, span, "this coefficient");
  for (const input of args.slice(0, inputs)) requireFixedInput(scope, fixed, input, span);
  return args.slice(inputs).reduce((known, output) => fixedByOutput(scope, known, output), fixed);
}

function requireFixedInput(scope: Scope, fixed: Fixed, pattern: Pattern, span: Span): void {
  if (pattern.kind !== "exact") throw imprecise(scope, span, "an input of this chunk is a pattern");
  requireFixed(scope, fixed, pattern.value, span, "an input of this chunk");
}

/** What follows from a fixed value matching the pattern. */
function fixedByOutput(scope: Scope, fixed: Fixed, pattern: Pattern): Fixed {
  switch (pattern.kind) {
    case "exact":
      return fixedByValue(scope, fixed, pattern.value);
    case "bind":
      return withVariables(fixed, [pattern.variable]);
    case "any":
      return fixed;
    case "constructor":
      return pattern.args.reduce((known, part) => fixedByOutput(scope, known, part), fixed);
  }
}

/** What follows from the expression having a fixed value. Constructors are injective. */
function fixedByValue(scope: Scope, fixed: Fixed, value: Expr): Fixed {
  if (value.kind === "variable") return new Set([...fixed, value.name]);
  if (value.kind !== "call" || scope.program.function(value.name).role !== "constructor") return fixed;
  return value.args.reduce((known, part) => fixedByValue(scope, known, part), fixed);
}
