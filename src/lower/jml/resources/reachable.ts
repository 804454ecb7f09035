/** The core predicates inside an assertion. */

import type { Assertion } from "../../../core/assertions.js";
import type { Predicate } from "../../../core/declarations.js";
import { assertionsIn } from "../../../core/walk.js";
import { invalid } from "../../../source/diagnostic.js";
import type { Span } from "../../../source/span.js";
import type { Context } from "../../context.js";

function predicatesIn(context: Context, assertion: Assertion): Predicate[] {
  return assertionsIn(assertion).flatMap((part) =>
    part.kind === "chunk" && part.predicate.kind === "predicate-value"
      ? [context.predicates.get(part.predicate.name)]
      : [],
  );
}

/** At any depth: in all frames of a predicate, and on both sides of a wand. */
export function reachable(context: Context, assertion: Assertion): Predicate[] {
  const found = new Set(predicatesIn(context, assertion));
  for (const { bodies, wand } of found) {
    const inside = [...bodies.map((body) => body.assertion), ...(wand ? [wand.left, wand.right] : [])];
    for (const predicate of inside.flatMap((part) => predicatesIn(context, part))) found.add(predicate);
  }
  return [...found];
}

/** A wand is used once and whole, so nothing that holds one may be scaled or quantified over. */
export function requireDivisible(context: Context, assertion: Assertion, span: Span): void {
  if (predicatesIn(context, assertion).some(({ indivisible }) => indivisible)) {
    throw invalid(span, "wand", "a magic wand, or a predicate that holds one, cannot be scaled or quantified over");
  }
}
