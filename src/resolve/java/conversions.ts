/** Java's conversions (JLS 5), each made explicit in the tree. */

import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import { mismatch } from "../errors.js";
import { isOpen, prune, unify } from "../logic/inference.js";
import { notePredicateType } from "../logic/precision.js";
import { coerceGhost, convert } from "../logic/types.js";
import type { Scope } from "../scope.js";
import type { Expr, MethodCall } from "../tree.js";
import {
  BOOLEAN,
  BYTE,
  CHAR,
  DOUBLE,
  FLOAT,
  INT,
  isReference,
  LONG,
  RANGES,
  SHORT,
  showType,
  type Type,
} from "../types.js";
import { castConstant, fits } from "./constants.js";
import { coreType, isCore, unspecified } from "./library.js";
import { classBounds, erasure, isCastable, isSubtype, sameType } from "./subtyping.js";
import { noteConversion } from "./unchecked.js";

function boxes(): readonly (readonly [string, Type])[] {
  return [
    ["Boolean", BOOLEAN],
    ["Byte", BYTE],
    ["Short", SHORT],
    ["Character", CHAR],
    ["Integer", INT],
    ["Long", LONG],
    ["Float", FLOAT],
    ["Double", DOUBLE],
  ];
}

export function isNumeric(type: Type): boolean {
  return type.kind === "integral" || type.kind === "floating";
}

export function isPrimitive(type: Type): boolean {
  return isNumeric(type) || type.kind === "boolean";
}

/** The primitive type in a box, or else the type itself. */
export function unboxedType(type: Type): Type {
  const [bound] = classBounds(type);
  return (bound?.symbol.packageName === "java.lang" && boxes().find(([name]) => isCore(bound, name))?.[1]) || type;
}

export function boxedType(type: Type, span: Span, scope: Scope): Type {
  const name = isPrimitive(type) ? boxes().find(([, primitive]) => sameType(primitive, type))?.[0] : undefined;
  return name ? coreType(name, span, scope) : type;
}

/** Identity or widening primitive conversion. */
export function widens(from: Type, to: Type): boolean {
  if (from.kind === "integral" && to.kind === "integral") {
    return RANGES[to.name].min <= RANGES[from.name].min && RANGES[from.name].max <= RANGES[to.name].max;
  }
  if (to.kind !== "floating") return from.kind === "boolean" && to.kind === "boolean";
  return from.kind === "integral" || (from.kind === "floating" && (from.name === "float" || to.name === "double"));
}

/** Whether an argument converts: strictly, or with boxing if `loose` (JLS 5.3). */
export function isConvertible(from: Type, to: Type, loose: boolean, span: Span, scope: Scope): boolean {
  const special = scope.host.dialect?.isConvertible(from, to);
  if (special !== undefined) return special;
  if (isPrimitive(from) && isPrimitive(to)) return widens(from, to);
  if (isPrimitive(from)) return loose && isSubtype(boxedType(from, span, scope), to);
  return isPrimitive(to) ? loose && widens(unboxedType(from), to) : isSubtype(from, to);
}

export function box(value: Expr, scope: Scope): Expr {
  const { span } = value;
  const type = boxedType(value.type, span, scope);
  if (type === value.type || type.kind !== "class") return value;
  const method = type.symbol.methods().find((it) => {
    const [param, extra] = it.name === "valueOf" ? it.signature().params : [];
    return param && !extra && sameType(param.type, value.type);
  });
  if (!method) throw unspecified(span, `boxing by \`${type.symbol.name}.valueOf\``);
  return implicitCall({ kind: "call", span, type, method, dispatch: "static", receiver: undefined, args: [value] });
}

/** Ghost code runs no methods, and so never unboxes. */
export function unbox(value: Expr, scope: Scope): Expr {
  const { span } = value;
  const type = scope.mode === "real" ? unboxedType(value.type) : value.type;
  if (type === value.type) return value;
  const name = `${showType(type)}Value`;
  const method = classBounds(value.type)[0]
    ?.symbol.methods()
    .find((it) => it.name === name);
  if (!method) throw unspecified(span, `unboxing by \`${name}\``);
  return implicitCall({ kind: "call", span, type, method, dispatch: "virtual", receiver: value, args: [] });
}

function implicitCall(call: MethodCall): Expr {
  return call.method.jml?.isPure ? { ...call, kind: "jml", form: "functionCall", typeArgs: [], given: [] } : call;
}

/** Between primitive types. A narrowing of a value that is no constant is the verifier's to check, unless it `wraps`. */
export function convertPrimitive(value: Expr, type: Type, wraps = false): Expr {
  const from = value.type;
  if (sameType(from, type)) return value;
  const keepsValue = from.kind === "integral" && type.kind === "integral" && widens(from, type);
  if (value.kind === "constant" && (typeof value.value === "bigint" || typeof value.value === "number")) {
    return { ...value, type, value: keepsValue ? value.value : castConstant(value.value, type) };
  }
  if (from.kind !== "integral" || type.kind !== "integral") return convert("floating", value, type);
  return convert(keepsValue ? "widen" : wraps ? "truncate" : "narrow", value, type);
}

