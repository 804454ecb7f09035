/** Method calls and object creation. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { New } from "../../syntax/java/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { ghostError, zipArguments } from "../errors.js";
import { check } from "../host.js";
import { ghostCall, lemmaCallInPureCode } from "../logic/applications.js";
import { noteCall } from "../logic/guessing.js";
import { findGhost, unknownGhost } from "../logic/lookup.js";
import { findVariable, type Scope } from "../scope.js";
import type { ClassSymbol, MethodSymbol } from "../symbols.js";
import type { Expr, MethodCall } from "../tree.js";
import type { ClassType, Type } from "../types.js";
import { infer } from "./expressions.js";
import { coreType, missingMember, unspecified } from "./library.js";
import { isInherited, memberNames, methodsNamed, sameSignature } from "./members.js";
import {
  after,
  enclosingClasses,
  fromErasure,
  meaningOf,
  memberType,
  missingQualifier,
  needsObject,
  receiverTypes,
  staticallyImported,
  thisValue,
} from "./names.js";
import { type CallSite, type Candidate, type Choice, choose } from "./overloads.js";
import { asSupertype, erasure, isSubclass, outermost, rawType } from "./subtyping.js";
import { classType, referenceType } from "./type-names.js";

type Arguments = Pick<syntax.Call, "args" | "typeArguments">;

/** Where a call looks for its method. */
export interface Lookup {
  readonly methods: readonly MethodSymbol[];
  readonly receiverType: Type | undefined;
  readonly receiver: () => Expr;
}

export function call(written: syntax.Call, scope: Scope, expected: Type | undefined): Expr {
  const { span, name, target } = written;
  if (name.text === "getClass" && written.args.length === 0) return getClass(written, scope);
  if (!target) return simpleCall(written, scope, expected);
  const of = meaningOf(target, scope);
  if (of.kind === "package") {
    const ghost = scope.mode === "real" ? undefined : ghostCall(written, scope, expected, of.name);
    if (ghost) return ghost;
    throw missingQualifier(of, scope);
  }
  const value = of.kind === "value" ? of.value : undefined;
  const builtin = value && scope.host.dialect?.builtinCall(value, written, scope);
  if (builtin) return builtin;
  const types = of.kind === "value" ? receiverTypes(of.value, scope) : [rawType(of.symbol)];
  const methods = visibleMethods(types, name.text, scope);
  if (methods.length === 0) throw missingMethod(name, types[0]?.symbol, value?.type, scope);
  const receiver = (): Expr => {
    if (!value) throw needsObject(name);
    return value;
  };
  const lookup = { methods, receiverType: value?.type, receiver };
  const result = (scope.host.dialect?.invoke ?? invoke)(written, lookup, scope, expected);
  const made = result.kind === "convert" ? result.operand : result;
  return "dispatch" in made && made.dispatch === "static" ? { ...after(value, result, scope), span } : result;
}

function getClass({ span, target }: syntax.Call, scope: Scope): Expr {
  const of = target ? meaningOf(target, scope) : ({ kind: "value", value: thisValue(span, scope) } as const);
  if (of.kind === "package") throw missingQualifier(of, scope);
  if (of.kind === "class") throw needsObject({ span, text: "getClass" });
  if (of.value.type.kind !== "parameter") receiverTypes(of.value, scope);
  return { kind: "getClass", span, type: coreType("Class", span, scope), target: of.value };
}

/** Real code sees no lemma. Ghost code sees the real methods only if there is no lemma, to be told off for calling one. */
function visibleMethods(types: readonly ClassType[], name: string, scope: Scope): MethodSymbol[] {
  const all: MethodSymbol[] = [];
  for (const { symbol } of types) {
    const hidden = (method: MethodSymbol): boolean =>
      all.some((it) => it === method || (!it.isPrivate && sameSignature(it, method, it.owner)));
    all.push(...methodsNamed(symbol, name).filter((method) => !hidden(method)));
  }
  const suited = all.filter((method) => (method.form === "lemma") === (scope.mode !== "real"));
  // A method that is not inherited counts only where nothing else would.
  const members = suited.filter((method) => types.some(({ symbol }) => isInherited(method, symbol)));
  return [members, suited].find((methods) => methods.length > 0) ?? all;
}

