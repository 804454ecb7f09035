/** Chooses among overloaded methods (JLS 15.12.2), and infers the type arguments of the one chosen. */

import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";

import { mentions, partsOf, substitute, substitution } from "../logic/inference.js";
import type { Scope } from "../scope.js";
import type { MethodSymbol, TypeVariable } from "../symbols.js";
import type { Expr } from "../tree.js";
import { type ClassType, isReference, showTypes, type Type } from "../types.js";
import { boxedType, coerce, isConvertible } from "./conversions.js";
import { coreType, unspecified } from "./library.js";
import { memberType } from "./names.js";
import { losesToOmittedOverload } from "./omissions.js";
import { asSupertype, commonSupertype, erasure, isSubtype, ownType } from "./subtyping.js";
import { isReifiable, noteStore, noteUnchecked } from "./unchecked.js";

export interface Candidate {
  readonly method: MethodSymbol;
  /** The receiver, as an instance of the method's class. Absent for a static method, and for a diamond. */
  readonly owner: ClassType | undefined;
}

export interface CallSite {
  readonly span: Span;
  readonly args: readonly Expr[];
  readonly typeArgs: readonly Type[] | undefined;
  readonly expected: Type | undefined;
  readonly scope: Scope;
}

export interface Choice {
  readonly method: MethodSymbol;
  readonly args: readonly Expr[];
  /** For a constructor, the class type. */
  readonly result: Type;
}

/** The last goes beyond Java, as VeriFast does: a type variable accepts whatever its erasure does. */
const PHASES = ["strict", "loose", "variadic", "erased"] as const;
type Phase = (typeof PHASES)[number];

interface Applicable extends Candidate {
  /** One for each argument. */
  readonly params: readonly Type[];
  readonly result: Type;
}

export function choose(candidates: readonly Candidate[], site: CallSite): Choice {
  for (const phase of PHASES) {
    const applicable = candidates.flatMap((candidate) => apply(candidate, site, phase) ?? []);
    if (applicable.length > 0) return convertArguments(mostSpecific(applicable, site, phase), site, phase);
  }
  throw noneApplies(candidates, site);
}

/** The declared parameter types, one for each of `count` arguments. */
function spread({ method, owner }: Candidate, count: number, phase: Phase): Type[] | undefined {
  const params = method.signature().params.map(({ type }) => memberType(type, owner));
  if (phase !== "variadic") return params.length === count ? params : undefined;
  const last = params.pop();
  if (!method.isVariadic || last?.kind !== "array" || count < params.length) return undefined;
  return [...params, ...new Array<Type>(count - params.length).fill(last.element)];
}

function apply(candidate: Candidate, site: CallSite, phase: Phase): Applicable | undefined {
  const { method, owner } = candidate;
  const { args, span, scope } = site;
  const declared = spread(candidate, args.length, phase);
  if (!declared) return undefined;
  const constructs = method.form === "constructor";
  const result = constructs ? (owner ?? ownType(method.owner)) : memberType(method.signature().returnType, owner);
  const variables = [...method.typeVariables, ...(constructs && !owner ? method.owner.typeVariables : [])];
  const given = method.typeVariables.length > 0 ? site.typeArgs : undefined;
  if (given && given.length !== method.typeVariables.length) return undefined;
  // The context's type is only a preference: without it, the mismatch is reported where the result is used.
  for (const expected of site.expected && variables.length > 0 ? [site.expected, undefined] : [undefined]) {
    const solution = new Map(substitution(method.typeVariables, given ?? []));
    const open = inferVariables(variables, solution, declared, result, { ...site, expected });
    const params = declared
      .map((type) => substitute(type, solution))
      .map((type) => (phase === "erased" && type.kind === "variable" ? erasure(type) : type));
    const withinBounds = (variable: TypeVariable): boolean =>
      variable.bounds().every((bound) => isSubtype(solution.get(variable) ?? bound, erasure(memberType(bound, owner))));
    const fits = (type: Type, index: number): boolean =>
      isConvertible(args[index]?.type ?? type, type, phase !== "strict", span, scope);
    if (!params.every(fits) || !variables.every((it) => open.has(it) || withinBounds(it))) continue;
    // What nothing has decided is left raw, so that it converts to whatever the surrounding call needs.
    const undecided = mentions(result, (part) => part.kind === "variable" && open.has(part.symbol));
    const instantiated = substitute(result, solution);
    return { ...candidate, params, result: undecided ? erasure(instantiated) : instantiated };
  }
  return undefined;
}

