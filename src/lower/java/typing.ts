/** What Java guarantees of a real value because of its type. Ghost values get no such guarantee. */

import { and, assuming, eq, FALSE, int, le, NULL, or } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import { type IntegralName, RANGES, type Type } from "../../resolve/types.js";
import type { Context } from "../context.js";
import { lowerType } from "../types.js";
import { belongsTo, enumConstant, erasure, isExact, isObject } from "./classes.js";
import { floatingConstant } from "./floating.js";
import { share } from "./terms.js";
import { quote } from "./wording.js";

export function inRange(value: Expr, name: IntegralName): Expr {
  return and(le(int(RANGES[name].min), value), le(value, int(RANGES[name].max)));
}

/** All that the type says. */
export function fullTypingOf(context: Context, value: Expr, type: Type): Expr[] {
  const erased = erasure(context, type);
  if (erased.kind === "integral") return [inRange(value, erased.name)];
  if (erased.kind !== "array" && (erased.kind !== "class" || isObject(erased.symbol))) return [];
  if (erased.kind === "class" && erased.symbol.form === "enum") {
    const constants = erased.symbol.fields().filter((field) => field.ordinal !== undefined);
    return [or(eq(value, NULL), ...constants.map((field) => eq(value, enumConstant(context, field))))];
  }
  return [or(eq(value, NULL), belongsTo(context, value, erased))];
}

/** What is worth knowing of a value that comes from outside the routine. Subtyping matters only where it is checked. */
export function parameterTypingOf(context: Context, value: Expr, type: Type): Expr[] {
  const own = context.dialect?.typing(context, value, type);
  if (own) return own;
  const { checkCasts, checkArrayStores } = context.semantics;
  const matters = isExact(type) || checkCasts || checkArrayStores;
  return matters ? fullTypingOf(context, value, type) : [];
}

/** The same for any value. Unchecked arithmetic may have left the range, and assuming otherwise would prove anything. */
export function typingOf(context: Context, value: Expr, type: Type): Expr[] {
  return type.kind === "integral" && !context.semantics.checkOverflow ? [] : parameterTypingOf(context, value, type);
}

export function withTyping(context: Context, value: Expr, type: Type): Expr {
  if (typingOf(context, value, type).length === 0) return value;
  return share(context, value, lowerType(context, type), (shared) =>
    assuming(and(...typingOf(context, shared, type)), shared),
  );
}

/** The casts that the compiler inserts for generics succeed, unless the program has an unchecked operation (JLS 4.12.2). */
export function mayBePolluted({ semantics, resolved }: Context): boolean {
  return semantics.checkCasts && resolved.uncheckedOperation !== undefined;
}

/** The end of a message about such a cast. */
export function pollutionCause({ resolved: { uncheckedOperation } }: Context): string {
  return uncheckedOperation ? `, as the compiler cannot check the generic types of ${quote(uncheckedOperation)}` : "";
}

/** What a new field or array element holds. A ghost type that Java lacks has no such value. */
export function defaultValue(context: Context, type: Type): Expr | undefined {
  switch (type.kind) {
    case "boolean":
      return FALSE;
    case "integral":
      return int(0);
    case "floating":
      return floatingConstant(context, 0, type);
    case "class":
    case "array":
    case "variable":
    case "wildcard":
      return NULL;
    default:
      return undefined;
  }
}