function simpleCall(written: syntax.Call, scope: Scope, expected: Type | undefined): Expr {
  const { name } = written;
  const lookup = simpleLookup(name, scope);
  const isLemma = lookup?.methods[0]?.form === "lemma";
  const lemmaFirst = isLemma && scope.mode === "ghost" && !findVariable(scope, name.text);
  const ghost = scope.mode === "real" || lemmaFirst ? undefined : ghostCall(written, scope, expected);
  if (ghost) return ghost;
  if (lookup) return invoke(written, lookup, scope, expected);
  const members = enclosingClasses(scope).flatMap(({ symbol }) => memberNames(symbol));
  if (scope.mode !== "real") throw unknownGhost(name, "the predicate, function or lemma", scope, members);
  if (findGhost(scope, "function", name.text) ?? findGhost(scope, "lemma", name.text)) throw callsGhost(name);
  throw missingMethod(name, scope.owner, undefined, scope);
}

export function simpleLookup(name: syntax.Name, scope: Scope): Lookup | undefined {
  const noObject = (): Expr => {
    throw needsObject(name);
  };
  let fallback: Lookup | undefined;
  for (const { symbol, hasThis } of enclosingClasses(scope)) {
    const types =
      symbol.form === "interface" ? [rawType(symbol), coreType("Object", name.span, scope)] : [rawType(symbol)];
    const methods = visibleMethods(types, name.text, scope);
    const receiverType = hasThis ? findVariable(scope, "this")?.variable.type : undefined;
    const lookup = { methods, receiverType, receiver: hasThis ? () => thisValue(name.span, scope) : noObject };
    if (methods.some((method) => isInherited(method, symbol))) return lookup;
    if (methods.length > 0) fallback ??= lookup;
  }
  const methods = visibleMethods(staticallyImported(name.text, scope).map(rawType), name.text, scope).filter(
    (it) => it.isStatic,
  );
  return methods.length > 0 ? { methods, receiverType: undefined, receiver: noObject } : fallback;
}

export function callsGhost(name: syntax.Name): Error {
  return ghostError(name.span, `\`${name.text}\` is declared in an annotation, and real code cannot call it`);
}

const OBJECT_METHODS = ["equals", "hashCode", "toString", "clone", "wait", "notify", "notifyAll"];

function missingMethod(
  name: syntax.Name,
  owner: ClassSymbol | undefined,
  receiver: Type | undefined,
  scope: Scope,
): Error {
  if (owner?.form === "enum" && (name.text === "values" || name.text === "valueOf")) {
    return unsupported(name.span, `the \`${name.text}\` method of an enum`);
  }
  if (receiver?.kind === "array" && name.text === "clone") return unsupported(name.span, "cloning an array");
  if (OBJECT_METHODS.includes(name.text)) return unspecified(name.span, `the method \`Object.${name.text}\``);
  const symbol = owner ?? coreType("Object", name.span, scope).symbol;
  return missingMember(name, "the method", symbol, memberNames(symbol));
}

function invoke(
  written: syntax.Call,
  { methods, receiverType, receiver }: Lookup,
  scope: Scope,
  expected: Type | undefined,
): Expr {
  const { span, name } = written;
  const isLemma = methods[0]?.form === "lemma";
  if (scope.mode === "real" && isLemma) throw callsGhost(name);
  if (scope.mode !== "real" && !isLemma)
    throw ghostError(span, `an annotation cannot call the real method \`${name.text}\``);
  if (scope.mode === "pure") throw lemmaCallInPureCode(span);
  const candidates = methods.map((method) => ({
    method,
    owner: receiverType && !method.isStatic ? asSupertype(receiverType, method.owner) : undefined,
  }));
  const { method, args, result } = isLemma
    ? chooseLemma(candidates, written, scope)
    : chooseAccessible(candidates, site(span, written, scope, expected));
  noteCall(method, args);
  const isSuper = written.target?.kind === "super";
  if (isSuper && method.isAbstract)
    throw invalid(span, "inheritance", `\`${name.text}\` is abstract in \`${method.owner.name}\``);
  const dispatch = method.isStatic ? "static" : isSuper ? "super" : method.isPrivate ? "private" : "virtual";
  const made: MethodCall = {
    kind: "call",
    span,
    type: result,
    method,
    dispatch,
    receiver: method.isStatic ? undefined : receiver(),
    args,
  };
  return fromErasure(made, method.signature().returnType, scope);
}

