/** From the types that are written to the types that they name. */

import { invalid } from "../../source/diagnostic.js";
import type * as syntax from "../../syntax/tree.js";
import { checkCount, ghostError, unknownName } from "../errors.js";
import type { Spaces } from "../host.js";
import { lazy } from "../lazy.js";
import { checkDistinct } from "../logic/contracts.js";
import { contextualType, declaredType, structuralType, valueType } from "../logic/types.js";
import { findType, type Scope } from "../scope.js";
import type { ClassSymbol, TypeVariable } from "../symbols.js";
import { BOOLEAN, type ClassType, isReference, showType, type Type, VOID } from "../types.js";
import { checkSupported } from "./classes.js";
import { coreType, isJdkName, missingClass, missingMember, unspecified } from "./library.js";
import { memberClass } from "./members.js";

export function typeOf(name: syntax.TypeName, scope: Scope): Type {
  return scope.host.dialect?.type(name, scope) ?? javaType(name, scope);
}

export function javaType(name: syntax.TypeName, scope: Scope): Type {
  switch (name.kind) {
    case "jml":
      throw new Error("a type of VerCors' dialect was resolved in VeriFast's");
    case "primitive":
      return primitive(name.name);
    case "array":
      return { kind: "array", element: valueType(name.element, scope) };
    case "named":
      return namedType(name, scope);
    case "wildcard":
      throw invalid(name.span, "type", "a wildcard can only be a type argument of a class");
    default:
      return structuralType(name, scope);
  }
}

function primitive(name: syntax.Primitive): Type {
  if (name === "void") return VOID;
  if (name === "boolean") return BOOLEAN;
  return name === "float" || name === "double" ? { kind: "floating", name } : { kind: "integral", name };
}

/** The type that a simple name stands for: a member class of the classes around, or a top-level one. */
export function findTypeSymbol(name: string, scope: Scope): Spaces["type"] | undefined {
  for (let owner = scope.owner; owner; owner = owner.outer) {
    const member = memberClass(owner, name);
    if (member) return member;
  }
  return scope.namespace.find("type", name, scope.mode !== "real");
}

function namedType(written: syntax.NamedType, scope: Scope): Type {
  const { name, qualifier } = written;
  const variable = qualifier ? undefined : findType(scope, name.text);
  const plain =
    variable ??
    (qualifier || scope.mode === "real" || findTypeSymbol(name.text, scope) ? undefined : contextualType(name.text));
  if (plain) {
    checkCount(written.span, name.text, "type argument", 0, written.typeArguments?.length ?? 0);
    return plain;
  }
  const symbol = typeSymbol(written, scope);
  if (symbol.kind !== "class") return declaredType(symbol, written, scope);
  const args = (written.typeArguments ?? []).map((arg) => typeArgument(arg, scope));
  if (written.typeArguments)
    checkCount(written.span, symbol.name, "type argument", symbol.typeVariables.length, args.length);
  return { kind: "class", symbol, args };
}

export function typeSymbol({ name, qualifier }: syntax.NamedType, scope: Scope): Spaces["type"] {
  const symbol = qualifier ? qualified(qualifierOf(qualifier, scope), name, scope) : findTypeSymbol(name.text, scope);
  if (symbol?.kind === "class") checkSupported(symbol);
  if (symbol && (symbol.kind === "class" || scope.mode !== "real")) return symbol;
  if (symbol || (scope.mode === "real" && scope.namespace.find("type", name.text, true))) {
    throw ghostError(name.span, `\`${name.text}\` is known only to annotations, and real code cannot use it`);
  }
  throw missingClass(name, "the type", scope);
}

/** A class or the name of a package. */
export type Qualifier = ClassSymbol | string;

function qualifierOf({ name, qualifier }: syntax.NamedType, scope: Scope): Qualifier {
  return qualify(qualifier && qualifierOf(qualifier, scope), name, scope);
}

/** What `outer.name` means where a class or a package is expected (JLS 6.5.4). */
export function qualify(outer: Qualifier | undefined, name: syntax.Name, scope: Scope): Qualifier {
  const symbol =
    outer === undefined
      ? findTypeSymbol(name.text, scope)
      : typeof outer === "string"
        ? scope.namespace.findIn(outer, "type", name.text)
        : qualified(outer, name, scope);
  if (symbol?.kind !== "class") return typeof outer === "string" ? `${outer}.${name.text}` : name.text;
  checkSupported(symbol);
  return symbol;
}

function qualified(outer: Qualifier, name: syntax.Name, scope: Scope): Spaces["type"] {
  if (typeof outer !== "string") {
    const member = memberClass(outer, name.text);
    if (member) return member;
    throw missingMember(
      name,
      "the class",
      outer,
      outer.nested().map((it) => it.name),
    );
  }
  const symbol = scope.namespace.findIn(outer, "type", name.text);
  if (symbol) return symbol;
  if (isJdkName(`${outer}.`)) throw unspecified(name.span, `\`${outer}.${name.text}\``);
  throw unknownName(name, "the type", [], ` in \`${outer}\``);
}

export function typeArgument(name: syntax.TypeName, scope: Scope): Type {
  if (name.kind !== "wildcard") return referenceType(name, scope);
  const bound = name.bound && referenceType(name.bound.type, scope);
  const lower = name.bound?.relation === "super";
  return { kind: "wildcard", upper: lower ? undefined : bound, lower: lower ? bound : undefined };
}

export function referenceType(name: syntax.TypeName, scope: Scope): Type {
  const type = typeOf(name, scope);
  if (isReference(type) || type.kind === "parameter") return type;
  throw invalid(name.span, "type", `expected a reference type, found \`${showType(type)}\``);
}

export function classType(name: syntax.TypeName, scope: Scope): ClassType {
  const type = typeOf(name, scope);
  if (type.kind === "class") return type;
  throw invalid(name.span, "type", `expected a class or an interface, found \`${showType(type)}\``);
}

/** Brings type variables into scope. */
export function declareTypeVariables(written: readonly syntax.TypeParameter[], scope: Scope): TypeVariable[] {
  checkDistinct(written.map(({ name }) => name));
  return written.map(({ name, bounds: names }) => {
    const bounds = lazy(name.span, () => {
      const types = names.map((bound) => referenceType(bound, scope));
      // A variable that is its own bound is reported here as a cycle.
      for (const type of types) if (type.kind === "variable") type.symbol.bounds();
      return types.length > 0 ? types : [coreType("Object", name.span, scope)];
    });
    const symbol: TypeVariable = { kind: "typeVariable", name: name.text, bounds };
    scope.names.types.set(name.text, { kind: "variable", symbol });
    return symbol;
  });
}
