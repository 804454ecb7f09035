/** Collections that are written out element by element. */

import { int } from "../../../core/build.js";
import type { Expr } from "../../../core/expressions.js";
import { INT, type Type } from "../../../core/types.js";
import type { Context } from "../../context.js";
import { type Operations, operationsOf, theoryFunction } from "./theories.js";

/** Balanced, so that every element is few instances away. */
export function seqLiteral(context: Context, types: readonly Type[], elements: readonly Expr[]): Expr {
  const seq = operationsOf(context, "Seq", types);
  if (elements.length <= 1) return seq(elements.length === 0 ? "nil" : "single", ...elements);
  const half = Math.floor(elements.length / 2);
  return seq(
    "concat",
    ...[elements.slice(0, half), elements.slice(half)].map((part) => seqLiteral(context, types, part)),
  );
}

/** PVL's strings are sequences of UTF-16 code units. */
export function stringValue(context: Context, text: string): Expr {
  const units = text.split("").map((unit) => int(unit.charCodeAt(0)));
  return seqLiteral(context, [INT], units);
}

/** For a set or a bag. */
export function addAll(collection: Operations, start: Expr, elements: readonly Expr[]): Expr {
  return elements.reduce((rest, element) => collection("add", rest, element), start);
}

/** The elements of a set literal. */
export function setElements(context: Context, set: Expr): Expr[] | undefined {
  if (set.kind !== "call") return undefined;
  if (set.name === theoryFunction(context, "Set", "nil")) return [];
  const [rest, last] = set.name === theoryFunction(context, "Set", "add") ? set.args : [];
  const others = rest && setElements(context, rest);
  return others && last && [...others, last];
}

/** Keys and values alternate. */
export function mapLiteral(context: Context, types: readonly Type[], parts: readonly Expr[]): Expr {
  const map = operationsOf(context, "Map", types);
  let result = map("nil");
  for (let at = 0; at < parts.length; at += 2) result = map("add", result, ...parts.slice(at, at + 2));
  return result;
}
