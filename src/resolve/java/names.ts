/** What simple and dotted names mean in expressions (JLS 6.5): variables, fields, classes, packages and ghost values. */

import { invalid, type Rejection, unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Super, This } from "../../syntax/java/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { checkCount, ghostError, unknownName } from "../errors.js";
import { ghostValue, predicateValue } from "../logic/applications.js";
import { prune, substitute } from "../logic/inference.js";
import { findGhost } from "../logic/lookup.js";
import { component } from "../logic/match.js";
import { convert } from "../logic/types.js";
import { findVariable, localNames, read, type Scope } from "../scope.js";
import type { ClassSymbol, FieldSymbol } from "../symbols.js";
import type { Expr, Place } from "../tree.js";
import { type ClassType, INT, isReference, showType, type Type } from "../types.js";
import { infer } from "./expressions.js";
import { fieldOfPredicate, fieldPredicate } from "./field-predicates.js";
import { definitionOf } from "./fields.js";
import { coreType, isJdkName, missingClass, missingMember, unspecified } from "./library.js";
import { findField, isInherited, memberClass, memberNames } from "./members.js";
import { classNamed } from "./packages.js";
import { argumentsOf, asSupertype, classBounds, erasure, isRaw, isSubtype } from "./subtyping.js";
import { classType, qualify } from "./type-names.js";

export type Meaning =
  | { readonly kind: "value"; readonly value: Expr }
  | { readonly kind: "class"; readonly symbol: ClassSymbol }
  /** Any name that means nothing else. `first` is where it starts. */
  | { readonly kind: "package"; readonly name: string; readonly first: syntax.Name };

export interface FieldUse {
  readonly field: FieldSymbol;
  readonly target: Expr | undefined;
  /** The field's type, with the target's type arguments. */
  readonly type: Type;
}

export function thisValue(span: Span, scope: Scope): Expr {
  const binding = findVariable(scope, "this");
  if (!binding) throw invalid(span, "static", "there is no `this` here");
  if (scope.beforeThis)
    throw invalid(span, "static", "the object cannot be used before its superclass's constructor has run");
  return read(scope, binding, span);
}

export function thisExpression({ span, qualifier }: This, scope: Scope): Expr {
  if (qualifier && classType(qualifier, scope).symbol !== scope.owner) throw unsupported(span, "inner classes");
  return thisValue(span, scope);
}

/** `this`, at the type of the superclass or of the interface in `I.super`. */
export function superValue({ span, qualifier }: Super, scope: Scope): Expr {
  const { owner } = scope;
  const named = qualifier && classType(qualifier, scope).symbol;
  const type = named && named !== owner ? owner?.interfaces().find((it) => it.symbol === named) : owner?.superclass();
  if (!type) throw invalid(span, "inheritance", "there is no such supertype here");
  return { ...thisValue(span, scope), type };
}

/** The classes whose members a simple name may mean, innermost first. An annotation may have its own `this`. */
export function enclosingClasses(scope: Scope): { symbol: ClassSymbol; hasThis: boolean }[] {
  const self = findVariable(scope, "this")?.variable;
  const symbol = self && classBounds(self.type)[0]?.symbol;
  const all = symbol ? [{ symbol, hasThis: true }] : [];
  for (let owner = scope.owner; owner; owner = owner.outer)
    if (owner !== symbol) all.push({ symbol: owner, hasThis: false });
  return all;
}

export function staticallyImported(name: string, scope: Scope): ClassSymbol[] {
  const imports = scope.namespace.staticImports(name, scope.mode !== "real");
  return imports.flatMap(
    (parts) =>
      classNamed(
        parts.map((part) => part.text),
        scope.namespace,
      ) ?? [],
  );
}

export function needsObject(name: syntax.Name): Rejection {
  return invalid(name.span, "static", `\`${name.text}\` is not static, and there is no object here to take it from`);
}

/** The field that a simple name means. A field that is not inherited counts only where nothing else would. */
export function fieldNamed(name: syntax.Name, scope: Scope): FieldUse | undefined {
  const ghost = scope.mode !== "real";
  const found = enclosingClasses(scope).flatMap(({ symbol, hasThis }) => {
    const field = findField(symbol, name.text, ghost);
    return field ? [{ field, hasThis, inherited: isInherited(field, symbol) }] : [];
  });
  for (const symbol of found.some((it) => it.inherited) ? [] : staticallyImported(name.text, scope)) {
    const field = findField(symbol, name.text, ghost);
    if (field?.isStatic) found.push({ field, hasThis: false, inherited: true });
  }
  const best = found.find((it) => it.inherited) ?? found[0];
  if (!best) return undefined;
  if (best.field.isStatic) return fieldUse(best.field, undefined);
  if (!best.hasThis) throw needsObject(name);
  return fieldUse(best.field, thisValue(name.span, scope));
}

