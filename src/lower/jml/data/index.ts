/** Collections, options, tuples and abstract data types: what the rest of the lowering calls. */

import { call } from "../../../core/build.js";
import type { Expr } from "../../../core/expressions.js";
import type * as core from "../../../core/types.js";
import type { JmlExpr } from "../../../resolve/jml/tree.js";
import type { Type } from "../../../resolve/types.js";
import type { Context } from "../../context.js";
import { lowerAll } from "../../java/expressions.js";
import type { Scope } from "../../scope.js";
import { lowerTypes } from "../../types.js";
import { adtFunctionName, adtName } from "./adts.js";
import { arrayValues } from "./array-values.js";
import { lowerComprehension } from "./comprehensions.js";
import { dataOperation } from "./operations.js";
import { operationsOf, THEORY_OF, theoryArguments, theoryType } from "./theories.js";

export { backgroundAxioms } from "./adts.js";
export { dataEquality } from "./equality.js";
export { stringValue } from "./literals.js";

export function dataType(context: Context, type: Extract<Type, { kind: "data" | "adt" }>): core.Type {
  if (type.kind === "data") return theoryType(context, THEORY_OF[type.name], theoryArguments(context, type));
  return { kind: "data", name: adtName(context, type.symbol), args: lowerTypes(context, type.args) };
}

/** The value of a new field or array element: empty, if the type has such a value. */
export function dataDefault(context: Context, type: Type): Expr | undefined {
  if (type.kind !== "data" || type.name === "either" || type.name === "tuple") return undefined;
  const theory = operationsOf(context, THEORY_OF[type.name], theoryArguments(context, type));
  return theory(type.name === "option" ? "absent" : "nil");
}

export function lowerData(
  scope: Scope,
  expr: Extract<JmlExpr, { form: "data" | "adtCall" | "comprehension" | "arrayValues" }>,
): Expr {
  const { context } = scope;
  switch (expr.form) {
    case "data":
      return dataOperation(context, expr, lowerAll(scope, expr.args));
    case "adtCall":
      return call(adtFunctionName(context, expr.fn), lowerAll(scope, expr.args), lowerTypes(context, expr.typeArgs));
    case "comprehension":
      return lowerComprehension(scope, expr);
    case "arrayValues":
      return arrayValues(context, expr, lowerAll(scope, [expr.array, expr.from, expr.to]));
  }
}
