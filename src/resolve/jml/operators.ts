/** The operators of annotations and of PVL, each resolved to one operation. */

import { unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { JmlBinary } from "../../syntax/jml/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { check } from "../host.js";
import { coerce, isNumeric, isPrimitive } from "../java/conversions.js";
import { infer } from "../java/expressions.js";
import { isCore } from "../java/library.js";
import { inapplicable } from "../java/operators.js";
import { prune } from "../logic/inference.js";
import { isPvl, type Scope } from "../scope.js";
import type { BinaryOperator, Expr } from "../tree.js";
import { ANY, BOOLEAN, type DataType, INT, isReference, type Type } from "../types.js";
import { operatorCall } from "./calls.js";
import { isRealJava, logical, notBoolean } from "./context.js";
import { commonType } from "./conversions.js";
import { applyData, dataNode, dataTypeOf } from "./data.js";
import { dataType, RATIONAL } from "./types.js";

const ON_DATA: Partial<Record<BinaryOperator, Partial<Record<DataType["name"], string>>>> = {
  "+": { seq: "concat", set: "union", bag: "sum", string: "concat" },
  "-": { set: "difference", bag: "difference" },
  "*": { set: "intersect", bag: "intersect" },
  "<": { set: "strictSubsetOf", bag: "strictSubbagOf" },
  "<=": { set: "subsetOf", bag: "subbagOf" },
};

function node(span: Span, operator: BinaryOperator, type: Type, left: Expr, right: Expr): Expr {
  return { kind: "binary", span, type, operator, left, right, truncating: false };
}

/** Java's operators, where an operand has a type that Java lacks or where PVL means something else. */
export function operation(
  span: Span,
  operator: syntax.BinaryOperator,
  a: Expr,
  b: Expr,
  scope: Scope,
): Expr | undefined {
  if (isRealJava(scope)) return undefined;
  const types = [a.type, b.type].map(prune);
  const as = (type: Type, result: Type): Expr =>
    node(span, operator, result, coerce(a, type, scope), coerce(b, type, scope));
  if (operator === "==" || operator === "!=") {
    if (types.every(isNumeric)) return undefined;
    if (types.some((type) => type.kind === "void")) throw inapplicable(span, operator, a, b);
    if (types.every(isReference)) return node(span, operator, BOOLEAN, a, b);
    // As in VerCors, a number and a boolean of PVL can be compared, and differ.
    if (isPvl(scope) && types.every(isPrimitive) && types.some(isNumeric)) return as(ANY, BOOLEAN);
    const common = commonType(a.type, b.type, span, scope);
    return as(common.kind === "real" ? RATIONAL : common, BOOLEAN);
  }
  if (dataTypeOf(a)) {
    const flipped = operator === ">" ? "<" : operator === ">=" ? "<=" : undefined;
    const [target, other] = flipped ? [b, a] : [a, b];
    return applyData(span, target, ON_DATA[flipped ?? operator] ?? {}, [other], scope);
  }
  const overloaded = operator === "+" ? operatorCall(span, a, b, scope) : undefined;
  if (overloaded) return overloaded;
  if (operator === "+" && types.some((type) => isCore(type, "String")))
    throw unsupported(span, "joining Java's strings in an annotation");
  if (types.some((type) => type.kind === "real")) {
    if (!/^([-+*/]|[<>]=?)$/.test(operator)) throw inapplicable(span, operator, a, b);
    return as(RATIONAL, /[<>]/.test(operator) ? BOOLEAN : RATIONAL);
  }
  if (isPvl(scope) && (operator === "/" || operator === "%") && types.every((type) => type.kind === "integral"))
    return euclidean(span, operator === "/" ? "euclideanDiv" : "euclideanMod", a, b, scope);
  return undefined;
}

export function euclidean(span: Span, name: "euclideanDiv" | "euclideanMod", a: Expr, b: Expr, scope: Scope): Expr {
  if (a.kind === "constant" && b.kind === "constant" && typeof a.value === "bigint" && typeof b.value === "bigint") {
    if (a.value >= 0n && b.value > 0n)
      return {
        kind: "constant",
        span,
        type: INT,
        value: name === "euclideanDiv" ? a.value / b.value : a.value % b.value,
      };
  }
  return dataNode(span, name, INT, INT, [coerce(a, INT, scope), coerce(b, INT, scope)]);
}

/** Walks down the left operands with a loop, since a chain may be long. */
export function jmlBinary(written: JmlBinary, scope: Scope): Expr {
  const chain: JmlBinary[] = [];
  let leftmost: syntax.Expression = written;
  for (; leftmost.kind === "jml" && leftmost.form === "binary"; leftmost = leftmost.left) chain.push(leftmost);
  return chain.reduceRight((left, link) => apply(link, left, scope), infer(leftmost, scope));
}

function apply({ span, operator, right: written }: JmlBinary, left: Expr, scope: Scope): Expr {
  switch (operator) {
    case "-*":
    case "\\ispartof":
      throw notBoolean(span);
    case "**":
    case "==>":
      return logical(
        span,
        operator === "**" ? "&&" : operator,
        coerce(left, BOOLEAN, scope),
        check(written, BOOLEAN, scope),
      );
    case "\\":
      return node(span, "/", RATIONAL, coerce(left, RATIONAL, scope), check(written, RATIONAL, scope));
    case "^^":
      throw unsupported(span, "powers");
    default: {
      const right = infer(written, scope);
      const found = onCollection(span, operator, left, right, scope);
      if (found) return found;
      throw inapplicable(span, operator, left, right);
    }
  }
}

function onCollection(
  span: Span,
  operator: "::" | "++" | "\\in",
  left: Expr,
  right: Expr,
  scope: Scope,
): Expr | undefined {
  if (operator === "::") return applyData(span, right, { seq: "prepend" }, [left], scope);
  if (operator === "\\in")
    return applyData(span, right, { seq: "contains", set: "contains", map: "contains", bag: "count" }, [left], scope);
  const type = dataType("seq", right.type);
  return applyData(span, left, { seq: "concat" }, [dataNode(right.span, "seqLiteral", type, type, [right])], scope);
}
