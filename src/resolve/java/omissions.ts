/** The methods of the JDK that the library leaves out, where that would change what a program means. */

import { unsupported } from "../../source/diagnostic.js";
import type { ClassSymbol, MethodSymbol } from "../symbols.js";
import type { Expr } from "../tree.js";
import { isReference } from "../types.js";
import { librarySuperclass } from "./library.js";
import { lineage } from "./subtyping.js";

/** Those that the JDK calls by itself, each with its number of parameters. No caller would prove their preconditions. */
const CALLBACKS: Readonly<Record<string, readonly string[]>> = {
  "java.lang.Object": ["finalize/0"],
  "java.lang.Throwable": ["getLocalizedMessage/0", "fillInStackTrace/0", "initCause/1", "printStackTrace/1"],
  "java.io.InputStream": ["read/1", "read/3", "available/0"],
  "java.io.OutputStream": ["write/1", "write/3"],
  "java.io.Reader": ["read/1", "read/3", "ready/0"],
  "java.io.Writer": ["write/1", "write/3"],
  "java.util.Collection": ["toArray/0"],
};

export function checkNoCallback(method: MethodSymbol): void {
  const { name, span, form, owner, isStatic } = method;
  if (form !== "method" || isStatic || span.file.library) return;
  const key = `${name}/${method.signature().params.length}`;
  const caller = lineage(owner).find(({ qualifiedName }) => CALLBACKS[qualifiedName]?.includes(key));
  if (!caller || method.overrides().some(({ provenance }) => provenance === "library")) return;
  throw unsupported(span, `overriding \`${caller.name}.${name}\`, which the JDK calls without regard to its contract`);
}

/** A superclass's method comes before a default method, and the library does not list them all. */
export function checkNotShadowed(heir: ClassSymbol, method: MethodSymbol): void {
  if (method.owner.form !== "interface" || method.form === "lemma" || heir.span.file.library) return;
  const parent = librarySuperclass(heir);
  if (!parent || parent.name === "Object") return;
  if (parent.name === "Enum" && !["getDeclaringClass", "describeConstable"].includes(method.name)) return;
  throw unsupported(heir.span, `inheriting the default method \`${method.name}\` in a subclass of \`${parent.name}\``);
}

/** Whether the compiler would prefer `equals(Object)` or a collection's `remove(Object)`, which need no conversion. */
export function losesToOmittedOverload(method: MethodSymbol, args: readonly Expr[], isVariadic: boolean): boolean {
  const [arg, extra] = args;
  const [param] = method.signature().params;
  if (!arg || extra || !param) return false;
  if (!isVariadic && (isReference(param.type) || !isReference(arg.type))) return false;
  const isCollection = lineage(method.owner).some(({ qualifiedName }) => qualifiedName === "java.util.Collection");
  return method.name === "equals" || (method.name === "remove" && isCollection);
}
