/** Looks up the members that a class declares or inherits, and works out what overrides what. */

import { substitute } from "../logic/inference.js";
import type { ClassSymbol, FieldSymbol, InheritedMethod, InstancePredicateSymbol, MethodSymbol } from "../symbols.js";
import type { Type } from "../types.js";
import {
  argumentsOf,
  asSupertype,
  directSupertypes,
  erasure,
  isSubclass,
  lineage,
  ownType,
  sameTypes,
} from "./subtyping.js";

function firstIn<T>(symbol: ClassSymbol, find: (owner: ClassSymbol) => T | undefined): T | undefined {
  const own = find(symbol);
  if (own) return own;
  for (const owner of lineage(symbol)) {
    const found = find(owner);
    if (found) return found;
  }
  return undefined;
}

export function memberClass(symbol: ClassSymbol, name: string): ClassSymbol | undefined {
  return firstIn(symbol, (owner) => owner.nested().find((member) => member.name === name));
}

/** Real code sees no ghost field. A private field is not inherited, but may be named where nothing else is meant. */
export function findField(symbol: ClassSymbol, name: string, ghost: boolean): FieldSymbol | undefined {
  const named = lineage(symbol).flatMap((owner) =>
    owner.fields().filter((it) => it.name === name && (ghost || !it.ghost)),
  );
  return named.find((field) => isInherited(field, symbol)) ?? named[0];
}

export function isInherited(member: FieldSymbol | MethodSymbol, by: ClassSymbol): boolean {
  const { owner, access } = member;
  return owner === by || (access !== "private" && (access !== "package" || owner.packageName === by.packageName));
}

export function findPredicate(symbol: ClassSymbol, name: string): InstancePredicateSymbol | undefined {
  return firstIn(symbol, (owner) => owner.predicates().find((predicate) => predicate.name === name));
}

/** The methods of that name, without those that are overridden or hidden. */
export function methodsNamed(symbol: ClassSymbol, name: string): MethodSymbol[] {
  const found: MethodSymbol[] = [];
  for (const owner of lineage(symbol)) {
    for (const method of owner.methods()) {
      if (method.name !== name || (method.isStatic && owner.form === "interface" && owner !== symbol)) continue;
      const hides = (nearer: MethodSymbol): boolean =>
        nearer.owner !== owner &&
        (nearer.owner === symbol || !nearer.isPrivate) &&
        sameSignature(nearer, method, symbol);
      if (!found.some(hides)) found.push(method);
    }
  }
  return found;
}

export function memberNames(symbol: ClassSymbol): string[] {
  return lineage(symbol).flatMap((owner) =>
    [...owner.fields(), ...owner.methods(), ...owner.predicates()].map((it) => it.name),
  );
}

/** A type of a member's declaration, as the class `from` sees it. */
export function seenFrom(from: ClassSymbol, owner: ClassSymbol, type: Type): Type {
  const supertype = owner.typeVariables.length > 0 ? asSupertype(ownType(from), owner) : undefined;
  return supertype ? substitute(type, argumentsOf(supertype)) : type;
}

/** Whether the methods have the same name and the same erased parameter types, as members of `from` or as declared. */
export function sameSignature(a: MethodSymbol, b: MethodSymbol, from: ClassSymbol): boolean {
  if (a.name !== b.name) return false;
  const [first, second] = [a.signature().params, b.signature().params];
  if (first.length !== second.length) return false;
  const asMembers = (method: MethodSymbol): Type[] =>
    method.signature().params.map(({ type }) => erasure(seenFrom(from, method.owner, type)));
  const asDeclared = (method: MethodSymbol): Type[] => method.signature().params.map(({ type }) => erasure(type));
  return sameTypes(asMembers(a), asMembers(b)) || sameTypes(asDeclared(a), asDeclared(b));
}

/** The nearest methods with the signature of `method` along each path upwards from the supertypes of `from`. */
export function overriddenIn(from: ClassSymbol, method: MethodSymbol): MethodSymbol[] {
  const nearestIn = (owner: ClassSymbol): MethodSymbol[] => {
    const own = owner
      .methods()
      .filter((it) => it.name === method.name && !it.isPrivate && !(it.isStatic && owner.form === "interface"))
      .filter((it) => sameSignature(method, it, from));
    return own.length > 0 ? own : above(owner);
  };
  const above = (owner: ClassSymbol): MethodSymbol[] =>
    directSupertypes(owner).flatMap((type) => nearestIn(type.symbol));
  return [...new Set(above(from))];
}

/** The instance methods that a class has, each by the declaration that a call on one of its objects runs. */
export function dispatchTable(symbol: ClassSymbol): MethodSymbol[] {
  const names = new Set(lineage(symbol).flatMap((owner) => owner.methods().map((method) => method.name)));
  return [...names].flatMap((name) => methodsNamed(symbol, name)).filter((it) => !it.isStatic && !it.isPrivate);
}

export function inheritedMethods(symbol: ClassSymbol): InheritedMethod[] {
  return dispatchTable(symbol)
    .filter((method) => method.owner !== symbol && !method.isAbstract)
    .map((method) => ({
      method,
      implements: overriddenIn(symbol, method).filter((other) => !isSubclass(method.owner, other.owner)),
    }));
}
