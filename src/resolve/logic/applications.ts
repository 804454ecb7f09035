/** Ghost names as values, and applications of fixpoints, constructors, lemmas and function values. */

import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type * as syntax from "../../syntax/tree.js";
import type { Apply } from "../../syntax/verifast/tree.js";
import { ghostError, zipArguments } from "../errors.js";
import { check, type Spaces, unparenthesized } from "../host.js";
import { effectless, findVariable, read, type Scope } from "../scope.js";
import type { LemmaSymbol, PredicateSymbol } from "../symbols.js";
import type { Expr } from "../tree.js";
import { showType, type Type } from "../types.js";
import { noteCall } from "./guessing.js";
import { curried, freshType, prune, unify } from "./inference.js";
import { findGhost } from "./lookup.js";
import { isPattern, patterns } from "./patterns.js";
import { notePredicateType } from "./precision.js";
import { type Instance, instanceAt, instantiate, isList, listOf, listType } from "./types.js";

type Use = Pick<syntax.Identifier, "span" | "name" | "typeArguments">;

export function functionInstance(
  symbol: Spaces["function"],
  use: Use,
  scope: Scope,
): { typeArgs: readonly Type[]; params: Type[]; result: Type } {
  const { typeArgs, at } = instantiate(symbol.kind === "fixpoint" ? symbol : symbol.owner, use, scope);
  const params = symbol.params().map((param) => at(param.type));
  const result: Type =
    symbol.kind === "fixpoint" ? at(symbol.returnType()) : { kind: "inductive", symbol: symbol.owner, args: typeArgs };
  return { typeArgs, params, result };
}

/** Lets the context settle type arguments before the arguments do, unless a conversion may come between. */
function anticipate(result: Type, expected: Type | undefined): void {
  if (expected && result.kind !== "unknown" && result.kind === prune(expected).kind) unify(result, expected);
}

/** What a ghost name means as a value, if anything. */
export function ghostValue(use: Use, scope: Scope, expected: Type | undefined, packageName?: string): Expr | undefined {
  const { span, name } = use;
  const asFunction = (): Expr | undefined => {
    const symbol = findGhost(scope, "function", name.text, packageName);
    return symbol && applyFunction(symbol, use, [], scope, expected);
  };
  const asPredicate = (): Expr | undefined => {
    const symbol = findGhost(scope, "predicate", name.text, packageName);
    return symbol && predicateValue(symbol, use, [], scope, expected);
  };
  const asLemma = (): Expr | undefined => {
    const lemma = findGhost(scope, "lemma", name.text, packageName);
    return lemma && { kind: "lemmaValue", span, type: { kind: "lemmaPointer", symbol: undefined, args: [] }, lemma };
  };
  const wanted = expected && prune(expected).kind;
  const preferred = wanted === "predicate" ? asPredicate() : wanted === "lemmaPointer" ? asLemma() : undefined;
  return preferred ?? asFunction() ?? asPredicate() ?? asLemma();
}

/** What `name(args)` means in the logic, if anything. */
export function ghostCall(
  call: syntax.Call,
  scope: Scope,
  expected: Type | undefined,
  packageName?: string,
): Expr | undefined {
  const name = call.name.text;
  const binding = packageName === undefined ? findVariable(scope, name) : undefined;
  const held = binding && prune(binding.variable.type).kind;
  if (binding && (held === "function" || held === "lemmaPointer")) {
    return applyValue(read(scope, binding, call.name.span), call, scope);
  }
  const lemma = scope.mode === "ghost" ? findGhost(scope, "lemma", name, packageName) : undefined;
  if (lemma && expected?.kind === "void") return lemmaCall(lemma, call, scope, undefined);
  const symbol = findGhost(scope, "function", name, packageName);
  if (symbol) return applyFunction(symbol, call, call.args, scope, expected);
  if (lemma) return lemmaCall(lemma, call, scope, expected);
  const predicate = findGhost(scope, "predicate", name, packageName);
  if (predicate?.form === "constructor" || predicate?.form === "family") {
    return predicateValue(predicate, call, call.args, scope, expected);
  }
  if (predicate) throw invalid(call.span, "type", `\`${name}\` is a predicate: it can be a conjunct, but has no value`);
  if (findGhost(scope, "lemma", name, packageName)) throw lemmaCallInPureCode(call.span);
  return undefined;
}

export function lemmaCallInPureCode(span: Span): Error {
  return ghostError(span, "a lemma cannot be called here: this expression must have no effects");
}

/** Numerals come last, so that the other arguments can make them reals. */
function checkArguments(pairs: readonly (readonly [syntax.Expression, Type])[], scope: Scope): Expr[] {
  const early = pairs.map(([arg, type]) => (isNumeral(arg) ? undefined : check(arg, type, scope)));
  return pairs.map(([arg, type], index) => early[index] ?? check(arg, type, scope));
}

function isNumeral(expression: syntax.Expression): boolean {
  const inner = unparenthesized(expression);
  if (inner.kind === "binary")
    return inner.operator === "/" && inner.left.kind === "integer" && inner.right.kind === "integer";
  return inner.kind === "integer";
}

