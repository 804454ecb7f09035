/** Rebuilds one level of a core tree, for the kinds of node that this dialect puts into resources. */

import type { Assertion, ChunkAssertion, Pattern } from "../../../core/assertions.js";
import type { Expr } from "../../../core/expressions.js";
import { mapArms } from "../../../core/walk.js";

export type Rewrite = (expr: Expr) => Expr;

/** The expression with each of its direct parts rewritten. */
export function mapParts(expr: Expr, go: Rewrite): Expr {
  switch (expr.kind) {
    case "bool":
    case "int":
    case "real":
    case "null":
    case "variable":
    case "function-value":
      return expr;
    case "operation":
    case "call":
    case "predicate-value":
      return { ...expr, args: expr.args.map(go) };
    case "apply":
      return { ...expr, callee: go(expr.callee), arg: go(expr.arg) };
    case "let":
      return { ...expr, value: go(expr.value), body: go(expr.body) };
    case "match":
      return mapArms({ ...expr, subject: go(expr.subject) }, go);
    case "forall":
    case "exists":
      return { ...expr, body: go(expr.body), triggers: expr.triggers.map((terms) => terms.map(go)) };
    case "read":
    case "held":
      return { ...expr, location: { ...expr.location, inputs: expr.location.inputs.map(go) } };
    case "old":
      return { ...expr, value: go(expr.value) };
    case "unfolding":
      return { ...expr, chunk: mapChunk(expr.chunk, go), value: go(expr.value) };
    case "untouched":
      return { ...expr, assertion: mapExpressions(expr.assertion, go) };
    case "checked":
      return { ...expr, condition: go(expr.condition), value: go(expr.value) };
    case "assuming":
      return { ...expr, fact: go(expr.fact), value: go(expr.value) };
  }
}

export function mapChunk(chunk: ChunkAssertion, go: Rewrite): ChunkAssertion {
  const { amount } = chunk;
  const args = chunk.args.map((arg): Pattern => (arg.kind === "exact" ? { ...arg, value: go(arg.value) } : arg));
  return { ...chunk, args, ...(amount?.kind === "exact" && { amount: { ...amount, value: go(amount.value) } }) };
}

/** The assertion with each of its outermost expressions rewritten. */
export function mapExpressions(assertion: Assertion, go: Rewrite): Assertion {
  const inside = (part: Assertion): Assertion => mapExpressions(part, go);
  switch (assertion.kind) {
    case "pure":
      return { ...assertion, condition: go(assertion.condition) };
    case "chunk":
      return mapChunk(assertion, go);
    case "each":
      return { ...assertion, condition: go(assertion.condition), chunk: mapChunk(assertion.chunk, go) };
    case "star":
      return { ...assertion, parts: assertion.parts.map(inside) };
    case "conditional": {
      const { condition, whenTrue, whenFalse } = assertion;
      return { ...assertion, condition: go(condition), whenTrue: inside(whenTrue), whenFalse: inside(whenFalse) };
    }
    case "match":
      return mapArms({ ...assertion, subject: go(assertion.subject) }, inside);
    case "polar":
      return {
        ...assertion,
        whenProduced: inside(assertion.whenProduced),
        whenConsumed: inside(assertion.whenConsumed),
      };
    case "matches":
      return { ...assertion, value: go(assertion.value) };
    case "scaled":
      return { ...assertion, factor: go(assertion.factor), body: inside(assertion.body) };
  }
}

/** Puts expressions in the place of variables. */
export function replacing(values: ReadonlyMap<string, Expr>): Rewrite {
  const go: Rewrite = (expr) => (expr.kind === "variable" && values.get(expr.name)) || mapParts(expr, go);
  return go;
}
