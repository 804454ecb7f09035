/** Quantifies a core assertion: the quantifier is distributed until each one covers a single chunk or a formula. */

import { type Assertion, type ChunkAssertion, EMPTY } from "../../core/assertions.js";
import { and, exact, forall, implies, letIn, not, pure, star } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import type { Variable } from "../../core/types.js";
import { freeVariables } from "../../core/walk.js";
import { unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { origin, quote } from "../java/wording.js";
import { scale } from "./amounts.js";
import { requireDivisible } from "./resources/index.js";

export interface Range {
  readonly variables: readonly Variable[];
  readonly condition: Expr;
  readonly triggers?: readonly (readonly Expr[])[];
}

function covers(trigger: readonly Expr[], variables: readonly Variable[]): boolean {
  return variables.every(({ name }) => trigger.some((term) => freeVariables(term).has(name)));
}

/** Directly nested quantifiers become one, so that a trigger may mention the variables of both. */
export function universally({ variables, condition, triggers = [] }: Range, body: Expr): Expr {
  if (body.kind === "forall" && triggers.length === 0 && body.triggers.every((terms) => covers(terms, variables))) {
    return forall([...variables, ...body.variables], implies(condition, body.body), body.triggers);
  }
  return forall(variables, implies(condition, body), triggers);
}

export function quantify(context: Context, range: Range & { readonly span: Span }, assertion: Assertion): Assertion {
  requireDivisible(context, assertion, range.span);
  return range.variables.length > 0
    ? distribute(range, assertion, (expr) => expr)
    : { kind: "conditional", condition: range.condition, whenTrue: assertion, whenFalse: EMPTY, span: range.span };
}

/** Puts the `let`s that are in scope around an expression. */
type Enclose = (expr: Expr) => Expr;

function distribute(range: Range & { readonly span: Span }, assertion: Assertion, enclose: Enclose): Assertion {
  const where = (condition: Expr): typeof range => ({ ...range, condition: and(range.condition, enclose(condition)) });
  switch (assertion.kind) {
    case "pure":
      return pure(universally(range, enclose(assertion.condition)), assertion.span);
    case "chunk":
      return each(range, assertion, enclose);
    case "each":
      return each(
        { ...where(assertion.condition), variables: [...range.variables, ...assertion.variables] },
        assertion.chunk,
        enclose,
      );
    case "conditional":
      return star(
        distribute(where(assertion.condition), assertion.whenTrue, enclose),
        distribute(where(not(assertion.condition)), assertion.whenFalse, enclose),
      );
    case "star":
      return distributeOver(range, assertion.parts, enclose);
    case "scaled":
      return distribute(range, scale(assertion.body, assertion.factor), enclose);
    case "polar":
      return {
        kind: "polar",
        whenProduced: distribute(range, assertion.whenProduced, enclose),
        whenConsumed: distribute(range, assertion.whenConsumed, enclose),
      };
    case "matches":
    case "match":
      // A definition with nothing after it.
      if (assertion.kind === "matches" && assertion.pattern.kind === "bind") return EMPTY;
      throw unsupported(range.span, "patterns under a quantifier");
  }
}

function distributeOver(
  range: Range & { readonly span: Span },
  parts: readonly Assertion[],
  enclose: Enclose,
): Assertion {
  const [first, ...others] = parts;
  if (!first) return EMPTY;
  if (first.kind !== "matches" || first.pattern.kind !== "bind") {
    return star(distribute(range, first, enclose), distributeOver(range, others, enclose));
  }
  const { variable } = first.pattern;
  return distributeOver(range, others, (expr) => enclose(letIn(variable, first.value, expr)));
}

function each({ variables, condition }: Range, chunk: ChunkAssertion, enclose: Enclose): Assertion {
  const { amount, span } = chunk;
  if (chunk.args.slice(0, -1).some((arg) => arg.kind !== "exact")) {
    throw unsupported(span, "a quantified predicate with an omitted argument");
  }
  const args = chunk.args.map((arg) => (arg.kind === "exact" ? exact(enclose(arg.value)) : arg));
  const message = `${quote(span)} might name the same location for two values of the quantified variables`;
  return {
    kind: "each",
    variables,
    condition,
    chunk: { ...chunk, args, ...(amount?.kind === "exact" && { amount: exact(enclose(amount.value)) }) },
    injectivity: origin(span, "injectivity", message),
  };
}
