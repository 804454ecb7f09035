/** Calls of methods and functions, object creation, and their `given` and `yields` arguments. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { New } from "../../syntax/java/tree.js";
import type { GhostArguments } from "../../syntax/jml/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { ghostError, unknownName, zipArguments } from "../errors.js";
import { check } from "../host.js";
import { assignedVariable } from "../java/assignments.js";
import { callsGhost, chooseAccessible, type Lookup, newObject, simpleLookup, site } from "../java/calls.js";
import { convertPrimitive } from "../java/conversions.js";
import { infer } from "../java/expressions.js";
import { memberNames, methodsNamed } from "../java/members.js";
import { enclosingClasses, fromErasure, memberType, missingVariable, needsObject } from "../java/names.js";
import type { Candidate, Choice } from "../java/overloads.js";
import { asSupertype, classBounds } from "../java/subtyping.js";
import { checkDistinct } from "../logic/contracts.js";
import { substitute, substitution } from "../logic/inference.js";
import { effectless, findVariable, isPvl, type Scope } from "../scope.js";
import type { MethodSymbol, TypeParameter, Variable } from "../symbols.js";
import type { Expr } from "../tree.js";
import { DOUBLE, FLOAT, type Type } from "../types.js";
import { qualifiedAdtCall, simpleAdtCall } from "./adts.js";
import { checkEffect, ghostly, isRealJava, notBoolean, valueOfVariable } from "./context.js";
import { dataMember } from "./data.js";
import { visibleGlobals } from "./globals.js";
import { findResource, namedPredicate } from "./instances.js";
import type { CallExtras, FunctionCall } from "./tree.js";
import { typeArgumentsFor } from "./types.js";
import { noteAssignment } from "./value-parameters.js";
import { isHeapless } from "./walk.js";

type Chosen = Choice & { readonly typeArgs: readonly Type[] };

/** A call with any other target is looked up as in Java. */
export function simpleOrAdtCall(written: syntax.Call, scope: Scope, expected: Type | undefined): Expr | undefined {
  const { name, target } = written;
  if (target) return isRealJava(scope) ? undefined : qualifiedAdtCall(written, scope);
  if (name.text === "getClass") return undefined;
  const lookup = simpleMethods(name, scope);
  if (lookup) return invoke(written, lookup, scope, expected);
  const found = isRealJava(scope) ? undefined : simpleAdtCall(written, scope);
  if (found) return found;
  if (namedPredicate(undefined, name, scope)) throw notBoolean(written.span);
  const classes = [...enclosingClasses(scope).map(({ symbol }) => symbol), ...visibleGlobals(scope).holders];
  const names = classes.flatMap((it) => [...memberNames(it), ...(it.jml?.resources() ?? []).map(({ name }) => name)]);
  throw unknownName(name, scope.mode === "pure" ? "the predicate or function" : "the method", names);
}

/** The methods that a name alone means: those of the classes around, or else those outside any class. */
function simpleMethods(name: syntax.Name, scope: Scope): Lookup | undefined {
  const lookup = scope.owner?.jml?.isTopLevel ? undefined : simpleLookup(name, scope);
  if (lookup) return lookup;
  const methods = visibleGlobals(scope).holders.flatMap((it) =>
    it.methods().filter((method) => method.name === name.text),
  );
  const receiver = (): Expr => {
    throw needsObject(name);
  };
  return methods.length > 0 ? { methods, receiverType: undefined, receiver } : undefined;
}

export function builtinCall(target: Expr, { span, name, args }: syntax.Call, scope: Scope): Expr | undefined {
  if (isPvl(scope) && target.type.kind === "floating" && args.length === 0 && /^toFloat(32|64)$/.test(name.text))
    return { ...convertPrimitive(target, name.text === "toFloat32" ? FLOAT : DOUBLE), span };
  const symbol = classBounds(target.type)[0]?.symbol;
  if (symbol && findResource(symbol, name.text) && methodsNamed(symbol, name.text).length === 0) throw notBoolean(span);
  return dataMember(span, target, name, args, scope);
}

