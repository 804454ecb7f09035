/** Subtyping, erasure and castability of Java's reference types (JLS 4.10, 5.5). Wildcards are not captured. */

import { prune, type Substitution, substitute, substitution } from "../logic/inference.js";
import type { ClassSymbol, TypeParameter, TypeVariable } from "../symbols.js";
import { type ClassType, isReference, NULL, type Type } from "../types.js";
import { isCore } from "./library.js";

export function rawType(symbol: ClassSymbol): ClassType {
  return { kind: "class", symbol, args: [] };
}

/** The type of `this` in the class. */
export function ownType(symbol: ClassSymbol): ClassType {
  const args = formalsOf(symbol).map(
    (it): Type => (it.kind === "typeVariable" ? { kind: "variable", symbol: it } : { kind: "parameter", symbol: it }),
  );
  return { kind: "class", symbol, args };
}

/** The generic classes of PVL have type parameters, which are never erased. */
function formalsOf({ typeVariables, jml }: ClassSymbol): readonly (TypeVariable | TypeParameter)[] {
  return jml?.language === "pvl" ? jml.typeParameters : typeVariables;
}

export function directSupertypes(symbol: ClassSymbol): ClassType[] {
  const superclass = symbol.superclass();
  return superclass ? [superclass, ...symbol.interfaces()] : [...symbol.interfaces()];
}

const lineages = new WeakMap<ClassSymbol, readonly ClassSymbol[]>();

/** The class, its superclasses and then its interfaces, each before its own supertypes. An interface's lack `Object`. */
export function lineage(symbol: ClassSymbol): readonly ClassSymbol[] {
  let all = lineages.get(symbol);
  if (!all) {
    const repeated = [symbol, ...directSupertypes(symbol).flatMap((type) => lineage(type.symbol))];
    const distinct = repeated.filter((it, index) => repeated.lastIndexOf(it) === index);
    all = [...distinct.filter((it) => it.form !== "interface"), ...distinct.filter((it) => it.form === "interface")];
    lineages.set(symbol, all);
  }
  return all;
}

export function outermost(symbol: ClassSymbol): ClassSymbol {
  return symbol.outer ? outermost(symbol.outer) : symbol;
}

export function isSubclass(sub: ClassSymbol, sup: ClassSymbol): boolean {
  return sub === sup || sup.qualifiedName === "java.lang.Object" || lineage(sub).includes(sup);
}

/** The type arguments of a class type. A raw type has the erasures of the type variables. */
export function argumentsOf({ symbol, args }: ClassType): Substitution {
  return substitution(formalsOf(symbol), args.length > 0 ? args : ownType(symbol).args.map(erasure));
}

export function isRaw({ symbol, args }: ClassType): boolean {
  return args.length < symbol.typeVariables.length;
}

/** The class types whose members a value of the type has. */
export function classBounds(written: Type): ClassType[] {
  const type = prune(written);
  if (type.kind === "variable") return type.symbol.bounds().flatMap(classBounds);
  if (type.kind === "wildcard" && type.upper) return classBounds(type.upper);
  return type.kind === "class" ? [type] : [];
}

/** The type seen as an instance of one of its superclasses or interfaces. */
export function asSupertype(type: Type, target: ClassSymbol): ClassType | undefined {
  const start = classBounds(type).find((bound) => isSubclass(bound.symbol, target));
  if (!start || start.symbol === target) return start;
  const next = directSupertypes(start.symbol).find((direct) => isSubclass(direct.symbol, target));
  if (!next || isRaw(start)) return rawType(target);
  return asSupertype(substitute(next, argumentsOf(start)), target);
}

export function erasure(written: Type): Type {
  const type = prune(written);
  if (type.kind === "class") return type.symbol.jml?.language === "pvl" ? type : rawType(type.symbol);
  if (type.kind === "array") return { kind: "array", element: erasure(type.element) };
  if (type.kind === "variable") return erasure(type.symbol.bounds()[0] ?? NULL);
  return type.kind === "wildcard" && type.upper ? erasure(type.upper) : type;
}

