/** The type of a core expression. */

import type { Expr, Operator, Reference } from "../../../core/expressions.js";
import { typeBindings } from "../../../core/substitute.js";
import { BOOL, INT, REAL, REF, substituteType, type Type } from "../../../core/types.js";
import { arms } from "../../../core/walk.js";
import type { Context } from "../../context.js";

const BOOLEAN_OPERATORS: readonly Operator[] = ["not", "and", "or", "implies", "eq", "lt", "le"];

export function typeOf(context: Context, expr: Expr | undefined): Type {
  switch (expr?.kind) {
    case "bool":
    case "forall":
    case "exists":
    case "untouched":
      return BOOL;
    case "int":
      return INT;
    case "real":
    case "held":
      return REAL;
    case "null":
      return REF;
    case "variable":
      return context.typeOf(expr.name);
    case "operation":
      if (BOOLEAN_OPERATORS.includes(expr.operator)) return BOOL;
      return expr.operator === "to-real" ? REAL : typeOf(context, expr.args.at(-1));
    case "call": {
      const { typeParams, result } = context.functions.get(expr.name);
      return substituteType(result, typeBindings(typeParams, expr.typeArgs));
    }
    case "read":
      return outputType(context, expr.location.predicate);
    case "let":
      return typeOf(context, expr.body);
    case "match":
      return typeOf(context, arms(expr)[0]);
    case "old":
    case "unfolding":
    case "checked":
    case "assuming":
      return typeOf(context, expr.value);
    case "function-value":
    case "predicate-value":
    case "apply":
    case undefined:
      throw new Error("this dialect has no such value");
  }
}

function outputType(context: Context, { name, typeArgs }: Reference): Type {
  const { typeParams, params } = context.predicates.get(name);
  const output = params.at(-1);
  if (!output) throw new Error(`${name} has no output`);
  return substituteType(output.type, typeBindings(typeParams, typeArgs));
}