/** Completes `solution`, and gives the variables that nothing constrains. */
function inferVariables(
  variables: readonly TypeVariable[],
  solution: Map<unknown, Type>,
  params: readonly Type[],
  result: Type,
  { args, expected, span, scope }: CallSite,
): Set<TypeVariable> {
  const open = new Set(variables.filter((variable) => !solution.has(variable)));
  if (open.size === 0) return open;
  const exact = new Map<TypeVariable, Type>();
  const lower = new Map<TypeVariable, Type>();
  const upper = new Map<TypeVariable, Type>();
  const relate = (pattern: Type, actual: Type, bounds: Map<TypeVariable, Type>): void => {
    if (actual.kind === "null" || !isReference(actual)) return;
    if (pattern.kind === "variable" && open.has(pattern.symbol)) {
      const known = bounds.get(pattern.symbol);
      const joined =
        known && bounds === lower ? (commonSupertype(known, actual) ?? coreType("Object", span, scope)) : known;
      bounds.set(pattern.symbol, joined ?? actual);
    } else if (pattern.kind === "wildcard") {
      const within = actual.kind === "wildcard" ? partsOf(actual)[0] : actual;
      if (within) for (const bound of partsOf(pattern)) relate(bound, within, pattern.upper ? lower : upper);
    } else if (pattern.kind === "array" && actual.kind === "array") relate(pattern.element, actual.element, bounds);
    else if (pattern.kind === "class") relateArguments(pattern, asSupertype(actual, pattern.symbol));
  };
  const relateArguments = (pattern: ClassType | undefined, actual: ClassType | undefined): void => {
    for (const [index, arg] of actual?.args.entries() ?? []) relate(pattern?.args[index] ?? arg, arg, exact);
  };
  for (const [index, { type }] of args.entries()) relate(params[index] ?? type, boxedType(type, span, scope), lower);
  if (expected?.kind === "class" && result.kind === "class") {
    const seen = asSupertype(result, expected.symbol);
    for (const [index, arg] of expected.args.entries())
      if (arg.kind !== "wildcard") relate(seen?.args[index] ?? arg, arg, exact);
  } else if (expected) relate(result, boxedType(expected, span, scope), upper);
  for (const variable of [...open]) {
    const found = exact.get(variable) ?? lower.get(variable) ?? upper.get(variable);
    solution.set(variable, found ?? erasure({ kind: "variable", symbol: variable }));
    if (found) open.delete(variable);
  }
  return open;
}

function mostSpecific(applicable: readonly Applicable[], { span, scope, args }: CallSite, phase: Phase): Applicable {
  const count = args.length + (phase === "variadic" ? 1 : 0);
  const erased = (candidate: Candidate): Type[] => (spread(candidate, count, phase) ?? []).map(erasure);
  const atLeastAsSpecific = (a: Applicable, b: Applicable): boolean =>
    a === b || erased(a).every((type, index) => isConvertible(type, erased(b)[index] ?? type, false, span, scope));
  const best = applicable.find((a) => applicable.every((b) => atLeastAsSpecific(a, b)));
  if (best) return best;
  const notes = applicable.map(({ method }) => ({ message: `it could be ${describe(method)}`, span: method.span }));
  throw invalid(span, "overload", "this call is ambiguous", notes);
}

function convertArguments(
  { method, owner, params, result }: Applicable,
  { span, scope, args }: CallSite,
  phase: Phase,
): Choice {
  const declared = method.signature().params.map(({ type }) => type);
  for (const type of declared) noteStore(span, type, owner, scope);
  if (losesToOmittedOverload(method, args, phase === "variadic")) {
    throw unspecified(span, `the overload of \`${method.name}\` that this call chooses`);
  }
  const rest = phase === "variadic" ? declared.pop() : undefined;
  const converted = args.map((arg, index) => coerce(arg, params[index] ?? arg.type, scope));
  if (!rest) return { method, result, args: converted };
  const element = params[declared.length];
  if (element && !isReifiable(element) && method.provenance !== "library") noteUnchecked(span, scope);
  const type = erasure(element ? { kind: "array", element } : rest);
  const packed: Expr = { kind: "arrayLiteral", span, type, elements: converted.slice(declared.length) };
  return { method, result, args: [...converted.slice(0, declared.length), packed] };
}

export function describe(method: MethodSymbol): string {
  return `\`${method.name}(${showTypes(method.signature().params.map(({ type }) => type))})\``;
}

function noneApplies(candidates: readonly Candidate[], { span, args }: CallSite): Error {
  const types = showTypes(args.map(({ type }) => type));
  const first = candidates[0]?.method;
  if (first?.provenance === "library") {
    const name = first.form === "constructor" ? `new ${first.owner.qualifiedName}` : first.qualifiedName;
    return unspecified(span, `\`${name}(${types})\``);
  }
  const notes = candidates.map(({ method }) => ({ message: `there is ${describe(method)}`, span: method.span }));
  return invalid(span, "overload", `\`${first?.name}\` cannot be called with arguments of types (${types})`, notes);
}
