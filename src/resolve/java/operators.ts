/** Unary, binary and conditional operators, with their promotions and the folding of constants. */

import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type * as syntax from "../../syntax/tree.js";
import { check } from "../host.js";
import { prune, unify } from "../logic/inference.js";
import { coerceGhost, convert, isList, viewed } from "../logic/types.js";
import { intoView } from "../logic/views.js";
import { isUnbounded, type Scope } from "../scope.js";
import type { Expr } from "../tree.js";
import { ANY, BOOLEAN, INT, isReference, REAL, showType, type Type } from "../types.js";
import { bounded, constantText, fits, foldBinary, integerLiteral, type Overflow } from "./constants.js";
import {
  boxedType,
  coerce,
  convertPrimitive,
  isNumeric,
  isPrimitive,
  promotedType,
  unbox,
  unboxedType,
  widens,
} from "./conversions.js";
import { infer } from "./expressions.js";
import { assuming } from "./flow.js";
import { coreType, isCore } from "./library.js";
import { commonSupertype, isCastable, sameType } from "./subtyping.js";

function overflowIn(scope: Scope, truncating: boolean): Overflow {
  if (truncating || (scope.wrapsConstants && scope.mode === "real")) return "wraps";
  return isUnbounded(scope) ? "unbounded" : "checked";
}

export function inapplicable(span: Span, operator: string, ...operands: Expr[]): Error {
  const types = operands.map(({ type }) => `\`${showType(type)}\``).join(" and ");
  return invalid(span, "type", `the operator \`${operator}\` cannot be applied to ${types}`);
}

/** An operand whose type is still unknown takes `type`. */
function settled(operand: Expr, type: Type): Expr {
  if (prune(operand.type).kind === "unknown") unify(operand.type, type);
  return { ...operand, type: prune(operand.type) };
}

function realOrNothing(expected: Type | undefined): Type | undefined {
  return expected?.kind === "real" ? expected : undefined;
}

export function unary(written: syntax.Unary, scope: Scope, expected: Type | undefined, truncating: boolean): Expr {
  const { span, operator } = written;
  if (operator === "-" && written.operand.kind === "integer" && !truncating) {
    return { ...integerLiteral(written.operand, true, scope, expected), span };
  }
  if (operator === "!") {
    const operand = check(written.operand, BOOLEAN, scope);
    if (operand.kind === "constant") return { ...operand, span, value: !operand.value };
    return { kind: "unary", span, type: BOOLEAN, operator, operand, truncating };
  }
  const hint = realOrNothing(expected);
  const found = unbox(settled(infer(written.operand, scope, hint), hint ?? INT), scope);
  const allowed =
    operator === "~" ? found.type.kind === "integral" : isNumeric(found.type) || found.type.kind === "real";
  if (!allowed) throw inapplicable(span, operator, found);
  const operand = found.type.kind === "real" ? found : convertPrimitive(found, promotedType(found.type));
  const { type } = operand;
  if (operator === "+") return { ...operand, span };
  if (operand.kind === "constant" && typeof operand.value === "number")
    return { ...operand, span, value: -operand.value };
  if (operand.kind === "constant" && typeof operand.value === "bigint") {
    const exact = operator === "-" ? -operand.value : ~operand.value;
    const value = type.kind === "integral" ? bounded(exact, type, overflowIn(scope, truncating)) : exact;
    if (value !== undefined) return { ...operand, span, value };
  }
  return { kind: "unary", span, type, operator, operand, truncating };
}

function isRealOperator(operator: syntax.BinaryOperator): boolean {
  return operator === "+" || operator === "-" || operator === "*" || operator === "/";
}

/** Walks down the left operands with a loop, since a chain may be long. */
export function binary(written: syntax.Binary, scope: Scope, expected: Type | undefined, truncating: boolean): Expr {
  const chain: { node: syntax.Binary; hint: Type | undefined }[] = [];
  let leftmost: syntax.Expression = written;
  let hint = realOrNothing(expected);
  for (; leftmost.kind === "binary"; leftmost = leftmost.left) {
    if (!isRealOperator(leftmost.operator)) hint = undefined;
    chain.push({ node: leftmost, hint });
  }
  let left = infer(leftmost, scope, hint);
  for (const { node, hint: wanted } of chain.reverse()) {
    const right = rightOperand(node, left, wanted, scope);
    // Only now is it known that the numerals on the left, as in `1/2 * f`, are reals.
    if (prune(right.type).kind === "real" && left.type.kind === "integral") left = infer(node.left, scope, REAL);
    left = operation(node.span, node.operator, left, right, scope, truncating && node === written);
  }
  return left;
}