/** Access is not enforced, but it does decide between overloads, as it does for the compiler. */
export function chooseAccessible(candidates: readonly Candidate[], at: CallSite): Choice {
  const accessible = candidates.filter(({ method }) => isAccessible(method, at.scope.owner));
  return choose(accessible.length > 0 ? accessible : candidates, at);
}

function isAccessible({ access, owner, provenance }: MethodSymbol, from: ClassSymbol | undefined): boolean {
  if (access === "public" || provenance === "library" || !from) return true;
  if (access === "private") return outermost(owner) === outermost(from);
  return (
    owner.packageName === from.packageName ||
    (access === "protected" && [from, outermost(from)].some((it) => isSubclass(it, owner)))
  );
}

/** Ghost arguments take their types from the parameters, unless it takes the arguments to choose the lemma method. */
function chooseLemma(candidates: readonly Candidate[], written: syntax.Call, scope: Scope): Choice {
  const { span, args, name, typeArguments } = written;
  if (typeArguments) throw unsupported(span, "type arguments in a call of a lemma method");
  const fitting = candidates.filter(({ method }) => method.signature().params.length === args.length);
  const chosen = fitting[0] ?? candidates[0];
  if (!chosen || fitting.length > 1) return choose(fitting, site(span, written, scope, undefined));
  const { method, owner } = chosen;
  const { params, returnType } = method.signature();
  const typed = zipArguments(span, name.text, args, params).map(([arg, { type }]) =>
    check(arg, erasure(memberType(type, owner)), scope),
  );
  return { method, args: typed, result: memberType(returnType, owner) };
}

function argument(written: syntax.Expression, scope: Scope): Expr {
  const value = infer(written, scope);
  // There each result is converted to the parameter's type on its own (JLS 15.28.1).
  if (value.kind === "switchExpression" && value.promotes) {
    throw unsupported(value.span, "a switch expression with results of different numeric types as an argument");
  }
  return value;
}

export function site(
  span: Span,
  { args, typeArguments }: Arguments,
  scope: Scope,
  expected: Type | undefined,
): CallSite {
  const typeArgs = typeArguments?.map((arg) => referenceType(arg, scope));
  return { span, args: args.map((arg) => argument(arg, scope)), typeArgs, expected, scope };
}

function chooseConstructor(symbol: ClassSymbol, owner: ClassType | undefined, at: CallSite): Choice {
  const candidates = symbol.constructors().map((method) => ({ method, owner }));
  if (candidates.length > 0) return chooseAccessible(candidates, at);
  if (symbol.provenance === "library") throw unspecified(at.span, `\`new ${symbol.qualifiedName}\``);
  throw invalid(at.span, "overload", `the specification of \`${symbol.name}\` has no constructor`);
}

export function constructorCall(span: Span, type: ClassType, written: Arguments, scope: Scope): Omit<Choice, "result"> {
  const { method, args } = chooseConstructor(type.symbol, type, site(span, written, scope, undefined));
  noteCall(method, args);
  return { method, args };
}

export function newObject(written: New, scope: Scope, expected: Type | undefined): Expr {
  const { span } = written;
  if (written.body) throw unsupported(span, "anonymous classes");
  if (written.outer) throw unsupported(span, "inner classes");
  const diamond = written.type.typeArguments?.length === 0;
  const type = classType(diamond ? { ...written.type, typeArguments: undefined } : written.type, scope);
  const { symbol } = type;
  if (symbol.isAbstract || symbol.form === "enum") {
    throw invalid(
      span,
      "type",
      `\`${symbol.name}\` is ${symbol.form === "enum" ? "an enum" : "abstract"}, and cannot be instantiated`,
    );
  }
  const { method, args, result } = chooseConstructor(
    symbol,
    diamond ? undefined : type,
    site(span, written, scope, expected),
  );
  noteCall(method, args);
  return { kind: "new", span, type: result, method, args };
}