export function sameType(left: Type, right: Type): boolean {
  const [a, b] = [prune(left), prune(right)];
  const sameBound = (x: Type | undefined, y: Type | undefined): boolean => (x && y ? sameType(x, y) : x === y);
  switch (a.kind) {
    case "integral":
    case "floating":
    case "real":
      return b.kind === a.kind && a.name === b.name;
    case "data":
      return b.kind === "data" && a.name === b.name && sameTypes(a.args, b.args);
    case "adt":
    case "class":
    case "inductive":
      return b.kind === a.kind && a.symbol === b.symbol && sameTypes(a.args, b.args);
    case "array":
      return b.kind === "array" && sameType(a.element, b.element);
    case "variable":
    case "parameter":
      return b.kind === a.kind && a.symbol === b.symbol;
    case "wildcard":
      return b.kind === "wildcard" && sameBound(a.upper, b.upper) && sameBound(a.lower, b.lower);
    case "function":
      return b.kind === "function" && sameType(a.param, b.param) && sameType(a.result, b.result);
    case "predicate":
      return b.kind === "predicate" && a.inputCount === b.inputCount && sameTypes(a.params, b.params);
    default:
      return a.kind === b.kind;
  }
}

export function sameTypes(left: readonly Type[], right: readonly Type[]): boolean {
  return left.length === right.length && left.every((type, index) => sameType(type, right[index] ?? type));
}

/** Unchecked conversion from a raw type is included. */
export function isSubtype(left: Type, right: Type): boolean {
  const [sub, sup] = [prune(left), prune(right)];
  if (!isReference(sub) || !isReference(sup)) return sameType(sub, sup);
  if (sub.kind === "null" || isCore(sup, "Object")) return true;
  if (sup.kind === "wildcard") {
    const bound = sup.lower ?? sup.upper;
    return !bound || isSubtype(sub, bound);
  }
  switch (sub.kind) {
    case "wildcard":
      return sub.upper !== undefined && isSubtype(sub.upper, sup);
    case "variable":
      return sameType(sub, sup) || sub.symbol.bounds().some((bound) => isSubtype(bound, sup));
    case "array":
      if (sup.kind === "array") return isSubtype(sub.element, sup.element);
      return isCore(sup, "Cloneable") || (sup.kind === "class" && sup.symbol.qualifiedName === "java.io.Serializable");
    case "class": {
      if (sup.kind !== "class") return false;
      const seen = asSupertype(sub, sup.symbol);
      return seen?.args.every((arg, index) => contains(sup.args[index] ?? arg, arg)) ?? false;
    }
  }
}

/** JLS 4.5.1. */
function contains(outer: Type, inner: Type): boolean {
  if (outer.kind !== "wildcard")
    return sameType(outer, inner) || (inner.kind === "wildcard" && isSubtype(inner, outer));
  if (outer.upper) return isSubtype(inner, outer.upper);
  const floor = inner.kind === "wildcard" ? inner.lower : inner;
  return !outer.lower || (floor !== undefined && isSubtype(outer.lower, floor));
}

/** Whether one object can have both types, going by their erasures. */
export function isCastable(from: Type, to: Type): boolean {
  const [a, b] = [erasure(from), erasure(to)];
  if (isSubtype(a, b) || isSubtype(b, a)) return true;
  if (a.kind === "array" && b.kind === "array") return isReference(a.element) && isCastable(a.element, b.element);
  if (a.kind !== "class" || b.kind !== "class") return false;
  if (a.symbol.form === "interface") return !b.symbol.isFinal;
  return b.symbol.form === "interface" && !a.symbol.isFinal;
}

/** The nearest supertype of both. Of an intersection, this is the first class or interface. Absent if only `Object`. */
export function commonSupertype(a: Type, b: Type): Type | undefined {
  if (a.kind === "class" && isRaw(a) && isSubtype(b, a)) return a;
  if (isSubtype(a, b)) return b;
  if (isSubtype(b, a)) return a;
  if (a.kind === "array" && b.kind === "array") {
    const element = isReference(a.element) ? commonSupertype(a.element, b.element) : undefined;
    return element && { kind: "array", element };
  }
  for (const symbol of classBounds(a).flatMap((bound) => lineage(bound.symbol))) {
    const [x, y] = [asSupertype(a, symbol), asSupertype(b, symbol)];
    if (x && y && !isCore(x, "Object")) return sameType(x, y) ? x : rawType(symbol);
  }
  return undefined;
}
