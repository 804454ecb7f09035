/** `\values(array, from, to)`: a function of the elements, so that it is framed like any other. */

import {
  ANY,
  and,
  chunk,
  DUMMY,
  eq,
  exact,
  forall,
  implies,
  int,
  le,
  lt,
  NULL,
  ne,
  op,
  predicateValue,
  pure,
  star,
  variable,
} from "../../../core/build.js";
import type { FunctionDeclaration } from "../../../core/declarations.js";
import type { Expr, Origin } from "../../../core/expressions.js";
import { INT, REF, type Type } from "../../../core/types.js";
import type { JmlExpr } from "../../../resolve/jml/tree.js";
import type { Context } from "../../context.js";
import { lengthOf } from "../../java/arrays.js";
import { origin, quote } from "../../java/wording.js";
import { lowerType } from "../../types.js";
import { elementReference } from "../arrays.js";
import { operationsOf, theoryType } from "./theories.js";

export type ArrayValues = Extract<JmlExpr, { form: "arrayValues" }>;

export function arrayValues(context: Context, { array, span }: ArrayValues, args: readonly Expr[]): Expr {
  if (array.type.kind !== "array") throw new Error("`\\values` is not of an array");
  const { element } = array.type;
  const blame = origin(span, "array-values", `the elements of ${quote(span)} might not all exist and be readable`);
  const { name: predicate } = elementReference(context, element);
  const name = context.functions.declare("values", `values of ${predicate}`, (name) =>
    declaration(context, name, predicate, blame),
  );
  return { kind: "call", name, typeArgs: [lowerType(context, element)], args, origin: blame };
}

function declaration(context: Context, name: string, predicate: string, blame: Origin): FunctionDeclaration {
  const { span } = blame;
  const element: Type = { kind: "param", name: "T" };
  const seq = operationsOf(context, "Seq", [element]);
  const params = [context.fresh("array", REF), context.fresh("from", INT), context.fresh("to", INT)] as const;
  const [array, from, to] = [variable(params[0]), variable(params[1]), variable(params[2])];
  const result = context.fresh("values", theoryType(context, "Seq", [element]));
  const index = context.fresh("i", INT);
  const [values, i] = [variable(result), variable(index)];
  const within = (low: Expr, high: Expr): Expr => and(le(low, i), lt(i, high));
  const reference = { name: predicate, typeArgs: [element] };
  const read = (at: Expr): Expr => ({
    kind: "read",
    location: { predicate: reference, inputs: [array, at] },
    origin: blame,
  });

  const requires = star(
    pure(and(ne(array, NULL), le(int(0), from), le(from, to), le(to, lengthOf(context, array))), span),
    {
      kind: "each",
      variables: [index],
      condition: within(from, to),
      chunk: chunk(predicateValue(predicate, [element]), [exact(array), exact(i), ANY], span, DUMMY),
      injectivity: blame,
    },
  );
  const [size, item] = [op("sub", to, from), seq("at", values, i)];
  const ensures = and(
    eq(seq("size", values), size),
    forall([index], implies(within(int(0), size), eq(item, read(op("add", i, from)))), [[item]]),
    forall([index], implies(within(from, to), eq(seq("at", values, op("sub", i, from)), read(i))), [[read(i)]]),
  );
  const contract = { requires, result, ensures, cycle: [] };
  return { name, display: "\\values", typeParams: ["T"], params, result: result.type, role: "plain", contract };
}
