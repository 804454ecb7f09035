/** Literals, and the arithmetic of constant expressions (JLS 15.29). */

import { invalid } from "../../source/diagnostic.js";
import type * as syntax from "../../syntax/tree.js";
import { isUnbounded, type Scope } from "../scope.js";
import type { BinaryOperator, Constant, Expr } from "../tree.js";
import { DOUBLE, FLOAT, INT, type IntegralType, LONG, RANGES, REAL, type Type } from "../types.js";
import { isCore } from "./library.js";

export function isConstantType(type: Type): boolean {
  return type.kind === "boolean" || type.kind === "integral" || type.kind === "floating" || isCore(type, "String");
}

/** Whether the expression is built only from what a constant expression may use. Its names may still be variables. */
export function isConstantForm(written: syntax.Expression): boolean {
  const work = [written];
  for (const next of work) {
    if (next.kind === "binary") work.push(next.left, next.right);
    else if (next.kind === "conditional") work.push(next.condition, next.whenTrue, next.whenFalse);
    else if (next.kind === "unary" || next.kind === "cast" || next.kind === "truncating") work.push(next.operand);
    else if (next.kind === "parenthesized") work.push(next.inner);
    else if (next.kind === "select") work.push(next.target);
    else if (!["integer", "fractional", "boolean", "character", "string", "identifier"].includes(next.kind))
      return false;
  }
  return true;
}

export function fits(value: bigint, { name }: IntegralType): boolean {
  return RANGES[name].min <= value && value <= RANGES[name].max;
}

export function wrap(value: bigint, { name }: IntegralType): bigint {
  const { min, max } = RANGES[name];
  return ((value - min) & (max - min)) + min;
}

/** `negated` is for the operand of a minus sign: the result is then that of the negation. Ghost literals have no range. */
export function integerLiteral(
  written: syntax.IntegerLiteral,
  negated: boolean,
  scope: Scope,
  expected: Type | undefined,
): Expr {
  const { span, radix, value: digits } = written;
  const signed = negated ? -digits : digits;
  const type = written.long ? LONG : INT;
  if (isUnbounded(scope))
    return { kind: "constant", span, type: expected?.kind === "real" ? REAL : type, value: signed };
  const { min, max } = RANGES[type.name];
  if (radix === 10 ? !fits(signed, type) : digits > max - min) {
    throw invalid(span, "literal", `this number is too large for the type \`${type.name}\``);
  }
  return { kind: "constant", span, type, value: wrap(signed, type) };
}

export function fractionalLiteral(written: syntax.FractionalLiteral, scope: Scope, expected: Type | undefined): Expr {
  const { span, numerator, denominator, suffix } = written;
  if (suffix === "r" || (!suffix && scope.mode !== "real" && expected?.kind !== "floating")) {
    const whole = (value: bigint): Expr => ({ kind: "constant", span, type: REAL, value });
    if (denominator === 1n) return whole(numerator);
    return {
      kind: "binary",
      span,
      type: REAL,
      operator: "/",
      left: whole(numerator),
      right: whole(denominator),
      truncating: false,
    };
  }
  const type = suffix === "f" ? FLOAT : DOUBLE;
  const value = nearest(numerator, denominator, type);
  if (!Number.isFinite(value) || (value === 0 && numerator !== 0n))
    throw invalid(span, "literal", "this number is out of range");
  return { kind: "constant", span, type, value };
}

function rounded(value: number, type: Type): number {
  return type.kind === "floating" && type.name === "float" ? Math.fround(value) : value;
}

/** The value of a floating type that is nearest to a quotient. Going by way of `double` would round a `float` twice. */
function nearest(numerator: bigint, denominator: bigint, type: Type): number {
  if (numerator < 0n) return -nearest(-numerator, denominator, type);
  const [precision, least] = type.kind === "floating" && type.name === "float" ? [24, -149] : [53, -1074];
  const bits = (value: bigint): number => value.toString(2).length;
  const over = (exponent: number): [bigint, bigint] =>
    exponent < 0 ? [numerator << BigInt(-exponent), denominator] : [numerator, denominator << BigInt(exponent)];
  const estimate = bits(numerator) - bits(denominator) - precision;
  const [above, below] = over(estimate);
  const exponent = Math.max(least, bits(above / below) > precision ? estimate + 1 : estimate);
  const [top, bottom] = over(exponent);
  const [whole, twiceRest] = [top / bottom, 2n * (top % bottom)];
  const roundsUp = twiceRest > bottom || (twiceRest === bottom && whole % 2n === 1n);
  return rounded(Number(roundsUp ? whole + 1n : whole) * 2 ** exponent, type);
}

