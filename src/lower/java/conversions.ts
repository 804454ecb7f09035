/** Casts and the conversions that Java applies by itself. */

import { assuming, checked, eq, NULL, op, or } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import { INT, REF } from "../../core/types.js";
import { showType } from "../../resolve/types.js";
import { fromAny, toAny } from "../logic/index.js";
import type { Scope } from "../scope.js";
import { inType } from "./arithmetic.js";
import { belongsTo } from "./classes.js";
import { failUnless } from "./exceptions.js";
import { lowerExpr, type Of } from "./expressions.js";
import { floatingConversion } from "./floating.js";
import { stringConversion } from "./strings.js";
import { share } from "./terms.js";
import { inRange, mayBePolluted, pollutionCause, withTyping } from "./typing.js";
import { excerpt, origin, quote } from "./wording.js";

export function lowerConversion(scope: Scope, expr: Of<"convert">, name: string | undefined): Expr {
  const { context } = scope;
  const { conversion, operand, type, span } = expr;
  const value = lowerExpr(scope, operand, name);
  switch (conversion) {
    case "widen":
    case "upcast":
      return value;
    case "narrow":
    case "truncate":
      return type.kind === "integral"
        ? inType(scope, value, { span, type, truncating: conversion === "truncate" })
        : value;
    case "floating": {
      const result = floatingConversion(context, value, operand.type, type);
      if (type.kind !== "integral" || scope.ghost) return result;
      return share(context, result, INT, (whole) => assuming(inRange(whole, type.name), whole));
    }
    case "intToReal":
      return op("to-real", value);
    case "downcast":
      return downcast(scope, value, expr);
    case "erasure":
      if (scope.ghost) return value;
      return mayBePolluted(context) ? downcast(scope, value, expr) : withTyping(context, value, type);
    case "toAny":
      return toAny(scope, value, operand.type, span);
    case "fromAny":
      return fromAny(scope, value, type);
    case "toString":
      return stringConversion(scope, value, operand);
  }
}

function downcast(scope: Scope, value: Expr, { conversion, operand, type, span }: Of<"convert">): Expr {
  const { context } = scope;
  const succeeds = (object: Expr): Expr => or(eq(object, NULL), belongsTo(context, object, type));
  if (context.semantics.checkCasts) {
    const why = conversion === "erasure" ? pollutionCause(context) : "";
    const blame = origin(
      span,
      "cast",
      `${quote(operand.span)} might not be an instance of \`${showType(type)}\`${why}`,
    );
    return share(context, value, REF, (object) => checked(succeeds(object), blame, object));
  }
  if (!scope.settings.guarded) return share(context, value, REF, (object) => assuming(succeeds(object), object));
  const object = scope.save(excerpt(operand.span), value);
  failUnless(scope, succeeds(object), span);
  return object;
}
