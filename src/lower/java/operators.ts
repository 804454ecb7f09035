/** Unary, binary and conditional expressions. One that has no effects stays one core expression, and splits no path. */

import {
  and,
  assign,
  branch,
  eq,
  FALSE,
  implies,
  int,
  ite,
  le,
  lt,
  ne,
  not,
  op,
  or,
  TRUE,
  variable,
} from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import type { Block } from "../../core/statements.js";
import { BOOL } from "../../core/types.js";
import type * as tree from "../../resolve/tree.js";
import { unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Scope } from "../scope.js";
import { inType, integerOperation } from "./arithmetic.js";
import { lowerExpr, lowerPair, type Of } from "./expressions.js";
import { floatingNegation, floatingOperation } from "./floating.js";
import { share } from "./terms.js";
import { excerpt } from "./wording.js";

export function lowerUnary(scope: Scope, { operator, operand, type, span, truncating }: Of<"unary">): Expr {
  const value = lowerExpr(scope, operand);
  if (operator === "!") return not(value);
  if (operator === "~") return op("sub", int(-1), value);
  if (type.kind === "floating" && !scope.context.semantics.exactFloats)
    return floatingNegation(scope.context, value, type);
  return type.kind === "integral" ? inType(scope, op("neg", value), { span, type, truncating }) : op("neg", value);
}

export function lowerBinary(scope: Scope, expr: Of<"binary">): Expr {
  const { operator, span, type, truncating } = expr;
  if (operator === "&&" || operator === "||" || operator === "==>") return shortCircuit(scope, operator, expr);
  const [left, right] = lowerPair(scope, expr.left, expr.right);
  // In a specification `==` says that two values are the same, which is also true of NaN.
  const isIdentity = scope.ghost && (operator === "==" || operator === "!=");
  if (expr.left.type.kind === "floating" && !isIdentity && !scope.context.semantics.exactFloats) {
    return floatingOperation(scope.context, operator, left, right, expr.left.type);
  }
  switch (operator) {
    case "==":
      return eq(left, right);
    case "!=":
      return ne(left, right);
    case "<":
      return lt(left, right);
    case "<=":
      return le(left, right);
    case ">":
      return lt(right, left);
    case ">=":
      return le(right, left);
    default:
      if (type.kind === "integral") return integerOperation(scope, operator, left, right, { span, type, truncating });
      if (type.kind === "boolean") return eagerLogic(scope, operator, left, right);
      return realOperation(operator, left, right, span);
  }
}

/** `&`, `|` and `^` evaluate both operands, so the left one must not guard the checks of the right one. */
function eagerLogic(scope: Scope, operator: tree.ArithmeticOperator, left: Expr, right: Expr): Expr {
  if (operator === "^") return ne(left, right);
  return share(scope.context, right, BOOL, (second) => op(operator === "&" ? "and" : "or", left, second));
}

function realOperation(operator: tree.ArithmeticOperator, left: Expr, right: Expr, span: Span): Expr {
  if (operator === "+") return op("add", left, right);
  if (operator === "-") return op("sub", left, right);
  if (operator === "*") return op("mul", left, right);
  if (operator === "/") return op("real-div", left, right);
  throw unsupported(span, `\`${operator}\` on real numbers`);
}

type Arm = readonly [effects: Block, value: Expr];

function branchForValue(scope: Scope, whole: Span, test: tree.Expr, condition: Expr, arms: readonly [Arm, Arm]): Expr {
  const result = scope.context.freshName(excerpt(whole));
  const finish = ([effects, value]: Arm): Block => [...effects, assign(result, value)];
  scope.emit(branch(condition, finish(arms[0]), finish(arms[1]), test.span));
  return variable(result);
}

function shortCircuit(scope: Scope, operator: "&&" | "||" | "==>", expr: Of<"binary">): Expr {
  const left = lowerExpr(scope, expr.left);
  const second = scope.capture(() => lowerExpr(scope, expr.right));
  const [effects, right] = second;
  if (effects.length === 0) return { "&&": and, "||": or, "==>": implies }[operator](left, right);
  const skipped: Arm = [[], operator === "&&" ? FALSE : TRUE];
  return branchForValue(scope, expr.span, expr.left, left, operator === "||" ? [skipped, second] : [second, skipped]);
}

export function lowerConditional(scope: Scope, expr: Of<"conditional">): Expr {
  const condition = lowerExpr(scope, expr.condition);
  const whenTrue = scope.capture(() => lowerExpr(scope, expr.whenTrue));
  const whenFalse = scope.capture(() => lowerExpr(scope, expr.whenFalse));
  if (whenTrue[0].length + whenFalse[0].length === 0) return ite(condition, whenTrue[1], whenFalse[1]);
  return branchForValue(scope, expr.span, expr.condition, condition, [whenTrue, whenFalse]);
}
