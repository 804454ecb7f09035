/** The library's lists, which hold the contents of arrays and strings. */

import { call } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import type { Type } from "../../core/types.js";
import type { Context } from "../context.js";
import { builtinName } from "../logic/index.js";

export function listCall(context: Context, name: string, element: Type, ...args: Expr[]): Expr {
  return call(builtinName(context, name), args, [element]);
}

export function listOf(context: Context, element: Type, values: readonly Expr[]): Expr {
  const nil = listCall(context, "nil", element);
  return values.reduceRight((rest, value) => listCall(context, "cons", element, value, rest), nil);
}