function rightOperand({ operator, right }: syntax.Binary, left: Expr, hint: Type | undefined, scope: Scope): Expr {
  if (operator === "&&" || operator === "||") return infer(right, assuming(left, operator === "&&", scope));
  const guided = scope.mode !== "real" && (operator === "==" || operator === "!=");
  return infer(right, scope, guided ? left.type : (hint ?? realOrNothing(left.type)));
}

/** Applies a binary operator to operands that are typed, but not yet converted. */
export function operation(
  span: Span,
  operator: syntax.BinaryOperator,
  a: Expr,
  b: Expr,
  scope: Scope,
  truncating: boolean,
): Expr {
  const special = scope.host.dialect?.operation(span, operator, a, b, scope);
  if (special) return special;
  if (operator === "+" && scope.mode === "real" && (isCore(a.type, "String") || isCore(b.type, "String"))) {
    return concatenation(span, a, b, scope);
  }
  const operands = operator === "==" || operator === "!=" ? equated(a, b, scope) : promoted(operator, a, b, scope);
  if (!operands) throw inapplicable(span, operator, a, b);
  const [left, right] = operands;
  const type = ["==", "!=", "<", "<=", ">", ">="].includes(operator) ? BOOLEAN : left.type;
  if (left.kind === "constant" && right.kind === "constant") {
    const value = foldBinary(operator, left.value, right.value, left.type, overflowIn(scope, truncating));
    if (value !== undefined) return { kind: "constant", span, type, value };
  }
  return { kind: "binary", span, type, operator, left, right, truncating };
}

function concatenation(span: Span, a: Expr, b: Expr, scope: Scope): Expr {
  const type = coreType("String", span, scope);
  if (a.type.kind === "void" || b.type.kind === "void") throw inapplicable(span, "+", a, b);
  const [first, second] = [constantText(a), constantText(b)];
  if (first !== undefined && second !== undefined) return { kind: "constant", span, type, value: first + second };
  const text = (operand: Expr): Expr => (isCore(operand.type, "String") ? operand : convert("toString", operand, type));
  return { kind: "concat", span, type, left: text(a), right: text(b) };
}

function promoted(operator: syntax.BinaryOperator, a: Expr, b: Expr, scope: Scope): [Expr, Expr] | undefined {
  const logical = operator === "&&" || operator === "||";
  const bitwise = operator === "&" || operator === "|" || operator === "^";
  const fallback = logical
    ? BOOLEAN
    : [a.type, b.type].map(prune).find((it) => it.kind === "real" || it.kind === "boolean");
  const left = unbox(settled(a, fallback ?? INT), scope);
  const right = unbox(settled(b, fallback ?? INT), scope);
  const both = (kind: Type["kind"]): boolean => left.type.kind === kind && right.type.kind === kind;
  if (logical || both("boolean")) return both("boolean") && (logical || bitwise) ? [left, right] : undefined;
  if (operator === "<<" || operator === ">>" || operator === ">>>") {
    const widened = (operand: Expr): Expr => convertPrimitive(operand, promotedType(operand.type));
    return both("integral") ? [widened(left), widened(right)] : undefined;
  }
  if (bitwise && !both("integral")) return undefined;
  if (operator === "%" && fallback?.kind === "real") return undefined;
  return numericPair(left, right);
}

function numericPair(left: Expr, right: Expr): [Expr, Expr] | undefined {
  if (isNumeric(left.type) && isNumeric(right.type)) {
    const type = promotedType(left.type, right.type);
    return [convertPrimitive(left, type), convertPrimitive(right, type)];
  }
  const exact = [left, right].every(({ type }) => type.kind === "real" || type.kind === "integral");
  return exact ? [coerceGhost(left, REAL), coerceGhost(right, REAL)] : undefined;
}

