/** Sorts out the expressions of annotations into assertions. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import { cover } from "../../source/span.js";
import type * as syntax from "../../syntax/tree.js";
import type * as verifast from "../../syntax/verifast/tree.js";
import { zipArguments } from "../errors.js";
import { check, unparenthesized } from "../host.js";
import { declare, findVariable, nested, newVariable, read, type Scope } from "../scope.js";
import type { PredicateSymbol } from "../symbols.js";
import type { Assertion, ChunkAssertion, Expr, Pattern } from "../tree.js";
import { ANY, BOOLEAN, REAL, type Type } from "../types.js";
import { bareIndex, leadingTypes } from "./applications.js";
import { noteAssertion } from "./guessing.js";
import { prune } from "./inference.js";
import { dottedName, findGhost, unknownGhost } from "./lookup.js";
import { match } from "./match.js";
import { isPattern, pattern, patterns, valuePattern } from "./patterns.js";
import { notePredicateType } from "./precision.js";
import { instantiate, valueType, viewed } from "./types.js";
import { viewPattern } from "./views.js";

/** Declares in `scope` what the assertion binds. */
export function assertion(written: syntax.Expression, scope: Scope): Assertion {
  const { span } = written;
  switch (written.kind) {
    case "parenthesized":
      return assertion(written.inner, scope);
    case "star":
      return written.conjuncts
        .map((conjunct) => assertion(conjunct, scope))
        .reduceRight((right, left) => star(left, right));
    case "emp":
      return { kind: "pure", span, condition: { kind: "constant", span, type: BOOLEAN, value: true } };
    case "scaled": {
      const coefficient = pattern(written.coefficient, REAL, scope);
      return { kind: "scaled", span, coefficient, body: assertion(written.body, scope) };
    }
    case "conditional": {
      const condition = check(written.condition, BOOLEAN, scope);
      const whenTrue = assertion(written.whenTrue, nested(scope));
      return { kind: "conditional", span, condition, whenTrue, whenFalse: assertion(written.whenFalse, nested(scope)) };
    }
    case "match":
      return matchAssertion(written, scope);
    case "forall": {
      const inner = nested(scope);
      const variable = declare(inner, {
        variable: newVariable(written.name, valueType(written.type, scope), true, "pattern"),
      });
      return { kind: "forall", span, variable, condition: check(written.body, BOOLEAN, inner) };
    }
    case "inline-ensures":
      throw unsupported(span, "`ensures` inside an assertion");
    case "binary":
      if (written.operator !== "==" || !isPattern(written.right)) break;
      return matches(written, scope);
    default: {
      const found = findChunk(written, scope);
      if (found) return found;
    }
  }
  return { kind: "pure", span, condition: check(written, BOOLEAN, scope) };
}

/** An assertion that stands in a routine's body. */
export function statedAssertion(written: syntax.Expression, scope: Scope): Assertion {
  const typed = assertion(written, scope);
  noteAssertion(typed);
  return typed;
}

function star(left: Assertion, right: Assertion): Assertion {
  return { kind: "star", span: cover(left.span, right.span), left, right };
}

function matches({ span, left, right }: syntax.Binary, scope: Scope): Assertion {
  const value = scope.host.infer(left, scope);
  const whole = viewed(value);
  if (whole) return { kind: "matches", span, value: whole, pattern: viewPattern(right, value.type, scope) };
  return { kind: "matches", span, value, pattern: pattern(right, value.type, scope) };
}

/**
 * A switch on a view of an `any` also says that the `any` holds a value of that type. It says so last, since it may take
 * the opening of a chunk that a case asks for to show it.
 */
function matchAssertion({ span, subject, cases }: verifast.Match, scope: Scope): Assertion {
  const value = scope.host.infer(subject, scope);
  const matched: Assertion = { kind: "match", span, ...match(span, value, cases, scope, assertion) };
  const whole = viewed(value);
  if (!whole) return matched;
  const inner: Pattern = { kind: "wildcard", span, type: value.type };
  return star(matched, { kind: "matches", span, value: whole, pattern: { kind: "injected", span, type: ANY, inner } });
}

