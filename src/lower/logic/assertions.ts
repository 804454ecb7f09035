/** Lowers assertions. */

import type * as core from "../../core/assertions.js";
import { bind, chunk, DUMMY, exact, forall, predicateValue, pure, star, variable } from "../../core/build.js";
import type { Variable } from "../../core/types.js";
import { assertionsIn, conjuncts, mapArms } from "../../core/walk.js";
import type { Assertion, ChunkAssertion, Location, Pattern } from "../../resolve/tree.js";
import { unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import { fieldPredicate } from "../java/fields.js";
import type { Scope } from "../scope.js";
import { lowerType } from "../types.js";
import { builtinName } from "./builtins.js";
import { lowerMatch, lowerPredicateValue, lowerPure } from "./expressions.js";
import { type IndexRule, instanceChunk } from "./instance-predicates.js";
import { lowerMatches, Patterns } from "./patterns.js";

export function lowerAssertion(scope: Scope, assertion: Assertion): core.Assertion {
  const { span } = assertion;
  switch (assertion.kind) {
    case "pointsTo":
    case "predicate":
    case "instancePredicate":
    case "dynamicPredicate": {
      const patterns = new Patterns(scope);
      return star(lowerChunk(scope, assertion, patterns, "assertion"), patterns.rest);
    }
    case "pure":
      return pure(lowerPure(scope, assertion.condition), span);
    case "star":
      return star(lowerAssertion(scope, assertion.left), lowerAssertion(scope, assertion.right));
    case "conditional":
      return {
        kind: "conditional",
        condition: lowerPure(scope, assertion.condition),
        whenTrue: lowerAssertion(scope, assertion.whenTrue),
        whenFalse: lowerAssertion(scope, assertion.whenFalse),
        span: assertion.condition.span,
      };
    case "match": {
      const subject = lowerPure(scope, assertion.subject);
      return lowerMatch(scope.context, assertion, subject, (body) => lowerAssertion(scope, body));
    }
    case "scaled":
      return scale(lowerAmount(scope, assertion.coefficient), lowerAssertion(scope, assertion.body), span);
    case "matches":
      return lowerMatches(scope, lowerPure(scope, assertion.value), assertion.pattern, span);
    case "forall":
      return pure(forall([scope.context.variable(assertion.variable)], lowerPure(scope, assertion.condition)), span);
  }
}

export function lowerChunk(
  scope: Scope,
  assertion: ChunkAssertion,
  patterns: Patterns,
  rule: IndexRule,
): core.ChunkAssertion {
  const { span } = assertion;
  const lowerArgs = (args: readonly Pattern[]): core.Pattern[] => args.map((arg) => patterns.lower(arg));
  switch (assertion.kind) {
    case "pointsTo": {
      const owned = locationChunk(scope, assertion.location, patterns);
      return { ...owned, args: [...owned.args, patterns.lower(assertion.value)], span };
    }
    case "predicate": {
      const { predicate, typeArgs, leading, args } = assertion;
      if (predicate.form === "family") {
        return chunk(lowerPredicateValue(scope, predicate, typeArgs, []), lowerArgs([...leading, ...args]), span);
      }
      const captured = leading.map((arg) => {
        if (arg.kind !== "value") throw unsupported(arg.span, "patterns as arguments of a predicate constructor");
        return lowerPure(scope, arg.value);
      });
      return chunk(lowerPredicateValue(scope, predicate, typeArgs, captured), lowerArgs(args), span);
    }
    case "instancePredicate":
      return instanceChunk(scope, assertion, lowerArgs(assertion.args), rule);
    case "dynamicPredicate": {
      const { type } = assertion.callee;
      const inputs = type.kind === "predicate" ? type.inputCount : undefined;
      const lowered = chunk(lowerPure(scope, assertion.callee), lowerArgs(assertion.args), span);
      return inputs === undefined ? lowered : { ...lowered, inputs };
    }
  }
}

/** The chunk of a location, still without its value. */
function locationChunk(scope: Scope, location: Location, patterns: Patterns): core.ChunkAssertion {
  const { context } = scope;
  if (location.kind === "field" || location.kind === "staticField") {
    const { name, typeArgs } = fieldPredicate(context, location.field);
    const inputs = location.kind === "field" ? [patterns.lower(location.target)] : [];
    return chunk(predicateValue(name, typeArgs), inputs, location.span);
  }
  const name = builtinName(context, location.kind === "element" ? "array_element" : "array_slice");
  const bounds = location.kind === "element" ? [location.index] : [location.from, location.to];
  const inputs = [exact(lowerPure(scope, location.array)), ...bounds.map((bound) => patterns.lower(bound))];
  return chunk(predicateValue(name, [lowerType(context, location.elementType)]), inputs, location.span);
}

export function lowerAmount(scope: Scope, coefficient: Pattern): core.Amount {
  if (coefficient.kind === "value") return exact(lowerPure(scope, coefficient.value));
  if (coefficient.kind === "bind") return bind(scope.context.variable(coefficient.variable));
  if (coefficient.kind === "wildcard") return DUMMY;
  throw unsupported(coefficient.span, "constructor patterns as coefficients");
}

function scale(amount: core.Amount, body: core.Assertion, span: Span): core.Assertion {
  if (body.kind === "chunk" && !body.amount) return { ...body, amount, span };
  if (amount.kind === "exact") return { kind: "scaled", factor: amount.value, body };
  return amount.kind === "dummy" ? allDummy(body) : boundByFirstChunk(amount.variable, body, span);
}

function allDummy(assertion: core.Assertion): core.Assertion {
  switch (assertion.kind) {
    case "pure":
    case "matches":
      return assertion;
    case "chunk":
      if (assertion.amount?.kind === "bind") throw unsupported(assertion.span, "coefficient patterns inside `[_]`");
      return { ...assertion, amount: DUMMY };
    case "star":
      return star(...assertion.parts.map(allDummy));
    case "conditional":
      return { ...assertion, whenTrue: allDummy(assertion.whenTrue), whenFalse: allDummy(assertion.whenFalse) };
    case "match":
      return mapArms(assertion, allDummy);
    case "scaled":
      return allDummy(assertion.body);
    case "each":
      return { ...assertion, chunk: { ...assertion.chunk, amount: DUMMY } };
    case "polar":
      return {
        ...assertion,
        whenProduced: allDummy(assertion.whenProduced),
        whenConsumed: allDummy(assertion.whenConsumed),
      };
  }
}

/** In `[?f](A &*& B)`, the first chunk settles `f`. */
function boundByFirstChunk(share: Variable, body: core.Assertion, span: Span): core.Assertion {
  const parts = conjuncts(body);
  const position = parts.findIndex((part) => assertionsIn(part).some(({ kind }) => kind === "chunk"));
  const first = parts[position];
  if (first?.kind !== "chunk" || first.amount) {
    throw unsupported(span, "coefficient patterns on assertions whose first chunk is conditional or has a coefficient");
  }
  const others: core.Assertion = { kind: "scaled", factor: variable(share), body: star(...parts.slice(position + 1)) };
  return star(...parts.slice(0, position), { ...first, amount: bind(share) }, others);
}
