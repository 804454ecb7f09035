/** The classes that the language itself relies on, and what to say of the parts of the JDK that have no specification. */

import { type Rejection, unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Name } from "../../syntax/tree.js";
import { nearest, unknownName } from "../errors.js";
import type { Scope } from "../scope.js";
import type { ClassSymbol } from "../symbols.js";
import type { ClassType, Type } from "../types.js";

const JDK_PACKAGE = /^(java|javax|javacard|javacardx|jdk)\./;

/** The classes of `java.lang` that programs often use and that the library lacks. */
const UNSPECIFIED_CORE =
  `Appendable CharSequence ClassLoader Process ProcessBuilder Readable Record Runtime StackTraceElement
  StrictMath ThreadGroup ThreadLocal Void ClassNotFoundException IllegalAccessException
  IllegalThreadStateException InstantiationException NoSuchFieldException NoSuchMethodException
  ReflectiveOperationException ExceptionInInitializerError InternalError LinkageError
  NoClassDefFoundError`.split(/\s+/);

export function isJdkName(qualifiedName: string): boolean {
  return JDK_PACKAGE.test(qualifiedName);
}

export function unspecified(span: Span, what: string): Rejection {
  return unsupported(span, `${what}, for which Holdfast's library has no specification`);
}

/** A class of `java.lang`, without type arguments. */
export function coreType(name: string, span: Span, scope: Scope): ClassType {
  const symbol = scope.namespace.builtin("type", name);
  if (symbol?.kind !== "class") throw unspecified(span, `the class \`java.lang.${name}\``);
  return { kind: "class", symbol, args: [] };
}

export function isCore(type: Type, name: string): boolean {
  return type.kind === "class" && type.symbol.qualifiedName === `java.lang.${name}`;
}

/** Why there is no class of this simple name. */
export function missingClass(name: Name, what: string, scope: Scope, more: readonly string[] = []): Rejection {
  const { namespace } = scope;
  const imported = namespace.importOf(name.text);
  if (imported && isJdkName(imported)) return unspecified(name.span, `\`${imported}\``);
  if (UNSPECIFIED_CORE.includes(name.text)) return unspecified(name.span, `the class \`java.lang.${name.text}\``);
  const candidates = [...more, ...namespace.visibleNames()];
  const packages = namespace.onDemandImports().filter(isJdkName);
  if (packages.length > 0 && /^[A-Z][a-z]/.test(name.text) && !nearest(name.text, candidates)) {
    return unspecified(name.span, `the class \`${name.text}\`, presumably of ${packages.join(" or ")}`);
  }
  return unknownName(name, what, candidates);
}

export function librarySuperclass(symbol: ClassSymbol): ClassSymbol | undefined {
  const parent = symbol.superclass()?.symbol;
  return parent?.provenance === "library" ? parent : parent && librarySuperclass(parent);
}

/** Why `owner` has no such member. The library's classes list only the members that it specifies. */
export function missingMember(name: Name, what: string, owner: ClassSymbol, candidates: readonly string[]): Rejection {
  const partial = owner.provenance === "library" ? owner : librarySuperclass(owner);
  if (partial && partial.name !== "Object" && !nearest(name.text, candidates)) {
    return unspecified(name.span, `${what} \`${partial.qualifiedName}.${name.text}\``);
  }
  return unknownName(name, what, candidates, ` in \`${owner.name}\``);
}
