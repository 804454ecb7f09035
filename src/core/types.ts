/** The types of the core language. Generics are instantiated, never erased. */

export type Type =
  | { readonly kind: "bool" | "int" | "real" | "ref" | "snapshot" }
  /** A declared `DataType`, with or without constructors. */
  | { readonly kind: "data"; readonly name: string; readonly args: readonly Type[] }
  /** Curried: a function of two arguments returns a function. */
  | { readonly kind: "function"; readonly param: Type; readonly result: Type }
  | { readonly kind: "predicate"; readonly params: readonly Type[] }
  | { readonly kind: "param"; readonly name: string };

export const BOOL: Type = { kind: "bool" };
export const INT: Type = { kind: "int" };
export const REAL: Type = { kind: "real" };
export const REF: Type = { kind: "ref" };
/** Stands for the values of all the locations inside a predicate or a wand. */
export const SNAPSHOT: Type = { kind: "snapshot" };

export interface Variable {
  /** Unique in its declaration. Users see it up to the first `#`, so `x#2` is shown as `x`. */
  readonly name: string;
  readonly type: Type;
}

export function displayName(variable: string): string {
  const suffix = variable.indexOf("#");
  return suffix < 0 ? variable : variable.slice(0, suffix);
}

export function substituteType(type: Type, bindings: ReadonlyMap<string, Type>): Type {
  const go = (part: Type): Type => substituteType(part, bindings);
  switch (type.kind) {
    case "param":
      return bindings.get(type.name) ?? type;
    case "data":
      return type.args.length === 0 ? type : { ...type, args: type.args.map(go) };
    case "function":
      return { ...type, param: go(type.param), result: go(type.result) };
    case "predicate":
      return { ...type, params: type.params.map(go) };
    default:
      return type;
  }
}

/** Equal types, and only they, have equal text. */
export function showType(type: Type): string {
  switch (type.kind) {
    case "param":
      return `'${type.name}`;
    case "data":
      return type.args.length === 0 ? type.name : `${type.name}<${type.args.map(showType).join(", ")}>`;
    case "function":
      return `(${showType(type.param)} -> ${showType(type.result)})`;
    case "predicate":
      return `predicate(${type.params.map(showType).join(", ")})`;
    default:
      return type.kind;
  }
}
