/** The conversions among the types of specifications, and the common type of two values. */

import type { Span } from "../../source/span.js";
import { mismatch } from "../errors.js";
import { isNumeric, isPrimitive, promotedType } from "../java/conversions.js";
import { coreType } from "../java/library.js";
import { commonSupertype, isSubtype, sameType } from "../java/subtyping.js";
import { isOpen, mentions, prune } from "../logic/inference.js";
import { convert } from "../logic/types.js";
import type { Scope } from "../scope.js";
import type { Expr } from "../tree.js";
import { ANY, type DataType, isReference, type Type } from "../types.js";
import { isRealJava } from "./context.js";
import type { DataExpr } from "./tree.js";
import { RATIONAL, ZFRAC } from "./types.js";

function isJavaType(type: Type): boolean {
  return (isPrimitive(type) || isReference(type) || type.kind === "void") && !isOpen(type);
}

/** Whether a value of one type is one of the other as it stands. It solves unknown types on the way. */
function fits(found: Type, wanted: Type, exactly = false): boolean {
  const [from, to] = [prune(found), prune(wanted)];
  if (from === to) return true;
  if (to.kind === "unknown" || from.kind === "unknown") {
    const [unknown, type] = to.kind === "unknown" ? [to, from] : [from, to];
    if (unknown.kind !== "unknown" || type.kind === "void" || mentions(type, (part) => part === unknown)) return false;
    unknown.solution = type.kind === "real" && unknown === to && !exactly ? RATIONAL : type;
    return true;
  }
  const all = (a: readonly Type[], b: readonly Type[], invariant: boolean): boolean =>
    a.length === b.length && a.every((arg, index) => fits(arg, b[index] ?? arg, invariant));
  if (from.kind === "data" && to.kind === "data") return from.name === to.name && all(from.args, to.args, exactly);
  if (from.kind === "adt" && to.kind === "adt") return from.symbol === to.symbol && all(from.args, to.args, true);
  if (isOpen(from) || isOpen(to)) {
    if (from.kind === "array" && to.kind === "array") return fits(from.element, to.element, true);
    if (from.kind === "class" && to.kind === "class" && from.symbol === to.symbol) return all(from.args, to.args, true);
  }
  if (exactly) return sameType(from, to);
  if (from.kind === "real" && to.kind === "real")
    return from.name === to.name || from.name === "frac" || to.name === "rational";
  return (from.kind === "integral" && to.kind === "integral") || isSubtype(from, to);
}

export function isConvertible(found: Type, wanted: Type): boolean | undefined {
  const [from, to] = [prune(found), prune(wanted)];
  if (isJavaType(from) && isJavaType(to)) return undefined;
  if (to.kind === "any") return from.kind !== "void";
  return (to.kind === "real" && (isNumeric(from) || from.kind === "real")) || fits(from, to);
}

export function coerce(value: Expr, wanted: Type, scope: Scope): Expr | undefined {
  const [from, to] = [prune(value.type), prune(wanted)];
  if (isJavaType(from) && isJavaType(to) && (scope.mode === "real" || (isNumeric(from) && isNumeric(to)))) {
    return from === value.type && to === wanted ? undefined : scope.host.coerce({ ...value, type: from }, to, scope);
  }
  if (to.kind === "any" && from.kind !== "any" && from.kind !== "void") return convert("toAny", value, ANY);
  if (to.kind === "real" && (isNumeric(from) || from.kind === "real")) return toReal({ ...value, type: from }, to);
  if (to.kind === "data" && from.kind === "data" && from.name === to.name && isLiteral(value))
    return literalAt(value, to, scope);
  if (to.kind === "data" && to.name === "string" && value.kind === "constant" && typeof value.value === "string")
    return { ...value, type: to };
  if (!fits(from, to)) throw mismatch(value.span, to, from);
  return value;
}

function toReal(value: Expr, type: Type): Expr {
  const { span } = value;
  if (value.kind === "constant" && typeof value.value === "bigint") {
    const inRange = value.value === 1n || (value.value === 0n && fits(ZFRAC, type));
    if (inRange || fits(RATIONAL, type)) return { ...value, type };
  }
  const real =
    value.type.kind === "real"
      ? value
      : convert(value.type.kind === "floating" ? "floating" : "intToReal", value, RATIONAL);
  return fits(real.type, type) ? real : { kind: "jml", form: "toFraction", span, type, operand: real };
}

function isLiteral(value: Expr): value is DataExpr {
  return value.kind === "jml" && value.form === "data" && /Literal$|^(some|left|right|tuple)$/.test(value.operation);
}

/** A literal takes the type that is wanted if each of its elements can. */
function literalAt(value: DataExpr, type: DataType, scope: Scope): Expr {
  const { operation, args, typeArgs } = value;
  const slot = (index: number): number => (operation === "right" ? 1 : index % type.args.length);
  const converted = args.map((arg, index) => scope.host.coerce(arg, type.args[slot(index)] ?? arg.type, scope));
  const unfilled = typeArgs.filter((_, at) => !args.some((_, index) => slot(index) === at));
  if (!unfilled.every((arg) => fits(arg, type.args[typeArgs.indexOf(arg)] ?? arg)))
    throw mismatch(value.span, type, value.type);
  return { ...value, type, typeArgs: type.args, args: converted };
}

/** The type that values of both types may convert to. If there is none it is the first, and converting will fail. */
export function commonType(first: Type, second: Type, span: Span, scope: Scope): Type {
  const [a, b] = [prune(first), prune(second)];
  if (a.kind === "unknown" || b.kind === "any") return b;
  if (isReference(a) && isReference(b)) return commonSupertype(a, b) ?? coreType("Object", span, scope);
  if (isNumeric(a) && isNumeric(b)) return sameType(a, b) ? a : promotedType(a, b);
  if (a.kind === "real" && b.kind === "real") return fits(a, b) ? b : a;
  if ((a.kind === "real" && isNumeric(b)) || (b.kind === "real" && isNumeric(a))) return RATIONAL;
  if (b.kind === "data" && b.name === "string") return b;
  if (a.kind !== "data" || b.kind !== "data" || a.name !== b.name) return a;
  return { ...a, args: a.args.map((arg, index) => commonType(arg, b.args[index] ?? arg, span, scope)) };
}

export function join(first: Expr, second: Expr, scope: Scope): Type | undefined {
  return isRealJava(scope) ? undefined : commonType(first.type, second.type, second.span, scope);
}