/** A numeric constant cast to a numeric type (JLS 5.1.2, 5.1.3). */
export function castConstant(value: bigint | number, type: Type): Constant {
  if (type.kind !== "integral") return typeof value === "bigint" ? nearest(value, 1n, type) : rounded(value, type);
  if (typeof value === "bigint") return wrap(value, type);
  const { min, max } = RANGES[type.name === "long" ? "long" : "int"];
  const whole = Number.isNaN(value) ? 0n : value <= min ? min : value >= max ? max : BigInt(Math.trunc(value));
  return wrap(whole, type);
}

/** The string conversion of a constant. Floating values are left to the verifier. */
export function constantText(value: Expr): string | undefined {
  if (value.kind !== "constant" || typeof value.value === "number") return undefined;
  return value.type.kind === "integral" && value.type.name === "char"
    ? String.fromCharCode(Number(value.value))
    : `${value.value}`;
}

/** How integer arithmetic treats a result outside its type: ghost code has no bounds, and real code wraps or is checked. */
export type Overflow = "unbounded" | "wraps" | "checked";

export function bounded(value: bigint, type: IntegralType, overflow: Overflow): bigint | undefined {
  if (overflow === "unbounded" || fits(value, type)) return value;
  return overflow === "wraps" ? wrap(value, type) : undefined;
}

/** `type` is that of the left operand. Gives nothing where the verifier should look at the operation. */
export function foldBinary(
  operator: BinaryOperator,
  a: Constant,
  b: Constant,
  type: Type,
  overflow: Overflow,
): Constant | undefined {
  if (type.kind === "real") return undefined;
  if (operator === "==") return a === b;
  if (operator === "!=") return a !== b;
  if (operator === "<") return a < b;
  if (operator === "<=") return a <= b;
  if (operator === ">") return a > b;
  if (operator === ">=") return a >= b;
  if (typeof a === "boolean" && typeof b === "boolean") {
    if (operator === "^") return a !== b;
    return operator === "&" || operator === "&&" ? a && b : a || b;
  }
  if (typeof a === "number" && typeof b === "number") {
    const results: Partial<Record<BinaryOperator, number>> = {
      "+": a + b,
      "-": a - b,
      "*": a * b,
      "/": a / b,
      "%": a % b,
    };
    const result = results[operator];
    return result === undefined ? undefined : rounded(result, type);
  }
  if (typeof a !== "bigint" || typeof b !== "bigint" || type.kind !== "integral") return undefined;
  if (operator === "<<" || operator === ">>" || operator === ">>>") return foldShift(operator, a, b, type, overflow);
  if (b === 0n && (operator === "/" || operator === "%")) return undefined;
  const exact = exactResult(operator, a, b);
  return exact === undefined ? undefined : bounded(exact, type, overflow);
}

function exactResult(operator: BinaryOperator, a: bigint, b: bigint): bigint | undefined {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return a / b;
    case "%":
      return a % b;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    default:
      return undefined;
  }
}

const LONGEST_GHOST_SHIFT = 1024n;

function foldShift(
  operator: "<<" | ">>" | ">>>",
  a: bigint,
  b: bigint,
  type: IntegralType,
  overflow: Overflow,
): bigint | undefined {
  if (overflow === "unbounded") {
    if (b < 0n || b > LONGEST_GHOST_SHIFT || (operator === ">>>" && a < 0n)) return undefined;
    return operator === "<<" ? a << b : a >> b;
  }
  const width = type.name === "long" ? 64 : 32;
  const distance = b & BigInt(width - 1);
  if (operator === "<<") return wrap(a << distance, type);
  return wrap((operator === ">>" ? a : BigInt.asUintN(width, a)) >> distance, type);
}