export function invoke(written: syntax.Call, lookup: Lookup, scope: Scope, expected: Type | undefined): Expr {
  const { span, name } = written;
  const { receiverType } = lookup;
  const visible = lookup.methods.filter(({ jml }) => !jml?.isGhost || !isRealJava(scope));
  // Beyond Java, as in VerCors: real code may call an object's function, if that can be taken for no real method.
  const methods = visible.length > 0 || !written.target ? visible : lookup.methods.filter(({ jml }) => jml?.isPure);
  if (methods.length === 0) throw callsGhost(name);
  const candidates = methods.map((method) => ({
    method,
    owner: receiverType && !method.isStatic ? asSupertype(receiverType, method.owner) : undefined,
  }));
  const chosen = choose(candidates, written, scope, expected);
  const receiver = chosen.method.isStatic ? undefined : lookup.receiver();
  return callNode(span, chosen, receiver, written.target?.kind === "super", scope);
}

function choose(
  candidates: readonly Candidate[],
  written: syntax.Call,
  scope: Scope,
  expected: Type | undefined,
): Chosen {
  const { span, name, args, typeArguments } = written;
  const fitting = candidates.filter(({ method }) => method.signature().params.length === args.length);
  const generic = ({ method }: Candidate): boolean => ownTypeParameters(method).length > 0;
  const [only, other] = fitting.length > 0 ? fitting : candidates;
  if (!only || !(other ? fitting : [only]).some(generic)) {
    const choice = chooseAccessible(
      candidates.filter((it) => !generic(it)),
      site(span, written, scope, expected),
    );
    return { ...choice, typeArgs: ownerArguments(candidates.find(({ method }) => method === choice.method)) };
  }
  if (other) throw unsupported(span, "generic functions and methods that are overloaded by parameter type");
  const { method, owner } = only;
  const own = ownTypeParameters(method);
  const ownArgs = typeArgumentsFor(span, name.text, own, typeArguments, scope);
  const at = (type: Type): Type => instantiated(type, method, [...ownerArguments(only), ...ownArgs], owner);
  const { params, returnType } = method.signature();
  const typed = zipArguments(span, name.text, args, params).map(([arg, { type }]) => check(arg, at(type), scope));
  return { method, args: typed, result: at(returnType), typeArgs: [...ownerArguments(only), ...ownArgs] };
}

function ownTypeParameters({ jml, owner }: MethodSymbol): TypeParameter[] {
  return (jml?.typeParameters ?? []).filter((it) => !owner.jml?.typeParameters.includes(it));
}

function ownerArguments(candidate: Candidate | undefined): readonly Type[] {
  return candidate?.owner?.symbol.jml?.language === "pvl" ? candidate.owner.args : [];
}

/** A type of the method's declaration, as one call sees it. */
function instantiated(type: Type, method: MethodSymbol, typeArgs: readonly Type[], owner: Candidate["owner"]): Type {
  const erased = method.owner.jml?.language === "pvl" ? type : memberType(type, owner);
  return substitute(erased, substitution(method.jml?.typeParameters ?? [], typeArgs));
}

function callNode(span: Span, chosen: Chosen, receiver: Expr | undefined, isSuper: boolean, scope: Scope): Expr {
  const { method, args, result: type, typeArgs } = chosen;
  const { jml, name } = method;
  if (isSuper && method.isAbstract)
    throw invalid(span, "inheritance", `\`${name}\` is abstract in \`${method.owner.name}\``);
  const dispatch = method.isStatic ? "static" : isSuper ? "super" : method.isPrivate ? "private" : "virtual";
  const parts = { span, type, method, dispatch, receiver, args } as const;
  if (jml?.isInline && scope.jml?.inInline) jml.definition();
  if (jml?.isPure && jml.isThreadLocal && !scope.jml?.thread)
    throw ghostError(span, `\`${name}\` is \`thread_local\`, so what uses it must be too`);
  if (!jml?.isPure) checkEffect(span, `call \`${name}\`, which is not pure`, scope);
  const made: Expr = jml?.isPure
    ? { kind: "jml", form: "functionCall", ...parts, typeArgs, given: [] }
    : { kind: "call", ...parts, jml: { typeArgs, given: [], yields: [] } };
  return type.kind === "unknown" ? made : fromErasure(made, method.signature().returnType, scope);
}

