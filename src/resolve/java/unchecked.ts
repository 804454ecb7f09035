/** Notes the operations whose generic types neither the compiler nor the virtual machine checks (JLS 4.12.2). */

import type { Span } from "../../source/span.js";
import type { Namespace } from "../host.js";
import type { Scope } from "../scope.js";
import type { Expr } from "../tree.js";
import type { ClassType, Type } from "../types.js";
import { asSupertype, isRaw, isSubtype } from "./subtyping.js";

const firstInFile = new WeakMap<Namespace, Span>();

export function firstUncheckedOperation(file: Namespace): Span | undefined {
  return firstInFile.get(file);
}

export function noteUnchecked(span: Span, { mode, namespace }: Scope): void {
  if (mode === "real" && !firstInFile.has(namespace)) firstInFile.set(namespace, span);
}

/** The virtual machine knows all of such a type (JLS 4.7). */
export function isReifiable(type: Type): boolean {
  if (type.kind === "array") return isReifiable(type.element);
  if (type.kind === "class") return type.args.every((arg) => arg.kind === "wildcard" && !arg.upper && !arg.lower);
  return type.kind !== "variable" && type.kind !== "wildcard";
}

export function isUncheckedConversion(from: Type, to: Type): boolean {
  if (isReifiable(to)) return false;
  if (from.kind === "array" && to.kind === "array") return isUncheckedConversion(from.element, to.element);
  const seen = to.kind === "class" ? asSupertype(from, to.symbol) : undefined;
  return !isSubtype(from, to) || (seen !== undefined && isRaw(seen));
}

/** A new object may get any type arguments, and so may a result for which inference has left them open. */
export function noteConversion(value: Expr, to: Type, scope: Scope, span = value.span): void {
  const declared = value.kind === "call" && !value.receiver ? value.method.signature().returnType : undefined;
  const isOpen = value.kind === "new" || (declared?.kind === "class" && !isReifiable(declared));
  if (isOpen ? !isReifiable(to) && !isSubtype(value.type, to) : isUncheckedConversion(value.type, to)) {
    noteUnchecked(span, scope);
  }
}

/** A value goes into a parameter or a field of the `declared` type. */
export function noteStore(span: Span, declared: Type, owner: ClassType | undefined, scope: Scope): void {
  if (owner && isRaw(owner) && !isReifiable(declared)) noteUnchecked(span, scope);
}