function fieldUse(field: FieldSymbol, target: Expr | undefined): FieldUse {
  const owner = target && !field.isStatic ? asSupertype(target.type, field.owner) : undefined;
  return { field, target, type: memberType(field.type(), owner) };
}

/** A type of a member's declaration, for a receiver of type `owner`. */
export function memberType(declared: Type, owner: ClassType | undefined): Type {
  if (!owner) return declared;
  return isRaw(owner) && isReference(declared) ? erasure(declared) : substitute(declared, argumentsOf(owner));
}

export function selectedField(of: Meaning, name: syntax.Name, scope: Scope): FieldUse {
  if (of.kind === "package") throw missingQualifier(of, scope);
  const target = of.kind === "value" ? of.value : undefined;
  const owners = of.kind === "value" ? classBounds(of.value.type).map((bound) => bound.symbol) : [of.symbol];
  const visible = (ghost: boolean): FieldSymbol | undefined =>
    owners.flatMap((it) => findField(it, name.text, ghost) ?? [])[0];
  const field = visible(scope.mode !== "real");
  if (field && !field.isStatic && !target) throw needsObject(name);
  if (field) return fieldUse(field, target);
  if (visible(true)) throw readsGhost(name);
  const [owner] = owners;
  if (owner) throw missingMember(name, "the field", owner, memberNames(owner));
  throw unknownName(
    name,
    "the field",
    target?.type.kind === "array" ? ["length"] : [],
    target ? ` in \`${showType(target.type)}\`` : "",
  );
}

function readsGhost(name: syntax.Name): Rejection {
  return ghostError(name.span, `\`${name.text}\` is declared in an annotation, and real code cannot use it`);
}

export function missingVariable(name: syntax.Name, scope: Scope): Rejection {
  if (findVariable(scope, name.text)?.unborn)
    return invalid(name.span, "assignment", `\`${name.text}\` has no value yet`);
  const classes = enclosingClasses(scope).map(({ symbol }) => symbol);
  if (scope.mode === "real") {
    const asGhost = findVariable(scope, name.text, false) ?? classes.find((it) => findField(it, name.text, true));
    if (asGhost ?? findGhost(scope, "function", name.text)) return readsGhost(name);
  }
  return missingClass(name, "the name", scope, [...localNames(scope), ...classes.flatMap(memberNames)]);
}

export function missingQualifier({ name, first }: Extract<Meaning, { kind: "package" }>, scope: Scope): Rejection {
  return isJdkName(name) ? unspecified(first.span, `\`${name}\``) : missingVariable(first, scope);
}

export function checkHeapAccess(span: Span, scope: Scope): void {
  if (scope.readsHeap) return;
  if (scope.host.dialect) throw invalid(span, "heap-read", "an axiom cannot read the heap");
  throw invalid(span, "heap-read", "the heap cannot be read here", [
    { message: "an assertion names the value of a field or an array element with a pattern, as in `x.f |-> ?v`" },
  ]);
}

export function fieldPlace({ field, target, type }: FieldUse, span: Span): Place {
  return field.isStatic || !target
    ? { kind: "staticField", span, type, field }
    : { kind: "field", span, type, field, target };
}

/** A value that the running program knows only by its declared type's erasure, at its static type. */
export function fromErasure(value: Expr, declared: Type, scope: Scope): Expr {
  const erased = erasure(declared);
  const type = value.type.kind === "wildcard" ? (value.type.upper ?? erased) : value.type;
  if (scope.mode !== "real" || !isReference(type) || isSubtype(erased, erasure(type))) return { ...value, type };
  return convert("erasure", { ...value, type: erased }, type);
}

/** Keeps the evaluation of the `e` in `e.staticMember`. */
export function after(first: Expr | undefined, value: Expr, scope: Scope): Expr {
  return first && scope.mode === "real"
    ? { kind: "sequence", span: value.span, type: value.type, first, value }
    : value;
}

