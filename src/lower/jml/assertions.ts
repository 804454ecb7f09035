/** Resources as core assertions. */

import { type Assertion, EMPTY } from "../../core/assertions.js";
import { bind, pure, star } from "../../core/build.js";
import type { Resource } from "../../resolve/jml/tree.js";
import type * as tree from "../../resolve/tree.js";
import type { Span } from "../../source/span.js";
import type { Scope } from "../scope.js";
import { scale, scaleBy } from "./amounts.js";
import { lowerBinder, lowerSpec } from "./expressions.js";
import { placePermission } from "./places.js";
import { quantify } from "./quantify.js";
import { lowerPartOf, lowerPredicateInstance, lowerWand, requireDivisible } from "./resources/index.js";
import { lowerToken, noteClaims } from "./threads/index.js";

export function lowerClauses(scope: Scope, clauses: readonly Resource[]): Assertion {
  return star(...clauses.map((clause) => lowerResource(scope, clause)));
}

export function lowerResource(around: Scope, resource: Resource): Assertion {
  // Most resources are consumed from one heap and produced into another, where the amounts differ.
  const scope = around.with({ seesAmounts: around.settings.seesAmounts === true && resource.kind !== "wand" });
  const { context } = scope;
  const { span } = resource;
  noteClaims(resource);
  switch (resource.kind) {
    case "pure":
      return lowerFormula(scope, resource.condition, span);
    case "star":
      return lowerClauses(scope, [resource.left, resource.right]);
    case "conditional":
      return {
        kind: "conditional",
        condition: lowerSpec(scope, resource.condition),
        whenTrue: lowerResource(scope, resource.whenTrue),
        whenFalse: lowerResource(scope, resource.whenFalse),
        span: resource.condition.span,
      };
    case "perm":
      return scaleBy(scope, placePermission(scope, resource.location, span), resource.amount);
    case "autoValue":
      // A method's contract has spelt its own out, so this is a function's, which takes nothing away.
      return scale(placePermission(scope, resource.location, span), "dummy");
    case "predicate":
      return lowerPredicateInstance(scope, resource);
    case "scaled": {
      const body = lowerResource(scope, resource.body);
      requireDivisible(context, body, span);
      return scaleBy(scope, body, resource.amount);
    }
    case "each": {
      const range = { ...lowerBinder(scope, resource, resource.body), span };
      return quantify(context, range, lowerResource(scope, resource.body));
    }
    case "let": {
      const pattern = bind(context.variable(resource.variable));
      const binding: Assertion = { kind: "matches", value: lowerSpec(scope, resource.value), pattern, span };
      return star(binding, lowerResource(scope, resource.body));
    }
    case "wand":
      return lowerWand(scope, resource);
    case "partOf":
      return lowerPartOf(scope, resource);
    case "token":
      return lowerToken(scope, resource);
    case "polar":
      return {
        kind: "polar",
        whenProduced: lowerResource(scope.with({ seesAmounts: true }), resource.produced),
        whenConsumed: lowerResource(scope.with({ seesAmounts: true }), resource.consumed),
      };
  }
}

/** Conjuncts stay apart, so that a failure names the one at fault. */
function lowerFormula(scope: Scope, formula: tree.Expr, span: Span): Assertion {
  if (formula.kind === "constant" && formula.value === true) return EMPTY;
  if (formula.kind !== "binary" || formula.operator !== "&&") return pure(lowerSpec(scope, formula), span);
  return star(...[formula.left, formula.right].map((part) => lowerFormula(scope, part, part.span)));
}
