/** How chunks of predicates and wands appear in messages. */

import type { Assertion, ChunkAssertion } from "../../../core/assertions.js";
import type { Expr } from "../../../core/expressions.js";
import type { Variable } from "../../../core/types.js";
import type { Context } from "../../context.js";
import type { Family } from "./families.js";

const ELIDED = "…";

/** The arguments are the frame if there are several, the receiver if there is one, and `count` more. */
export function showPredicate({ root, isLayered }: Family, count: number): string {
  const skipped = Number(isLayered) + Number(root.self !== undefined);
  const args = Array.from({ length: count }, (_, index) => `$${skipped + index}`);
  return `${root.self ? `$${skipped - 1}.` : ""}${root.name}${isLayered ? "$0" : ""}(${args.join(", ")})`;
}

/** What depends on the heap is left out. */
export function showWand(
  context: Context,
  { left, right }: { readonly left: Assertion; readonly right: Assertion },
  params: readonly Variable[],
): string {
  const value = (expr: Expr): string => {
    const position = params.findIndex(({ name }) => expr.kind === "variable" && expr.name === name);
    return position < 0 ? ELIDED : `$${position}`;
  };
  const fact = (expr: Expr): string =>
    expr.kind === "operation" && expr.operator === "eq" ? expr.args.map(value).join(" == ") : value(expr);
  const side = (assertion: Assertion): string => {
    if (assertion.kind === "star") return assertion.parts.map(side).join(" ** ") || "true";
    if (assertion.kind === "pure") return fact(assertion.condition);
    const isChunk = assertion.kind === "conditional" && assertion.whenTrue.kind === "chunk";
    return isChunk ? showChunk(context, assertion.whenTrue, value) : ELIDED;
  };
  return `(${side(left)} -* ${side(right)})`;
}

function showChunk(
  context: Context,
  { predicate, args, amount }: ChunkAssertion,
  value: (expr: Expr) => string,
): string {
  if (predicate.kind !== "predicate-value") return ELIDED;
  const { notation, display } = context.predicates.get(predicate.name);
  const inputs = args.flatMap((arg) => (arg.kind === "exact" ? [value(arg.value)] : []));
  const share = amount?.kind === "exact" ? value(amount.value) : "read";
  switch (notation?.kind) {
    case "template":
      return notation.template.replace(/\$(\d+)/g, (_, position: string) => inputs[Number(position)] ?? ELIDED);
    case "field":
      return `Perm(${[...inputs, display].join(".")}, ${share})`;
    case "element":
      return `Perm(${inputs[0]}[${inputs[1]}], ${share})`;
    default:
      return `${display}(${inputs.join(", ")})`;
  }
}