function readField(use: FieldUse, span: Span, simple: boolean, scope: Scope): Expr {
  const { field, type } = use;
  const constant = field.isStatic || simple ? field.constant() : undefined;
  const dropped = field.isStatic ? use.target : undefined;
  if (constant !== undefined) return after(dropped, { kind: "constant", span, type, value: constant }, scope);
  if (field.ordinal !== undefined) return after(dropped, { kind: "enumConstant", span, type, field }, scope);
  const definition = definitionOf(field);
  if (definition) return { ...definition, span };
  checkHeapAccess(span, scope);
  return after(dropped, fromErasure(fieldPlace(use, span), field.type(), scope), scope);
}

function variableValue(written: syntax.Identifier, scope: Scope): Expr | undefined {
  const { span, name, typeArguments } = written;
  if (typeArguments) return undefined;
  const binding = findVariable(scope, name.text);
  if (binding && !binding.unborn) return read(scope, binding, span);
  const use = fieldNamed(name, scope);
  return use ? readField(use, span, true, scope) : scope.host.dialect?.member(span, undefined, name, scope);
}

export function identifier(written: syntax.Identifier, scope: Scope, expected: Type | undefined): Expr {
  const asGhost = (): Expr | undefined => (scope.mode === "real" ? undefined : ghostValue(written, scope, expected));
  // Where a field could not be read anyway, it does not hide a ghost declaration.
  const fieldIsMoot =
    !scope.readsHeap && !findVariable(scope, written.name.text) && isHeapField(written.name.text, scope);
  const value = (fieldIsMoot ? asGhost() : undefined) ?? variableValue(written, scope) ?? asGhost();
  if (value) return value;
  const field = scope.mode === "real" ? undefined : fieldOfPredicate(written.name.text, scope);
  if (field) return predicateValue(fieldPredicate(field), written, [], scope, expected);
  if (written.typeArguments && findVariable(scope, written.name.text))
    checkCount(written.span, written.name.text, "type argument", 0, 1);
  throw missingVariable(written.name, scope);
}

function isHeapField(name: string, scope: Scope): boolean {
  return enclosingClasses(scope).some(({ symbol }) => findField(symbol, name, true)?.isStatic === false);
}

/** The meaning of what stands before a dot. */
export function meaningOf(written: syntax.Expression, scope: Scope): Meaning {
  const value = (expression: Expr): Meaning => ({
    kind: "value",
    value: { ...expression, type: prune(expression.type) },
  });
  if (written.kind === "super") return value(superValue(written, scope));
  if (written.kind !== "identifier" && written.kind !== "select") return value(infer(written, scope));
  const { name } = written;
  const outer = written.kind === "select" ? meaningOf(written.target, scope) : undefined;
  if (outer?.kind === "value") return value(selected(outer, written.span, name, scope));
  if (outer?.kind === "class" && (findField(outer.symbol, name.text, true) || !memberClass(outer.symbol, name.text))) {
    return value(selected(outer, written.span, name, scope));
  }
  const variable = written.kind === "identifier" ? variableValue(written, scope) : undefined;
  if (variable) return value(variable);
  const found = qualify(outer?.kind === "class" ? outer.symbol : outer?.name, name, scope);
  if (typeof found !== "string") return { kind: "class", symbol: found };
  const isGhostValue =
    !outer && scope.mode !== "real" && findGhost(scope, "function", name.text)?.params().length === 0;
  if (isGhostValue) return value(infer(written, scope));
  return { kind: "package", name: found, first: outer?.kind === "package" ? outer.first : name };
}

function selected(of: Meaning, span: Span, name: syntax.Name, scope: Scope): Expr {
  if (of.kind === "value" && of.value.type.kind === "array" && name.text === "length") {
    return { kind: "arrayLength", span, type: INT, array: of.value };
  }
  const special =
    of.kind === "value" && (scope.host.dialect?.member(span, of.value, name, scope) ?? component(span, of.value, name));
  return special || readField(selectedField(of, name, scope), span, false, scope);
}

export function select(written: syntax.Select, scope: Scope, expected: Type | undefined): Expr {
  const of = meaningOf(written.target, scope);
  const ghost =
    of.kind === "package" && scope.mode !== "real" ? ghostValue(written, scope, expected, of.name) : undefined;
  return ghost ?? selected(of, written.span, written.name, scope);
}

/** The class types whose methods a value has. Those of `Object` come last. */
export function receiverTypes({ type, span }: Expr, scope: Scope): ClassType[] {
  if (!isReference(type) || type.kind === "null")
    throw invalid(span, "type", `a value of type \`${showType(type)}\` has no methods`);
  return [...classBounds(type), coreType("Object", span, scope)];
}