/** `a + b`, where the class of `a` declares `+` or that of `b` declares `right+`. */
export function operatorCall(span: Span, a: Expr, b: Expr, scope: Scope): Expr | undefined {
  for (const [name, receiver, arg] of [
    ["+", a, b],
    ["right+", b, a],
  ] as const) {
    const [type] = classBounds(receiver.type);
    const methods = type ? methodsNamed(type.symbol, name) : [];
    const candidates = methods.map((method) => ({ method, owner: asSupertype(receiver.type, method.owner) }));
    if (candidates.length === 0) continue;
    if (methods.some((it) => it.isStatic || ownTypeParameters(it).length > 0))
      throw unsupported(span, "operators that are static or generic");
    // The receiver is evaluated first, though it is written last.
    if (name === "right+" && scope.mode !== "pure" && !isHeapless(a) && !isHeapless(b))
      throw unsupported(span, "`right+` where both operands may depend on the order of evaluation");
    const choice = chooseAccessible(candidates, { span, args: [arg], typeArgs: undefined, expected: undefined, scope });
    return callNode(span, { ...choice, typeArgs: ownerArguments(candidates[0]) }, receiver, false, scope);
  }
  return undefined;
}

export function creation(written: New, scope: Scope, expected: Type | undefined): Expr {
  checkEffect(written.span, "create an object", scope);
  const made = newObject(written, scope, expected);
  if (made.kind !== "new" || made.type.kind !== "class") return made;
  const { symbol, values } = made.type;
  if (symbol.jml?.parameters().length && !values)
    throw invalid(written.type.span, "type", `a new \`${symbol.name}\` needs arguments for its value parameters`);
  return {
    ...made,
    jml: { typeArgs: ownerArguments({ method: made.method, owner: made.type }), given: [], yields: [] },
  };
}

export function withGhostArguments(written: GhostArguments, scope: Scope, expected: Type | undefined): Expr {
  const attach = (made: Expr): Expr => {
    if (made.kind === "convert") return { ...made, operand: attach(made.operand) };
    if (made.kind === "sequence") return { ...made, value: attach(made.value) };
    if (made.kind === "jml" && made.form === "functionCall")
      return { ...made, given: extras(written, made, made.typeArgs, scope).given };
    if (made.kind !== "call" && made.kind !== "new")
      throw invalid(written.span, "type", "this call has no ghost parameters");
    return { ...made, jml: extras(written, made, made.jml?.typeArgs ?? [], scope) };
  };
  return attach(infer(written.call, scope, expected));
}

function extras(
  written: GhostArguments,
  { method, receiver, type }: Pick<FunctionCall, "method" | "type"> & { readonly receiver?: Expr | undefined },
  typeArgs: readonly Type[],
  scope: Scope,
): CallExtras {
  const owner = method.isStatic ? undefined : asSupertype(receiver?.type ?? type, method.owner);
  const typeOf = (parameter: Variable): Type => instantiated(parameter.type, method, typeArgs, owner);
  const named = (name: syntax.Name, which: "given" | "yields"): Variable => {
    const all = method.jml?.[which]() ?? [];
    const found = all.find((it) => it.name === name.text);
    const names = all.map((it) => it.name);
    if (!found) throw unknownName(name, `the \`${which}\` parameter`, names, ` of \`${method.name}\``);
    return found;
  };
  checkDistinct(written.given.map(({ parameter }) => parameter));
  checkDistinct(written.yields.map(({ target }) => target));
  const given = written.given.map(({ parameter: name, value }) => {
    const parameter = named(name, "given");
    return { parameter, value: check(value, typeOf(parameter), effectless(scope)) };
  });
  const yields = written.yields.map(({ parameter: name, target: targetName }) => {
    const parameter = named(name, "yields");
    const { span } = targetName;
    const ghost = ghostly(scope);
    const binding = findVariable(ghost, targetName.text);
    if (!binding) throw missingVariable(targetName, ghost);
    const place = assignedVariable(binding, span, ghost);
    const value = { ...valueOfVariable(parameter, name.span), type: typeOf(parameter) };
    const converted = ghost.host.coerce(value, place.type, ghost);
    if (converted.kind !== "variable") throw unsupported(span, "a `yields` value that needs a conversion");
    noteAssignment(binding.variable, span, scope);
    return { parameter, target: binding.variable, span };
  });
  return { typeArgs, given, yields };
}