function equated(a: Expr, b: Expr, scope: Scope): [Expr, Expr] | undefined {
  if (scope.mode !== "real") return equatedGhosts(settled(a, b.type), settled(b, a.type));
  if (isReference(a.type) && isReference(b.type)) return isCastable(a.type, b.type) ? [a, b] : undefined;
  const [left, right] = [unbox(a, scope), unbox(b, scope)];
  return left.type.kind === "boolean" && right.type.kind === "boolean" ? [left, right] : numericPair(left, right);
}

function equatedGhosts(a: Expr, b: Expr): [Expr, Expr] | undefined {
  if (viewed(a) || viewed(b)) return [intoView(a, b.type), intoView(b, a.type)];
  if (a.type.kind === "any" || b.type.kind === "any") return [coerceGhost(a, ANY), coerceGhost(b, ANY)];
  if (isList(a.type) && b.kind === "constant") return [a, coerceGhost(b, a.type)];
  if (isList(b.type) && a.kind === "constant") return [coerceGhost(a, b.type), b];
  if (a.type.kind === "void") return undefined;
  return numericPair(a, b) ?? (unify(a.type, b.type) || unify(b.type, a.type) ? [a, b] : undefined);
}

export function conditional(written: syntax.Conditional, scope: Scope, expected: Type | undefined): Expr {
  const { span } = written;
  const condition = check(written.condition, BOOLEAN, scope);
  const ghost = scope.mode !== "real";
  let first = infer(written.whenTrue, assuming(condition, true, scope), expected);
  const second = infer(
    written.whenFalse,
    assuming(condition, false, scope),
    expected ?? (ghost ? first.type : undefined),
  );
  if (second.type.kind === "real" && first.type.kind === "integral") first = infer(written.whenTrue, scope, REAL);
  const type =
    scope.host.dialect?.join(first, second, scope) ??
    (ghost ? ghostJoin(first.type, second.type, expected) : joinedType([first, second], span, scope, expected));
  const [whenTrue, whenFalse] = [coerce(first, type, scope), coerce(second, type, scope)];
  if (condition.kind === "constant" && whenTrue.kind === "constant" && whenFalse.kind === "constant") {
    return { ...(condition.value ? whenTrue : whenFalse), span };
  }
  return { kind: "conditional", span, type, condition, whenTrue, whenFalse };
}

function ghostJoin(first: Type, second: Type, expected: Type | undefined): Type {
  const [a, b] = [prune(first), prune(second)];
  if (expected?.kind === "any" || a.kind === "any" || b.kind === "any") return ANY;
  if (isNumeric(a) && isNumeric(b)) return sameType(a, b) ? a : promotedType(a, b);
  if (isReference(a) && isReference(b))
    return commonSupertype(a, b) ?? { kind: "wildcard", upper: undefined, lower: undefined };
  return b.kind === "real" || (b.kind === "predicate" && b.inputCount === undefined) ? b : a;
}

/** The type of a conditional or a switch expression with these results (JLS 15.25, 15.28.1). */
export function joinedType(results: readonly Expr[], span: Span, scope: Scope, expected: Type | undefined): Type {
  const types = results.map((result) => result.type);
  const [first] = types;
  if (!first || types.some((type) => type.kind === "void"))
    throw invalid(span, "type", "this expression needs a value in each branch");
  if (types.every((type) => sameType(type, first))) return first;
  const primitives = types.map(unboxedType);
  if (primitives.every((type) => type.kind === "boolean")) return BOOLEAN;
  if (primitives.every(isNumeric)) {
    const holds = (type: Type, result: Expr): boolean =>
      widens(unboxedType(result.type), type) ||
      (result.kind === "constant" &&
        sameType(result.type, INT) &&
        type.kind === "integral" &&
        fits(BigInt(result.value), type));
    const narrow = primitives.find(
      (type) => widens(type, INT) && !sameType(type, INT) && results.every((it) => holds(type, it)),
    );
    return narrow ?? primitives.reduce((a, b) => promotedType(a, b));
  }
  if (expected && !isPrimitive(expected) && expected.kind !== "void") return expected;
  return types
    .map((type) => boxedType(type, span, scope))
    .reduce((a, b) => commonSupertype(a, b) ?? coreType("Object", span, scope));
}