/** The operand of `open`, `close` and the like. */
export function chunk(written: syntax.Expression, scope: Scope, closing = false): ChunkAssertion {
  const inner = unparenthesized(written);
  const found = findChunk(inner, scope);
  if (found) {
    noteAssertion(found, closing);
    return found;
  }
  const call = inner.kind === "apply" ? inner.callee : inner;
  if (call.kind === "call") throw unknownGhost(call.name, "the predicate", scope);
  throw invalid(written.span, "type", "expected a predicate with its arguments");
}

function findChunk(written: syntax.Expression, scope: Scope): ChunkAssertion | undefined {
  if (written.kind === "points-to") {
    const { location, type } = scope.host.location(written.location, scope);
    return { kind: "pointsTo", span: written.span, location, value: pattern(written.value, type, scope) };
  }
  if (written.kind === "call") return namedChunk(written, undefined, written, scope);
  if (written.kind !== "apply") return undefined;
  const { callee, args } = written;
  const named = callee.kind === "call" ? namedChunk(callee, args, written, scope) : undefined;
  return named ?? dynamicChunk(scope.host.infer(callee, scope), args, written, scope);
}

function dynamicChunk(
  callee: Expr,
  written: readonly syntax.Expression[],
  { span }: syntax.Node,
  scope: Scope,
): ChunkAssertion | undefined {
  const type = prune(callee.type);
  if (type.kind !== "predicate") return undefined;
  const name = callee.kind === "variable" ? callee.variable.name : "the predicate";
  const args = patterns(span, name, written, type.params, scope);
  if (callee.kind !== "predicateValue") {
    notePredicateType("reliance", span, type, scope);
    return { kind: "dynamicPredicate", span, callee, args };
  }
  const { predicate, typeArgs } = callee;
  return { kind: "predicate", span, predicate, typeArgs, leading: callee.args.map(valuePattern), args };
}

/** `name(first)` or `name(first)(second)`. The program's predicates hide the host's, and those hide the library's. */
function namedChunk(
  call: syntax.Call,
  second: readonly syntax.Expression[] | undefined,
  whole: syntax.Node,
  scope: Scope,
): ChunkAssertion | undefined {
  const { target, name } = call;
  const binding = target || second ? undefined : findVariable(scope, name.text);
  if (binding && prune(binding.variable.type).kind === "predicate") {
    return dynamicChunk(read(scope, binding, name.span), call.args, whole, scope);
  }
  const packageName = target && dottedName(target);
  const predicate = target && !packageName ? undefined : findGhost(scope, "predicate", name.text, packageName);
  const fits = predicate?.params().length === (second ?? call.args).length;
  if (!fits || predicate?.provenance === "library") {
    const hosted = scope.host.chunk(call, second, whole, scope);
    if (hosted || !predicate) return hosted;
  }
  const symbol = target ? undefined : findGhost(scope, "function", name.text);
  const rivals = symbol?.params().length === call.args.length && symbol.provenance !== "library";
  const hidden = symbol && (!fits || (predicate?.provenance === "library" && rivals));
  return predicate && !hidden ? predicateChunk(predicate, call, second, whole, scope) : undefined;
}

function predicateChunk(
  predicate: PredicateSymbol,
  call: syntax.Call,
  second: readonly syntax.Expression[] | undefined,
  { span }: syntax.Node,
  scope: Scope,
): ChunkAssertion {
  const { name, form } = predicate;
  const twoLists = form === "constructor" || (form === "family" && predicate.leadingParams().length > 0);
  if (twoLists && !second) throw invalid(span, "arity", `\`${name}\` takes two lists of arguments`);
  const instance = instantiate(predicate, call, scope);
  const leading = zipArguments(call.span, name, second ? call.args : [], leadingTypes(predicate, instance)).map(
    ([arg, type]) => {
      const index = bareIndex(predicate, arg, scope);
      return index ? valuePattern(index) : pattern(arg, type, scope);
    },
  );
  const types: Type[] = predicate.params().map((param) => instance.at(param.type));
  const args = patterns(span, name, second ?? call.args, types, scope);
  return { kind: "predicate", span, predicate, typeArgs: instance.typeArgs, leading, args };
}
