/** What the types of this dialect guarantee, and what their values start as. */

import { and, assume, assuming, havoc, le, lt, real, variable } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import type { Variable } from "../../resolve/symbols.js";
import type { Type } from "../../resolve/types.js";
import { unsupported } from "../../source/diagnostic.js";
import type { Context } from "../context.js";
import { share } from "../java/terms.js";
import { defaultValue, fullTypingOf, typingOf } from "../java/typing.js";
import type { Scope } from "../scope.js";
import { lowerType } from "../types.js";
import { dataDefault } from "./data/index.js";
import { valueFacts } from "./resources/index.js";

/** What holds of ghost values too: the range of a fraction, and the class of an object where there can be subclasses. */
export function membership(context: Context, value: Expr, type: Type): Expr[] {
  if (type.kind === "class") {
    return type.symbol.form === "enum" || type.symbol.jml?.language === "java"
      ? fullTypingOf(context, value, type)
      : [];
  }
  if (type.kind !== "real" || (type.name !== "frac" && type.name !== "zfrac")) return [];
  return [and((type.name === "frac" ? lt : le)(real(0), value), le(value, real(1)))];
}

/** The range of a bound variable. A collection's would have to be stated of each of its elements. */
export function boundRange(context: Context, bound: Variable): Expr[] {
  const value = variable(context.variable(bound));
  const holdsRanged = (type: Type): boolean =>
    (type.kind === "data" || type.kind === "adt") &&
    type.args.some((arg) => membership(context, value, arg).length > 0 || holdsRanged(arg));
  if (holdsRanged(bound.type))
    throw unsupported(bound.span, "quantifying over collections of fractions, enums or Java objects");
  return membership(context, value, bound.type);
}

export function withMembership(context: Context, value: Expr, type: Type): Expr {
  if (membership(context, value, type).length === 0) return value;
  return share(context, value, lowerType(context, type), (it) => assuming(and(...membership(context, it, type)), it));
}

/** Where it differs from Java's. */
export function realTyping(context: Context, value: Expr, type: Type): Expr[] | undefined {
  const { checkOverflow, checkArrayStores } = context.semantics;
  if (type.kind === "class" || type.kind === "real") return membership(context, value, type);
  if (type.kind === "integral") return checkOverflow ? undefined : [];
  return type.kind === "array" && !checkArrayStores ? [] : undefined;
}

export function typing(context: Context, value: Expr, { type, ghost }: Variable): Expr[] {
  return ghost ? membership(context, value, type) : typingOf(context, value, type);
}

/** With what its type says of a class's value parameters, which may mention other variables. */
export function variableTyping(scope: Scope, declared: Variable): Expr[] {
  const value = scope.valueOf(declared);
  const facts = [...typing(scope.context, value, declared), valueFacts(scope, value, declared.type)];
  return facts.filter((fact) => fact.kind !== "bool" || !fact.value);
}

/** Gives the variable an unknown value of its type. */
export function arbitrary(scope: Scope, declared: Variable): void {
  const { context } = scope;
  const target = context.variable(declared);
  const facts = typing(context, variable(target), declared);
  scope.emit(havoc(target), ...(facts.length > 0 ? [assume(and(...facts), declared.span)] : []));
}

/** What a new field or array element holds, if that is known. */
export function initialValue(context: Context, type: Type): Expr | undefined {
  if (type.kind === "data") return dataDefault(context, type);
  if (type.kind === "real") return type.name === "frac" ? undefined : real(0);
  return type.kind === "floating" && context.semantics.exactFloats ? real(0) : defaultValue(context, type);
}
