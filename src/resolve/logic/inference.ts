/**
 * Inference of ghost type arguments by unification. All reference types unify with each other, as do all integral
 * types, because the core has one type for each.
 */

import type { InductiveSymbol, TypeParameter, TypeVariable } from "../symbols.js";
import { INT, isReference, type Type, type UnknownType } from "../types.js";

export type Substitution = ReadonlyMap<TypeParameter | TypeVariable, Type>;

/** The unknowns of the declaration being resolved. */
let pending: UnknownType[] = [];

/** Runs `work`, then overwrites each unknown that it made with its solution, so that no tree needs a second pass. */
export function inferring<T>(work: () => T): T {
  const outer = pending;
  const own: UnknownType[] = [];
  pending = own;
  try {
    const result = work();
    for (const unknown of own) {
      if (prune(unknown).kind === "unknown") unify(unknown, INT);
      Object.assign(unknown, prune(unknown), { solution: undefined });
    }
    return result;
  } finally {
    pending = outer;
  }
}

export function freshType(): Type {
  const unknown: UnknownType = { kind: "unknown", solution: undefined };
  pending.push(unknown);
  return unknown;
}

/** The type with its outermost solved unknowns removed. */
export function prune(type: Type): Type {
  let current = type;
  while (current.kind === "unknown" && current.solution) current = current.solution;
  return current;
}

export function substitution(params: readonly (TypeParameter | TypeVariable)[], args: readonly Type[]): Substitution {
  const map = new Map<TypeParameter | TypeVariable, Type>();
  params.forEach((param, index) => {
    const arg = args[index];
    if (arg) map.set(param, arg);
  });
  return map;
}

export function substitute(type: Type, map: Substitution): Type {
  if (map.size === 0) return type;
  const go = (inner: Type): Type => substitute(inner, map);
  switch (type.kind) {
    case "parameter":
    case "variable":
      return map.get(type.symbol) ?? type;
    case "class":
    case "inductive":
    case "lemmaPointer":
    case "data":
    case "adt":
      return { ...type, args: type.args.map(go) };
    case "array":
      return { kind: "array", element: go(type.element) };
    case "wildcard":
      return { kind: "wildcard", upper: type.upper && go(type.upper), lower: type.lower && go(type.lower) };
    case "function":
      return { kind: "function", param: go(type.param), result: go(type.result) };
    case "predicate":
      return { ...type, params: type.params.map(go) };
    case "unknown":
      return type.solution ? go(type.solution) : type;
    default:
      return type;
  }
}

/** The types directly inside a type. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "class":
    case "inductive":
    case "lemmaPointer":
    case "data":
    case "adt":
      return type.args;
    case "array":
      return [type.element];
    case "wildcard":
      return [type.upper, type.lower].filter((bound) => bound !== undefined);
    case "function":
      return [type.param, type.result];
    case "predicate":
      return type.params;
    case "unknown":
      return type.solution ? [type.solution] : [];
    default:
      return [];
  }
}

export function mentions(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || partsOf(type).some((part) => mentions(part, test));
}

/** Like `mentions`, but also looks inside the constructors of inductive types. */
function holds(type: Type, test: (part: Type) => boolean, seen = new Set<InductiveSymbol>()): boolean {
  return mentions(type, (part) => {
    if (test(part)) return true;
    if (part.kind !== "inductive" || seen.has(part.symbol)) return false;
    seen.add(part.symbol);
    return part.symbol.constructors.some((ctor) => ctor.params().some((param) => holds(param.type, test, seen)));
  });
}

export function isOpen(type: Type): boolean {
  return mentions(type, (part) => part.kind === "unknown" && !part.solution);
}

/** Makes `found` fit where `expected` is wanted, without a conversion. A precise predicate fits an imprecise type. */
export function unify(found: Type, expected: Type): boolean {
  const a = prune(found);
  const b = prune(expected);
  if (a === b) return true;
  if (a.kind === "unknown") return solve(a, b);
  if (b.kind === "unknown") return solve(b, a);
  if (isReference(a) && isReference(b)) {
    if (a.kind === "null") refine(found, b);
    if (b.kind === "null") refine(expected, a);
    if (a.kind === "array" && b.kind === "array" && (isOpen(a) || isOpen(b))) return unify(a.element, b.element);
    if (a.kind === "class" && b.kind === "class" && a.symbol === b.symbol) unifyAll(a.args, b.args);
    return true;
  }
  switch (a.kind) {
    case "floating":
      return b.kind === "floating" && a.name === b.name;
    case "parameter":
      return b.kind === "parameter" && a.symbol === b.symbol;
    case "inductive":
      if (b.kind !== "inductive" || a.symbol !== b.symbol || !unifyAll(a.args, b.args)) return false;
      return !mentions(a, takesValues) || !holds({ ...a, args: [] }, takesValues) || unifyAll(b.args, a.args);
    case "function":
      return b.kind === "function" && unify(b.param, a.param) && unify(a.result, b.result);
    case "predicate":
      if (b.kind !== "predicate" || !unifyAll(a.params, b.params) || !unifyAll(b.params, a.params)) return false;
      return b.inputCount === undefined || a.inputCount === b.inputCount;
    case "lemmaPointer":
      if (b.kind === "lemmaPointer" && a.symbol === b.symbol) unifyAll(a.args, b.args);
      return b.kind === "lemmaPointer";
    default:
      return a.kind === b.kind;
  }
}

/** What such a type takes must match exactly, or an imprecise predicate could pass for a precise one. */
function takesValues({ kind }: Type): boolean {
  return kind === "function" || kind === "predicate";
}

export function unifyAll(found: readonly Type[], expected: readonly Type[]): boolean {
  return found.length === expected.length && found.every((type, index) => unify(type, expected[index] ?? type));
}

/** Whether `unifyAll` would succeed. The expected types hold no unknowns. */
export function unifiable(found: readonly Type[], expected: readonly Type[]): boolean {
  const unsolvedIn = (type: Type): UnknownType[] =>
    type.kind === "unknown" && !type.solution ? [type] : partsOf(type).flatMap(unsolvedIn);
  const unsolved = found.flatMap(unsolvedIn);
  const answer = unifyAll(found, expected);
  for (const unknown of unsolved) unknown.solution = undefined;
  return answer;
}

function solve(unknown: UnknownType, type: Type): boolean {
  if (type.kind === "void" || mentions(type, (part) => part === unknown)) return false;
  unknown.solution = type;
  return true;
}

/** An unknown that only `null` has constrained takes the first class that comes along. */
function refine(type: Type, better: Type): void {
  let current = type;
  while (current.kind === "unknown" && current.solution?.kind === "unknown") current = current.solution;
  if (current.kind === "unknown") solve(current, better);
}

export function curried(params: readonly Type[], result: Type): Type {
  return params.reduceRight<Type>((rest, param) => ({ kind: "function", param, result: rest }), result);
}
