/** Instance predicates: their declarations, and their uses in assertions. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { InstancePredicate } from "../../syntax/java/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { checkCount, zipArguments } from "../errors.js";
import { check } from "../host.js";
import { lazy } from "../lazy.js";
import { declareParameters, declareThis } from "../logic/contracts.js";
import { checkSameTypes, predicateBody } from "../logic/declarations.js";
import { substitute } from "../logic/inference.js";
import { pattern } from "../logic/patterns.js";
import { refine, viewOf, viewPattern } from "../logic/views.js";
import { framed, type Scope } from "../scope.js";
import type { InstancePredicateSymbol } from "../symbols.js";
import type { ChunkAssertion, Expr } from "../tree.js";
import type { Type } from "../types.js";
import type { ClassSource } from "./classes.js";
import { coreType } from "./library.js";
import { findPredicate } from "./members.js";
import { checkModifiers } from "./modifiers.js";
import { argumentsOf, asSupertype, classBounds, directSupertypes, ownType } from "./subtyping.js";

export function instancePredicate(
  { modifiers, predicate }: InstancePredicate,
  source: ClassSource,
): InstancePredicateSymbol {
  const { symbol: owner } = source;
  const { name } = predicate;
  const { span } = name;
  const scope = framed(source.scope, "pure");
  const inherited = lazy(span, () =>
    directSupertypes(owner).flatMap((type) => findPredicate(type.symbol, name.text) ?? []),
  );
  const root = lazy(span, () => {
    const [first, second] = new Set(inherited().map((it) => it.root()));
    if (second) throw unsupported(span, "one instance predicate that overrides those of unrelated supertypes");
    return first ?? symbol;
  });
  const params = lazy(span, () => {
    checkModifiers(modifiers, "predicate");
    if (predicate.typeParameters.length > 0) throw unsupported(span, "generic instance predicates");
    if (predicate.coinductive) throw unsupported(span, "coinductive instance predicates");
    if (predicate.inputCount) throw unsupported(span, "instance predicates with input parameters");
    const own = declareParameters(predicate.parameters, scope);
    const [overridden] = inherited();
    if (root() === symbol || !overridden) return own;
    checkCount(span, root().qualifiedName, "parameter", overridden.params().length, own.length);
    const result = refine(own, overridden.params(), scope);
    checkSameTypes(result, overridden.params());
    return result;
  });
  const symbol: InstancePredicateSymbol = {
    ...scope.namespace.declared(name, owner),
    kind: "instancePredicate",
    owner,
    self: declareThis(span, ownType(owner), scope),
    root,
    params,
    body: lazy(span, () => {
      params();
      return predicate.body && predicateBody(predicate.body, scope);
    }),
  };
  return symbol;
}

/** `target.name(first)` or `target.name(first)(second)`, if the target's class has such a predicate. */
export function instanceChunk(
  target: { readonly type: Type; readonly value: () => Expr },
  call: syntax.Call,
  second: readonly syntax.Expression[] | undefined,
  { span }: syntax.Node,
  scope: Scope,
): ChunkAssertion | undefined {
  const name = call.name.text;
  const staticClass = classBounds(target.type).find((bound) => findPredicate(bound.symbol, name))?.symbol;
  const predicate = staticClass && findPredicate(staticClass, name);
  if (!predicate) return undefined;
  checkCount(call.span, name, "type argument", 0, call.typeArguments?.length ?? 0);
  const value = target.value();
  const [written, extra] = second ? call.args : [];
  if (second && (!written || extra)) throw invalid(call.span, "arity", "an instance predicate has one index, a class");
  const index = written && check(written, coreType("Class", span, scope), scope);
  const map = argumentsOf(asSupertype(target.type, predicate.owner) ?? ownType(predicate.owner));
  const args = zipArguments(span, name, second ?? call.args, predicate.params()).map(([arg, param]) => {
    const view = viewOf(param);
    return view ? viewPattern(arg, view, scope) : pattern(arg, substitute(param.type, map), scope);
  });
  return {
    kind: "instancePredicate",
    span,
    predicate,
    target: value,
    staticClass,
    implicitThis: !call.target,
    index,
    args,
  };
}
