/** What there can be permission for: heap locations and the instances of predicates. */

import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type * as syntax from "../../syntax/tree.js";
import { checkCount, ghostError, unknownName } from "../errors.js";
import { check, unparenthesized } from "../host.js";
import { infer } from "../java/expressions.js";
import { enclosingClasses, meaningOf, memberType, needsObject, thisValue } from "../java/names.js";
import { asSupertype, classBounds, isSubclass, lineage, outermost } from "../java/subtyping.js";
import { classType } from "../java/type-names.js";
import type { Scope } from "../scope.js";
import type { ClassSymbol } from "../symbols.js";
import type { Expr } from "../tree.js";
import { findAdt, visibleGlobals } from "./globals.js";
import type { ResourceSymbol } from "./symbols.js";
import type { HeapPlace, Location, PredicateInstance, ScaledPredicate } from "./tree.js";
import { FRAC, RATIONAL } from "./types.js";

export function declaredResource({ jml }: ClassSymbol, name: string): ResourceSymbol | undefined {
  return jml?.resources().find((it) => it.name === name);
}

export function findResource(symbol: ClassSymbol, name: string): ResourceSymbol | undefined {
  return lineage(symbol).flatMap((owner) => declaredResource(owner, name) ?? [])[0];
}

/** The predicate that `target.name` or `name` means, if any. */
export function namedPredicate(
  target: syntax.Expression | undefined,
  name: syntax.Name,
  scope: Scope,
): Pick<PredicateInstance, "predicate" | "receiver"> | undefined {
  const seenBy = (symbol: ClassSymbol, receiver: () => Expr | undefined): ReturnType<typeof namedPredicate> => {
    const predicate = findResource(symbol, name.text);
    if (!predicate?.self) return predicate && { predicate, receiver: undefined };
    const value = receiver();
    if (!value) throw needsObject(name);
    return { predicate, receiver: value };
  };
  if (target) {
    if (target.kind === "identifier" && findAdt(target.name.text, scope)) return undefined;
    const of = meaningOf(target, scope);
    if (of.kind !== "value") return of.kind === "class" ? seenBy(of.symbol, () => undefined) : undefined;
    return classBounds(of.value.type).flatMap(({ symbol }) => seenBy(symbol, () => of.value) ?? [])[0];
  }
  const holders = visibleGlobals(scope).holders.map((symbol) => ({ symbol, hasThis: false }));
  for (const { symbol, hasThis } of [...enclosingClasses(scope), ...holders]) {
    // A predicate parameter is fixed before any constructor runs.
    const early = findResource(symbol, name.text)?.isParameter ? { ...scope, beforeThis: false } : scope;
    const found = seenBy(symbol, () => (hasThis ? thisValue(name.span, early) : undefined));
    if (found) return found;
  }
  return undefined;
}

export function instance(written: syntax.Expression, scope: Scope): PredicateInstance | undefined {
  const qualified = written.kind === "jml" && written.form === "qualified-predicate" ? written : undefined;
  const call = qualified?.call ?? written;
  if (call.kind !== "call") return undefined;
  const { span, name, target } = call;
  const found = namedPredicate(target, name, scope);
  if (!found && qualified) throw unknownName(name, "the predicate", []);
  if (!found) return undefined;
  const { receiver } = found;
  const named = qualified && qualifierOf(qualified.className, receiver, scope);
  const qualifier = named ?? (target?.kind === "super" ? classBounds(receiver?.type ?? FRAC)[0]?.symbol : undefined);
  const predicate = qualifier ? findResource(qualifier, name.text) : found.predicate;
  if (!predicate) throw unknownName(name, "the predicate", [], ` in \`${qualifier?.name}\``);
  checkCount(span, name.text, "type argument", 0, call.typeArguments?.length ?? 0);
  if (predicate.isInline && scope.jml?.inInline) predicate.body();
  if (predicate.thread && !scope.jml?.thread)
    throw ghostError(span, `\`${name.text}\` is \`thread_local\`, so what uses it must be too`);
  const params = predicate.params();
  const least = predicate.root().params().length;
  if (call.args.length < least || call.args.length > params.length)
    checkCount(span, name.text, "argument", params.length, call.args.length);
  const owner = receiver && asSupertype(receiver.type, predicate.owner);
  const args = call.args.map((arg, index) => check(arg, memberType(params[index]?.type ?? FRAC, owner), scope));
  const typeArgs = predicate.typeParameters.length > 0 ? (owner?.args ?? []) : [];
  return { kind: "predicate", span, predicate, receiver, qualifier, typeArgs, args };
}

