/**
 * Expressions, real and ghost. Lowering one emits its effects and gives a core expression for the rest, which must be
 * evaluated before anything else is emitted.
 */

import { assign, bool, int, NULL, real } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import type * as tree from "../../resolve/tree.js";
import type { Type } from "../../resolve/types.js";
import type { Context } from "../context.js";
import { lowerGhostExpr } from "../logic/index.js";
import type { Scope } from "../scope.js";
import { lowerArrayLength, lowerArrayLiteral, lowerNewArray } from "./arrays.js";
import { lowerAssign, lowerUpdate, readPlace } from "./assignments.js";
import { lowerCall } from "./calls.js";
import { classValue, enumConstant, getClass, instanceOf } from "./classes.js";
import { lowerNew } from "./constructors.js";
import { lowerConversion } from "./conversions.js";
import { checkReadInEnumCreation } from "./enums.js";
import { floatingConstant } from "./floating.js";
import { lowerBinary, lowerConditional, lowerUnary } from "./operators.js";
import { lowerConcat, stringLiteral } from "./strings.js";
import { lowerSwitchExpression } from "./switches.js";
import { nonNull } from "./terms.js";
import { excerpt } from "./wording.js";

export type Of<Kind extends tree.Expr["kind"]> = Extract<tree.Expr, { kind: Kind }>;

/** `name` is what to call a value that the expression brings into being, if not by the expression's text. */
export function lowerExpr(scope: Scope, expr: tree.Expr, name?: string): Expr {
  const { context } = scope;
  const own = context.dialect?.expression(scope, expr, name);
  if (own) return own;
  switch (expr.kind) {
    case "constant":
      return lowerConstant(context, expr.value, expr.type);
    case "null":
      return NULL;
    case "variable":
    case "field":
    case "staticField":
    case "element":
      return readPlace(scope, expr);
    case "unary":
      return lowerUnary(scope, expr);
    case "binary":
      return lowerBinary(scope, expr);
    case "conditional":
      return lowerConditional(scope, expr);
    case "convert":
      return lowerConversion(scope, expr, name);
    case "assign":
      return lowerAssign(scope, expr);
    case "update":
      return lowerUpdate(scope, expr);
    case "sequence":
      lowerEffect(scope, expr.first);
      return lowerExpr(scope, expr.value, name);
    case "arrayLength":
      return lowerArrayLength(scope, expr);
    case "classLiteral":
      return classValue(context, expr.of);
    case "getClass": {
      const target = lowerExpr(scope, expr.target);
      return getClass(context, scope.ghost ? target : nonNull(context, target, expr.target.span));
    }
    case "enumConstant":
      checkReadInEnumCreation(scope, expr.field, expr.span);
      return enumConstant(context, expr.field);
    case "instanceOf":
      return lowerInstanceOf(scope, expr);
    case "concat":
      return lowerConcat(scope, expr, name ?? excerpt(expr.span));
    case "call":
      return lowerCall(scope, expr, name ?? excerpt(expr.span));
    case "new":
      return lowerNew(scope, expr, name ?? excerpt(expr.span));
    case "newArray":
      return lowerNewArray(scope, expr, name ?? excerpt(expr.span));
    case "arrayLiteral":
      return lowerArrayLiteral(scope, expr, name ?? excerpt(expr.span));
    case "switchExpression":
      return lowerSwitchExpression(scope, expr);
    case "jml":
      throw new Error(`the dialect has no ${expr.form} expressions`);
    default:
      return lowerGhostExpr(scope, expr);
  }
}

/** Evaluates the expression, checks included, and drops its value. */
export function lowerEffect(scope: Scope, expr: tree.Expr): void {
  const value = lowerExpr(scope, expr);
  if (expr.type.kind !== "void" && value.kind !== "variable") scope.save(excerpt(expr.span), value);
}

/** Left to right: a value is set aside when a later operand has effects. */
export function lowerAll(scope: Scope, exprs: readonly tree.Expr[]): Expr[] {
  const lowered = exprs.map((expr) => ({ expr, result: scope.capture(() => lowerExpr(scope, expr)) }));
  const lastWithEffects = lowered.map(({ result }) => result[0].length > 0).lastIndexOf(true);
  return lowered.map(({ expr, result: [effects, value] }, index) => {
    scope.emit(...effects);
    return index < lastWithEffects ? scope.save(excerpt(expr.span), value) : value;
  });
}

export function lowerPair(scope: Scope, first: tree.Expr, second: tree.Expr): [Expr, Expr] {
  const left = lowerExpr(scope, first);
  const [effects, right] = scope.capture(() => lowerExpr(scope, second));
  const kept = effects.length > 0 ? scope.save(excerpt(first.span), left) : left;
  scope.emit(...effects);
  return [kept, right];
}

/** Evaluates now, in order, so that the values can be used more than once. None is assigned before its last use. */
export function evaluateAll(scope: Scope, exprs: readonly tree.Expr[]): Expr[] {
  return lowerAll(scope, exprs).map((value, index) => {
    const span = exprs[index]?.span;
    return value.kind === "variable" || !span ? value : scope.save(excerpt(span), value);
  });
}

export function lowerConstant(context: Context, value: tree.Constant, type: Type): Expr {
  if (typeof value === "boolean") return bool(value);
  if (typeof value === "string") return stringLiteral(context, value);
  if (typeof value === "number") return floatingConstant(context, value, type);
  return type.kind === "real" ? real(value) : int(value);
}

function lowerInstanceOf(scope: Scope, { operand, tested, binding }: Of<"instanceOf">): Expr {
  const value = lowerExpr(scope, operand);
  if (!binding) return instanceOf(scope.context, value, tested);
  // Java lets the variable be read only where the test has succeeded.
  scope.emit(assign(scope.context.variable(binding), value));
  return instanceOf(scope.context, scope.valueOf(binding), tested);
}
