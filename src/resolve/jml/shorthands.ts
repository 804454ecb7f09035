/** Spells out the shorthands for arrays in the syntax that they stand for. The bound names cannot be written. */

import type { Span } from "../../source/span.js";
import type { BuiltinName } from "../../syntax/jml/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { unparenthesized } from "../host.js";

type Expression = syntax.Expression;

function binary(span: Span, operator: syntax.BinaryOperator, left: Expression, right: Expression): Expression {
  return { kind: "binary", span, operator, operatorSpan: span, left, right };
}

function builtin(span: Span, name: BuiltinName, ...args: Expression[]): Expression {
  return { kind: "jml", form: "builtin", span, name, args };
}

function lengthOf(target: Expression): Expression {
  return { kind: "select", span: target.span, target, name: { span: target.span, text: "length" } };
}

function at(target: Expression, index: Expression): Expression {
  return { kind: "index", span: target.span, target, index };
}

/** For each index from 0 up to `to`. */
function each(span: Span, text: string, to: Expression, body: (index: Expression) => Expression): Expression {
  const name = { span, text: `${text}'` };
  const from: Expression = { kind: "integer", span, value: 0n, radix: 10, long: false };
  const bindings = [{ span, name, type: { kind: "primitive", span, name: "int" }, range: { from, to } }] as const;
  const inner = body({ kind: "identifier", span, name });
  return { kind: "jml", form: "quantifier", span, quantifier: "forall*", bindings, body: inner };
}

/** `\array(array, length)`. */
export function arrayShape(span: Span, array: Expression, length: Expression): Expression {
  return binary(
    span,
    "&&",
    binary(span, "!=", array, { kind: "null", span }),
    binary(span, "==", lengthOf(array), length),
  );
}

/** `\matrix(matrix, rows, columns)`: the rows can be read, have one length, and are distinct. */
export function matrixShape(span: Span, matrix: Expression, rows: Expression, columns: Expression): Expression {
  const distinct = each(span, "i", rows, (i) =>
    each(span, "j", rows, (j) => {
      const [left, right] = [binary(span, "==", at(matrix, i), at(matrix, j)), binary(span, "==", i, j)];
      return { kind: "jml", form: "binary", span, operator: "==>", operatorSpan: span, left, right };
    }),
  );
  return [
    arrayShape(span, matrix, rows),
    each(span, "i", rows, (i) => builtin(span, "Value", at(matrix, i))),
    each(span, "i", rows, (i) => arrayShape(span, at(matrix, i), columns)),
    distinct,
  ].reduce((all, next) => binary(span, "&&", all, next));
}

/** `ArrayPerm(array, offset, step, count, amount)`. */
export function arrayPerm(span: Span, arg: (index: number) => Expression): Expression {
  const index = (i: Expression): Expression => binary(span, "+", arg(1), binary(span, "*", arg(2), i));
  return each(span, "i", arg(3), (i) => builtin(span, "Perm", at(arg(0), index(i)), arg(4)));
}

/** If the location has a `[*]`, what `make` gives for each index in the place of the first one. */
export function overAnyIndex(
  span: Span,
  location: Expression,
  make: (location: Expression) => Expression,
): Expression | undefined {
  const inner = unparenthesized(location);
  if (inner.kind !== "index" && inner.kind !== "select") return undefined;
  const earlier = overAnyIndex(span, inner.target, (target) => make({ ...inner, target }));
  if (earlier || inner.kind === "select") return earlier;
  const { index, target } = inner;
  if (index.kind !== "jml" || index.form !== "builtin" || index.name !== "*") return undefined;
  let depth = 0;
  for (let part = target; part.kind === "index" || part.kind === "select"; part = part.target) depth++;
  return each(span, `i${depth || ""}`, lengthOf(target), (i) => make({ ...inner, index: i }));
}
