/** The declarations of the library that the lowering and the engine refer to by themselves. */

import type { Slices } from "../../core/declarations.js";
import type { Declared } from "../../resolve/symbols.js";
import type { Context } from "../context.js";
import { arrayLengthName } from "../java/arrays.js";
import { functionName } from "./functions.js";
import { predicateName } from "./predicates.js";

/** The core name of one of the library's predicates, fixpoints or constructors. */
export function builtinName(context: Context, name: string): string {
  const symbol = context.resolved.findBuiltin(name);
  if (symbol?.kind === "predicate") return predicateName(context, symbol);
  if (symbol?.kind === "fixpoint" || symbol?.kind === "constructor") return functionName(context, symbol);
  throw new Error(`the library does not declare ${name}`);
}

export function isBuiltin(context: Context, symbol: Declared, name: string): boolean {
  return symbol.name === name && context.resolved.findBuiltin(name) === symbol;
}

const knownSlices = new WeakMap<Context, Slices>();

/** Each name is looked up when it is first read, because that may load a file of the library. */
export function slices(context: Context): Slices {
  const known = knownSlices.get(context);
  if (known) return known;
  const lookUp = (name: string): string => builtinName(context, name);
  const list = lazyRecord(["nil", "cons", "length", "nth", "update", "take", "drop", "append"], lookUp);
  const predicates = { element: "array_element", slice: "array_slice", deep: "array_slice_deep" };
  const names = lazyRecord(["element", "slice", "deep"], (role) => lookUp(predicates[role]));
  const made = Object.assign(names, { arrayLength: arrayLengthName(context), list });
  knownSlices.set(context, made);
  return made;
}

function lazyRecord<Key extends string>(keys: readonly Key[], compute: (key: Key) => string): Record<Key, string> {
  const record = {};
  for (const key of keys) {
    let value: string | undefined;
    Object.defineProperty(record, key, { enumerable: true, get: () => (value ??= compute(key)) });
  }
  return record as Record<Key, string>;
}
