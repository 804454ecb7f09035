/** Lets the body of a predicate settle the arguments that a `close` leaves out. */

import type { Assertion, Pattern } from "../core/assertions.js";
import type { Expr, Origin } from "../core/expressions.js";
import type { Variable } from "../core/types.js";
import { expressionsIn, expressionsOf } from "../core/walk.js";

type Unknown = ReadonlyMap<string, Variable>;

/**
 * Rewrites a body so that the first mention of each unknown parameter binds it: as an argument of a chunk, or as a side
 * of an equation. A body that uses one before that cannot be closed this way, and becomes `false` from there on.
 */
export function inferArguments(body: Assertion, unknown: readonly Variable[], origin: Origin): Assertion {
  if (unknown.length === 0) return body;
  const stuck: Assertion = { kind: "pure", condition: { kind: "bool", value: false }, span: origin.span };
  return rewrite([body], new Map(unknown.map((variable) => [variable.name, variable])), stuck);
}

/** The parts after a branch move into its arms, since each arm may leave different parameters unknown. */
function rewrite(parts: readonly Assertion[], unknown: Unknown, stuck: Assertion): Assertion {
  const [first, ...rest] = parts;
  if (!first || unknown.size === 0) return { kind: "star", parts };
  const arm = (body: Assertion): Assertion => rewrite([body, ...rest], unknown, stuck);
  switch (first.kind) {
    case "star":
      return rewrite([...first.parts, ...rest], unknown, stuck);
    case "conditional":
      if (mentions(first.condition, unknown)) return stuck;
      return { ...first, whenTrue: arm(first.whenTrue), whenFalse: arm(first.whenFalse) };
    case "match": {
      if (mentions(first.subject, unknown)) return stuck;
      const cases = first.cases.map((entry) => ({ ...entry, body: arm(entry.body) }));
      return { ...first, cases, ...(first.otherwise && { otherwise: arm(first.otherwise) }) };
    }
    default: {
      if (first.kind === "scaled" && first.body.kind === "star") {
        return arm({ kind: "star", parts: first.body.parts.map((body) => ({ ...first, body })) });
      }
      const left = new Map(unknown);
      const binding = bindFirstMentions(first, left);
      if (expressionsOf(binding).some((expr) => expr.kind === "variable" && left.has(expr.name))) return stuck;
      return { kind: "star", parts: [binding, rewrite(rest, left, stuck)] };
    }
  }
}

function bindFirstMentions(assertion: Assertion, unknown: Map<string, Variable>): Assertion {
  const binding = (expr: Expr): Pattern | undefined => {
    const variable = expr.kind === "variable" ? unknown.get(expr.name) : undefined;
    if (variable) unknown.delete(variable.name);
    return variable && { kind: "bind", variable };
  };
  const pattern = (given: Pattern): Pattern => {
    if (given.kind === "constructor") return { ...given, args: given.args.map(pattern) };
    return (given.kind === "exact" && binding(given.value)) || given;
  };
  if (assertion.kind === "chunk") return { ...assertion, args: assertion.args.map(pattern) };
  if (assertion.kind === "scaled") return { ...assertion, body: bindFirstMentions(assertion.body, unknown) };
  if (assertion.kind !== "pure" || assertion.condition.kind !== "operation") return assertion;
  const { operator, args } = assertion.condition;
  if (operator !== "eq") return assertion;
  for (const [side, value] of [args, args.toReversed()]) {
    const bound = side && value && !mentions(value, unknown) && binding(side);
    if (bound) return { kind: "matches", value, pattern: bound, span: assertion.span };
  }
  return assertion;
}

function mentions(expr: Expr, unknown: Unknown): boolean {
  return expressionsIn(expr).some((part) => part.kind === "variable" && unknown.has(part.name));
}
