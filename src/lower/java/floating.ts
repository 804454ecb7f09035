/** Floating point. Its values are opaque and its operations uninterpreted, so not even `x == x` is known. */

import { call, not } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import type { BinaryOperator } from "../../resolve/tree.js";
import { BOOLEAN, showType, type Type } from "../../resolve/types.js";
import type { Context } from "../context.js";
import { lowerType } from "../types.js";
import { builtIn } from "./terms.js";

export function floatingConstant(context: Context, value: number, type: Type): Expr {
  const text = Object.is(value, -0) ? "-0" : String(value);
  return call(builtIn(context, `(${showType(type)}) ${text}`, { result: lowerType(context, type) }));
}

function uninterpreted(context: Context, name: string, operand: Type, result: Type, args: readonly Expr[]): Expr {
  const params = args.map(() => lowerType(context, operand));
  return call(builtIn(context, `${showType(operand)}.${name}`, { params, result: lowerType(context, result) }), args);
}

export function floatingNegation(context: Context, operand: Expr, type: Type): Expr {
  return uninterpreted(context, "negate", type, type, [operand]);
}

export function floatingConversion(context: Context, operand: Expr, from: Type, to: Type): Expr {
  return uninterpreted(context, `${showType(to)}Value`, from, to, [operand]);
}

const NAMES: Partial<Record<BinaryOperator, string>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
};

export function floatingOperation(
  context: Context,
  operator: BinaryOperator,
  left: Expr,
  right: Expr,
  type: Type,
): Expr {
  const test = (name: string, ...args: Expr[]): Expr => uninterpreted(context, name, type, BOOLEAN, args);
  switch (operator) {
    case "==":
      return test("equal", left, right);
    case "!=":
      return not(test("equal", left, right));
    case "<":
      return test("less", left, right);
    case ">":
      return test("less", right, left);
    case "<=":
      return test("atMost", left, right);
    case ">=":
      return test("atMost", right, left);
    default:
      return uninterpreted(context, NAMES[operator] ?? operator, type, type, [left, right]);
  }
}