/** Too few arguments give a function value, and extra ones go to the result. */
function applyFunction(
  symbol: Spaces["function"],
  use: Use,
  written: readonly syntax.Expression[],
  scope: Scope,
  expected: Type | undefined,
): Expr {
  const { span } = use;
  const { typeArgs, params, result } = functionInstance(symbol, use, scope);
  if (written.length < params.length) {
    anticipate(curried(params.slice(written.length), result), expected);
    const value: Expr = { kind: "functionValue", span, type: curried(params, result), symbol, typeArgs };
    return applyEach(value, written, span, scope);
  }
  const own = prune(result).kind === "function" ? written.slice(0, params.length) : written;
  if (own.length === written.length) anticipate(result, expected);
  const args = checkArguments(zipArguments(span, symbol.name, own, params), scope);
  const type = prune(result);
  const call: Expr =
    symbol.kind === "fixpoint"
      ? { kind: "fixpointCall", span, type, fixpoint: symbol, typeArgs, args }
      : { kind: "construct", span, type, ctor: symbol, typeArgs, args };
  return applyEach(call, written.slice(own.length), span, scope);
}

function applyEach(callee: Expr, args: readonly syntax.Expression[], span: Span, scope: Scope): Expr {
  return args.reduce<Expr>((fn, arg) => {
    if (prune(fn.type).kind === "unknown") unify(fn.type, curried([freshType()], freshType()));
    const type = prune(fn.type);
    if (type.kind !== "function") {
      throw invalid(arg.span, "type", `a value of type \`${showType(type)}\` takes no further argument`);
    }
    return { kind: "apply", span, fn, arg: check(arg, type.param, scope), type: prune(type.result) };
  }, callee);
}

/** Applies a function value, or calls a lemma pointer. */
export function applyValue(callee: Expr, call: syntax.Call | Apply, scope: Scope): Expr {
  const { span } = call;
  const type = prune(callee.type);
  if (type.kind !== "lemmaPointer") return applyEach(callee, call.args, span, scope);
  if (scope.mode !== "ghost") throw lemmaCallInPureCode(span);
  const lemmaType = type.symbol;
  if (!lemmaType) throw invalid(callee.span, "type", "this pointer cannot be called: its lemma type is not known");
  const known = type.args.length > 0 && !(call.kind === "call" && call.typeArguments);
  const { typeArgs, at } = known ? instanceAt(lemmaType, type.args) : instantiate(lemmaType, call, scope);
  const { params, returnType } = lemmaType.signature();
  const types = params.map((param) => at(param.type));
  const args = checkArguments(zipArguments(span, lemmaType.name, call.args, types), scope);
  noteCall(lemmaType, args, { typeArgs, at });
  return { kind: "lemmaPointerCall", span, type: prune(at(returnType)), pointer: callee, lemmaType, typeArgs, args };
}

function lemmaCall(lemma: LemmaSymbol, call: syntax.Call, scope: Scope, expected: Type | undefined): Expr {
  const { span } = call;
  const { typeArgs, at } = instantiate(lemma, call, scope);
  const { params, returnType } = lemma.signature();
  const result = at(returnType);
  anticipate(result, expected);
  const types = params.map((param) => at(param.type));
  const args = call.args.some(isPattern)
    ? patterns(span, lemma.name, call.args, types, effectless(scope))
    : checkArguments(zipArguments(span, lemma.name, call.args, types), scope).map((value) => ({
        kind: "value" as const,
        span: value.span,
        type: value.type,
        value,
      }));
  noteCall(lemma, args, { typeArgs, at });
  return { kind: "lemmaCall", span, type: prune(result), lemma, typeArgs, args };
}

export function predicateValue(
  predicate: PredicateSymbol,
  use: Use,
  written: readonly syntax.Expression[],
  scope: Scope,
  expected: Type | undefined,
): Expr {
  const { span } = use;
  const instance = instantiate(predicate, use, scope);
  const params = predicate.params().map((param) => instance.at(param.type));
  const type: Type = { kind: "predicate", params, inputCount: predicate.inputCount };
  anticipate(type, expected);
  notePredicateType("value", span, type, scope);
  const args = zipArguments(span, predicate.name, written, leadingTypes(predicate, instance)).map(
    ([arg, param]) => bareIndex(predicate, arg, scope) ?? check(arg, param, scope),
  );
  return { kind: "predicateValue", span, type, predicate, typeArgs: instance.typeArgs, args };
}

export function leadingTypes(predicate: PredicateSymbol, { at }: Instance): Type[] {
  return predicate.leadingParams().map((param) => at(param.type));
}

/** A family's index may be a bare name, as `C` is for `C.class`. */
export function bareIndex(predicate: PredicateSymbol, index: syntax.Expression, scope: Scope): Expr | undefined {
  if (predicate.form !== "family" || index.kind !== "identifier" || findVariable(scope, index.name.text))
    return undefined;
  return scope.host.familyIndex(index.name, scope);
}

export function listLiteral({ span, elements }: syntax.Braces, scope: Scope, expected: Type | undefined): Expr {
  const wanted = expected && prune(expected);
  const type = wanted && isList(wanted) ? wanted : listType(freshType(), span, scope);
  const element = type.args[0] ?? freshType();
  const values = checkArguments(
    elements.map((value) => [value, element]),
    scope,
  );
  return listOf(span, type, values);
}