export function coerce(value: Expr, type: Type, scope: Scope): Expr {
  const special = scope.host.dialect?.coerce(value, type, scope);
  if (special) return special;
  if (scope.mode === "real") return assignReal(value, type, scope);
  // The library relies on the precision of what it is given for such a parameter.
  if (type.kind === "predicate") notePredicateType("reliance", value.span, type, scope);
  return assignGhost(value, type);
}

/** Assignment conversion (JLS 5.2). */
function assignReal(value: Expr, type: Type, scope: Scope): Expr {
  const { span, type: from } = value;
  if (isReference(from)) noteConversion(value, type, scope);
  if (isReference(from) && isReference(type) && isSubtype(from, type)) return withoutNeedlessCast(value, type);
  // Beyond Java, as in VeriFast: the unchecked cast to a type variable may be left out.
  if (type.kind === "variable" && isSubtype(from, erasure(type))) return value;
  const primitive = unboxedType(type);
  if (value.kind === "constant" && typeof value.value === "bigint" && widens(from, INT) && widens(primitive, INT)) {
    if (primitive.kind === "integral" && fits(value.value, primitive) && !isCore(type, "Integer")) {
      const narrowed = { ...value, type: primitive };
      return primitive === type ? narrowed : box(narrowed, scope);
    }
  }
  if (!isConvertible(from, type, true, span, scope)) throw mismatch(span, type, from);
  return isPrimitive(type) ? convertPrimitive(unbox(value, scope), type) : box(value, scope);
}

/** The compiler casts a generic result only if its erasure will not do. */
export function withoutNeedlessCast(value: Expr, wanted: Type): Expr {
  if (value.kind !== "convert" || value.conversion !== "erasure") return value;
  return isSubtype(erasure(value.operand.type), erasure(wanted)) ? value.operand : value;
}

function assignGhost(value: Expr, type: Type): Expr {
  const [from, to] = [prune(value.type), prune(type)];
  if (from.kind === "integral" && to.kind === "integral") {
    if (from.name === to.name) return value;
    return value.kind === "constant" ? { ...value, type: to } : convert("widen", value, to);
  }
  // VeriFast lets an annotation give a boolean for a number.
  if (from.kind === "boolean" && type.kind === "integral") {
    const { span } = value;
    const number = (bit: bigint): Expr => ({ kind: "constant", span, type, value: bit });
    if (value.kind === "constant") return number(value.value ? 1n : 0n);
    return { kind: "conditional", span, type, condition: value, whenTrue: number(1n), whenFalse: number(0n) };
  }
  if (to.kind === "floating" && widens(from, to)) return convertPrimitive(value, to);
  // An inferred class is only that of the first argument seen, so it says nothing about the others.
  if (isReference(from) && isReference(type) && !isOpen(from) && !isOpen(type) && !fitsLoosely(from, type)) {
    throw mismatch(value.span, type, from);
  }
  return coerceGhost(value, type);
}

/** Subtyping of the erasures, where the elements of arrays may be as free as other ghost type arguments. */
function fitsLoosely(from: Type, to: Type): boolean {
  if (from.kind === "array" && to.kind === "array" && to.element.kind === "unknown")
    return unify(from.element, to.element);
  return isSubtype(erasure(from), erasure(to));
}

/** Casting conversion (JLS 5.5). */
export function cast(span: Span, value: Expr, type: Type, wraps: boolean, scope: Scope): Expr {
  return { ...castValue(span, value, type, wraps, scope), span };
}

function castValue(span: Span, value: Expr, type: Type, wraps: boolean, scope: Scope): Expr {
  const from = value.type;
  const real = scope.mode === "real";
  // A ghost value may lie outside its own type.
  if (wraps && !real && from.kind === "integral" && type.kind === "integral") return convert("truncate", value, type);
  if (isNumeric(from) && isNumeric(type)) return convertPrimitive(value, type, wraps);
  if (isReference(from) && isReference(type) && isCastable(from, type)) {
    if (value.kind === "constant" && isCore(type, "String")) return value;
    if (real) noteConversion(value, type, scope, span);
    const safe = !real || isSubtype(erasure(from), erasure(type));
    return convert(safe ? "upcast" : "downcast", value, type);
  }
  if (!real) return coerce(value, type, scope);
  if (isConvertible(from, type, true, span, scope)) {
    const converted = coerce(value, type, scope);
    return isReference(type) ? convert("upcast", converted, type) : converted;
  }
  const boxed = boxedType(type, span, scope);
  if (isPrimitive(type) && isReference(from) && isSubtype(boxed, erasure(from))) {
    return unbox({ ...convert("downcast", value, boxed), span }, scope);
  }
  throw invalid(span, "type", `\`${showType(from)}\` cannot be cast to \`${showType(type)}\``);
}

/** The type of binary numeric promotion (JLS 5.6). */
export function promotedType(a: Type, b: Type = a): Type {
  return [DOUBLE, FLOAT, LONG].find((type) => sameType(a, type) || sameType(b, type)) ?? INT;
}
