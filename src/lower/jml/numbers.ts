/** Where arithmetic differs from Java's: specifications must not divide by zero, and floats may be exact. */

import { checked, int, ite, le, ne, op, real } from "../../core/build.js";
import type { Expr, Operator } from "../../core/expressions.js";
import { INT, REAL } from "../../core/types.js";
import { REAL as RATIONAL, type Type } from "../../resolve/types.js";
import { unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { lowerExpr, lowerPair, type Of } from "../java/expressions.js";
import { share } from "../java/terms.js";
import { origin, quote } from "../java/wording.js";
import type { Scope } from "../scope.js";
import type { Assumption } from "../task.js";
import { dataOperation } from "./expressions.js";
import { memoized } from "./memo.js";

export function isPvl({ file }: Span): boolean {
  return file.path.endsWith(".pvl");
}

/** The first use in each file. */
const exactUses = memoized((_: Context) => new Map<Span["file"], Span>());

export function floatAssumptions(context: Context): Assumption[] {
  return [...exactUses(context).values()].map((span) => ({ name: "floating-point numbers are exact rationals", span }));
}

export function isExactFloat(context: Context, type: Type): boolean {
  return type.kind === "floating" && context.semantics.exactFloats;
}

export function noteExactFloat(context: Context, span: Span): void {
  const uses = exactUses(context);
  if (!uses.has(span.file)) uses.set(span.file, span);
}

/** The shortest decimal that gives the number, which is most likely what was written. */
export function exactConstant(value: number, type: Type, span: Span): Expr {
  if (!Number.isFinite(value)) throw unsupported(span, "infinity and NaN, when floating-point numbers are exact");
  const isSingle = type.kind === "floating" && type.name === "float";
  const shorter = Array.from({ length: isSingle ? 9 : 0 }, (_, digits) => value.toExponential(digits));
  const text = shorter.find((decimal) => Math.fround(Number(decimal)) === value) ?? value.toExponential();
  const [mantissa = "", exponent = ""] = text.split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  const [digits, power] = [BigInt(whole + fraction), Number(exponent) - fraction.length];
  return power < 0 ? real(digits, 10n ** BigInt(-power)) : real(digits * 10n ** BigInt(power));
}

function toReal(value: Expr): Expr {
  return value.kind === "int" ? real(value.value) : op("to-real", value);
}

export function lowerNumericConversion(
  scope: Scope,
  { conversion, operand, type, span }: Of<"convert">,
): Expr | undefined {
  const { context } = scope;
  if (conversion === "intToReal") return toReal(lowerExpr(scope, operand));
  if (conversion !== "floating" || !context.semantics.exactFloats) return undefined;
  const value = lowerExpr(scope, operand);
  if (operand.type.kind === "integral") return toReal(value);
  if (type.kind !== "integral") return value;
  const floor = (of: Expr): Expr => dataOperation(scope, "floor", [{ value: of, type: RATIONAL }], type, span);
  return share(context, value, REAL, (it) => ite(le(real(0), it), floor(it), op("neg", floor(op("neg", it)))));
}

function divide(scope: Scope, expr: Of<"binary">, operator: Operator): Expr {
  const { context } = scope;
  const [left, right] = lowerPair(scope, expr.left, expr.right);
  if (left.kind === "real" && right.kind === "real" && right.numerator > 0n) {
    return real(left.numerator * right.denominator, left.denominator * right.numerator);
  }
  if ((right.kind === "int" && right.value !== 0n) || (right.kind === "real" && right.numerator !== 0n)) {
    return op(operator, left, right);
  }
  const [type, zero] = operator === "real-div" ? [REAL, real(0)] : [INT, int(0)];
  const blame = origin(expr.span, "division-by-zero", `${quote(expr.span)} might divide by zero`);
  return share(context, right, type, (divisor) => op(operator, left, checked(ne(divisor, zero), blame, divisor)));
}

export function lowerArithmetic(scope: Scope, expr: Of<"binary">): Expr | undefined {
  const { operator, left, type } = expr;
  const isExact = isExactFloat(scope.context, left.type);
  if (operator === "/" && (isExact || type.kind === "real")) return divide(scope, expr, "real-div");
  if ((operator !== "/" && operator !== "%") || type.kind !== "integral") return undefined;
  return scope.ghost ? divide(scope, expr, operator === "/" ? "div" : "rem") : undefined;
}