function qualifierOf(name: syntax.Name, receiver: Expr | undefined, scope: Scope): ClassSymbol {
  const { span } = name;
  const bounds = receiver ? classBounds(receiver.type) : [];
  const symbol =
    bounds.find((it) => it.symbol.name === name.text)?.symbol ?? classType({ kind: "named", span, name }, scope).symbol;
  if (symbol.form !== "interface" && bounds.some((bound) => isSubclass(bound.symbol, symbol))) return symbol;
  throw invalid(span, "type", `\`${name.text}\` must be the class of the predicate's object, or a superclass of that`);
}

export function heapPlace(written: syntax.Expression, scope: Scope): HeapPlace {
  const typed = infer(written, scope);
  const { span } = written;
  if (typed.kind !== "field" && typed.kind !== "staticField" && typed.kind !== "element")
    throw invalid(span, "location", "expected a field or an array element: there are no permissions for anything else");
  if (typed.kind !== "element" && typed.field.isFinal)
    throw invalid(span, "location", `\`${typed.field.name}\` is final, and needs no permission`);
  return typed;
}

function withoutTrigger(written: syntax.Expression): syntax.Expression {
  const inner = unparenthesized(written);
  return inner.kind === "jml" && inner.form === "trigger" ? withoutTrigger(inner.term) : inner;
}

export function location(written: syntax.Expression, scope: Scope): Location {
  return instance(withoutTrigger(written), scope) ?? heapPlace(written, scope);
}

function times(span: Span, left: Expr, right: Expr | undefined): Expr {
  return right ? { kind: "binary", span, type: RATIONAL, operator: "*", left, right, truncating: false } : left;
}

/** The operand of `open` and `close`. */
export function scaledPredicate(written: syntax.Expression, scope: Scope): ScaledPredicate {
  const inner = withoutTrigger(written);
  const { span } = inner;
  const scaled = (amount: Expr, operand: syntax.Expression): ScaledPredicate => {
    const found = scaledPredicate(operand, scope);
    return { ...found, span, amount: times(span, amount, found.amount) };
  };
  if (inner.kind === "jml" && inner.form === "scale")
    return scaled(check(inner.amount, RATIONAL, scope), inner.operand);
  if (inner.kind === "jml" && inner.form === "builtin" && (inner.name === "Perm" || inner.name === "Value")) {
    const [operand = inner, amount] = inner.args;
    return scaled(amount ? check(amount, RATIONAL, scope) : { kind: "jml", form: "read", span, type: FRAC }, operand);
  }
  const nullSafe = inner.kind === "jml" && inner.form === "null-safe";
  const found = instance(nullSafe ? inner.call : inner, scope);
  if (found && (found.receiver || !nullSafe)) return { span, instance: found, amount: undefined, nullSafe };
  if (inner.kind === "call") infer(inner, scope);
  throw invalid(span, "type", "expected a predicate with its arguments");
}

/** The operand of `fold`, `unfold` and `\unfolding`. */
export function foldable(written: syntax.Expression, scope: Scope): ScaledPredicate {
  const found = scaledPredicate(written, scope);
  const { predicate } = found.instance;
  if (
    predicate.isPrivate &&
    !predicate.owner.jml?.isTopLevel &&
    outermost(predicate.owner) !== (scope.owner && outermost(scope.owner))
  )
    throw invalid(found.span, "access", `the body of \`${predicate.name}\` is private to \`${predicate.owner.name}\``);
  if (!predicate.hasBody)
    throw invalid(found.span, "predicate", `\`${predicate.name}\` is abstract: it has no body to fold or unfold`);
  return found;
}
