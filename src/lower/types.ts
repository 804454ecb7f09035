/** Resolved types as core types. All integral types are `int`, and all reference types are `ref`. */

import * as core from "../core/types.js";
import type { Type } from "../resolve/types.js";
import type { Context } from "./context.js";
import { inductiveName } from "./logic/index.js";

export function lowerType(context: Context, type: Type): core.Type {
  const own = context.dialect?.type(context, type);
  if (own) return own;
  switch (type.kind) {
    case "boolean":
      return core.BOOL;
    case "integral":
      return core.INT;
    case "real":
      return core.REAL;
    case "null":
    case "class":
    case "array":
    case "variable":
    case "wildcard":
    case "lemmaPointer":
      return core.REF;
    case "floating":
      return abstractType(context, type.name);
    case "any":
    case "void":
      return abstractType(context, type.kind);
    case "parameter":
      return { kind: "param", name: type.symbol.name };
    case "inductive":
      return { kind: "data", name: inductiveName(context, type.symbol), args: lowerTypes(context, type.args) };
    case "function":
      return { kind: "function", param: lowerType(context, type.param), result: lowerType(context, type.result) };
    case "predicate":
      return { kind: "predicate", params: lowerTypes(context, type.params) };
    case "data":
    case "adt":
      throw new Error(`the dialect has no ${type.kind} types`);
    case "unknown":
      if (!type.solution) throw new Error("an inference variable left the resolver");
      return lowerType(context, type.solution);
  }
}

export function lowerTypes(context: Context, types: readonly Type[]): core.Type[] {
  return types.map((type) => lowerType(context, type));
}

function abstractType(context: Context, display: string): core.Type {
  const name = context.dataTypes.declare(display, display, (name) => ({
    name,
    display,
    typeParams: [],
    constructors: [],
  }));
  return { kind: "data", name, args: [] };
}
