/** The types of the typed tree: Java's and the ghost logic's. Inference variables never leave the resolver. */

import type { AdtSymbol, ValueArgument } from "./jml/symbols.js";
import type { ClassSymbol, InductiveSymbol, LemmaTypeSymbol, TypeParameter, TypeVariable } from "./symbols.js";

export type IntegralName = "byte" | "short" | "char" | "int" | "long";

export type Type =
  | { readonly kind: "void" }
  | { readonly kind: "boolean" }
  /** Bounded in real code. Ghost arithmetic is unbounded, so a ghost variable may lie outside the range. */
  | IntegralType
  | { readonly kind: "floating"; readonly name: "float" | "double" }
  | ReferenceType
  /** VerCors' dialect names its reals. A `frac` lies in (0, 1] and a `zfrac` in [0, 1]. */
  | { readonly kind: "real"; readonly name?: "rational" | "frac" | "zfrac" }
  | DataType
  | { readonly kind: "adt"; readonly symbol: AdtSymbol; readonly args: readonly Type[] }
  /** Holds a value of any other type, put there by a `toAny` conversion. */
  | { readonly kind: "any" }
  /** A type parameter of a ghost declaration. It may stand for any type, and is never erased. */
  | { readonly kind: "parameter"; readonly symbol: TypeParameter }
  | InductiveType
  | FunctionType
  | PredicateType
  /** A pointer to a lemma, named by a `typedef lemma`. All such types have the same values and convert freely. */
  | { readonly kind: "lemmaPointer"; readonly symbol: LemmaTypeSymbol | undefined; readonly args: readonly Type[] }
  | UnknownType;

export interface IntegralType {
  readonly kind: "integral";
  readonly name: IntegralName;
}

export type ReferenceType =
  | { readonly kind: "null" }
  | ClassType
  | ArrayType
  /** A type variable of a Java class or method. Its values are references. */
  | { readonly kind: "variable"; readonly symbol: TypeVariable }
  /** Only as an argument of a class type. */
  | { readonly kind: "wildcard"; readonly upper: Type | undefined; readonly lower: Type | undefined };

/** A raw type has no arguments. */
export interface ClassType {
  readonly kind: "class";
  readonly symbol: ClassSymbol;
  readonly args: readonly Type[];
  /** One for each of the class's value parameters, if any are written. */
  readonly values?: () => readonly ValueArgument[];
}

/** The built-in immutable types of VerCors' dialect. */
export interface DataType {
  readonly kind: "data";
  readonly name: "seq" | "set" | "bag" | "map" | "option" | "either" | "tuple" | "string";
  readonly args: readonly Type[];
}

/** In a ghost declaration the element may be a type parameter, as in `array_slice<T>(T[] a, ...)`. */
export interface ArrayType {
  readonly kind: "array";
  readonly element: Type;
}

export interface InductiveType {
  readonly kind: "inductive";
  readonly symbol: InductiveSymbol;
  readonly args: readonly Type[];
}

/** Curried: `fixpoint(a, b, c)` is a function from `a` to a function from `b` to `c`. */
export interface FunctionType {
  readonly kind: "function";
  readonly param: Type;
  readonly result: Type;
}

export interface PredicateType {
  readonly kind: "predicate";
  readonly params: readonly Type[];
  /** How many parameters are inputs, if the predicate is precise. */
  readonly inputCount: number | undefined;
}

/** An inference variable. A finished tree holds none. */
export interface UnknownType {
  readonly kind: "unknown";
  solution: Type | undefined;
}

export const VOID: Type = { kind: "void" };
export const BOOLEAN: Type = { kind: "boolean" };
export const BYTE: IntegralType = { kind: "integral", name: "byte" };
export const SHORT: IntegralType = { kind: "integral", name: "short" };
export const CHAR: IntegralType = { kind: "integral", name: "char" };
export const INT: IntegralType = { kind: "integral", name: "int" };
export const LONG: IntegralType = { kind: "integral", name: "long" };
export const FLOAT: Type = { kind: "floating", name: "float" };
export const DOUBLE: Type = { kind: "floating", name: "double" };
export const REAL: Type = { kind: "real" };
export const ANY: Type = { kind: "any" };
export const NULL: Type = { kind: "null" };

export const RANGES: Readonly<Record<IntegralName, { readonly min: bigint; readonly max: bigint }>> = {
  byte: { min: -0x80n, max: 0x7fn },
  short: { min: -0x8000n, max: 0x7fffn },
  char: { min: 0n, max: 0xffffn },
  int: { min: -0x8000_0000n, max: 0x7fff_ffffn },
  long: { min: -0x8000_0000_0000_0000n, max: 0x7fff_ffff_ffff_ffffn },
};

export function isReference(type: Type): type is ReferenceType {
  const { kind } = type;
  return kind === "class" || kind === "array" || kind === "null" || kind === "variable" || kind === "wildcard";
}

/** The type as the user would write it. */
export function showType(type: Type): string {
  switch (type.kind) {
    case "void":
    case "boolean":
    case "any":
    case "null":
      return type.kind;
    case "real":
      return type.name ?? "real";
    case "data":
      return type.args.length === 0 ? type.name : `${type.name}<${showTypes(type.args)}>`;
    case "integral":
    case "floating":
      return type.name;
    case "parameter":
    case "variable":
      return type.symbol.name;
    case "class":
    case "inductive":
    case "adt":
      return type.args.length === 0 ? type.symbol.name : `${type.symbol.name}<${showTypes(type.args)}>`;
    case "array":
      return `${showType(type.element)}[]`;
    case "wildcard":
      if (type.upper) return `? extends ${showType(type.upper)}`;
      return type.lower ? `? super ${showType(type.lower)}` : "?";
    case "function":
      return `fixpoint(${showTypes(uncurried(type))})`;
    case "predicate": {
      const { params, inputCount } = type;
      if (inputCount === undefined) return `predicate(${showTypes(params)})`;
      const outputs = showTypes(params.slice(inputCount));
      return `predicate(${showTypes(params.slice(0, inputCount))};${outputs && ` ${outputs}`})`;
    }
    case "lemmaPointer":
      return type.symbol?.name ?? "lemma";
    case "unknown":
      return type.solution ? showType(type.solution) : "_";
  }
}

export function showTypes(types: readonly Type[]): string {
  return types.map(showType).join(", ");
}

function uncurried(type: Type): Type[] {
  return type.kind === "function" ? [type.param, ...uncurried(type.result)] : [type];
}
