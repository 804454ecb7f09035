/** Ghost types: their names, the instantiation of generic declarations, and the conversions that only ghost code has. */

import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type * as syntax from "../../syntax/tree.js";
import type { GhostType } from "../../syntax/verifast/tree.js";
import { checkCount, mismatch } from "../errors.js";
import type { Scope } from "../scope.js";
import type { GhostDeclared, InductiveSymbol, LemmaTypeSymbol } from "../symbols.js";
import type { Conversion, Expr } from "../tree.js";
import { ANY, BOOLEAN, CHAR, INT, type InductiveType, REAL, showType, type Type } from "../types.js";
import { curried, freshType, prune, substitute, substitution, unify } from "./inference.js";

/** The type of a variable or of a type argument. */
export function valueType(name: syntax.TypeName, scope: Scope): Type {
  const type = scope.host.type(name, scope);
  if (type.kind === "void") throw invalid(name.span, "type", "`void` is not the type of any value");
  return type;
}

export function structuralType(name: GhostType, scope: Scope): Type {
  if (name.kind === "pointer") {
    const pointee = scope.host.type(name.pointee, scope);
    if (pointee.kind === "void") return { kind: "lemmaPointer", symbol: undefined, args: [] };
    if (pointee.kind === "lemmaPointer") return pointee;
    throw invalid(name.span, "type", "only a lemma type or `void` can be pointed to");
  }
  const slots = name.slots.map((slot) => valueType(slot.type, scope));
  if (name.kind === "predicate-type") return { kind: "predicate", params: slots, inputCount: name.inputCount };
  const result = slots.pop();
  if (!result) throw invalid(name.span, "type", "a fixpoint type needs a result type");
  return curried(slots, result);
}

/** The types whose names are not reserved, so that a declaration may hide them. */
export function contextualType(name: string): Type | undefined {
  if (name === "real") return REAL;
  if (name === "any") return ANY;
  // The identities of shared boxes and their handles are numbers.
  if (name === "box" || name === "handle") return INT;
  return name === "bool" ? BOOLEAN : undefined;
}

export function declaredType(symbol: InductiveSymbol | LemmaTypeSymbol, name: syntax.NamedType, scope: Scope): Type {
  const args = (name.typeArguments ?? []).map((arg) => valueType(arg, scope));
  if (symbol.kind === "lemmaType" && args.length === 0) return { kind: "lemmaPointer", symbol, args };
  checkCount(name.span, symbol.name, "type argument", symbol.typeParameters.length, args.length);
  return symbol.kind === "inductive" ? { kind: "inductive", symbol, args } : { kind: "lemmaPointer", symbol, args };
}

export interface Instance {
  readonly typeArgs: readonly Type[];
  /** A type of the declaration, at these type arguments. */
  readonly at: (type: Type) => Type;
}

export function instanceAt(symbol: GhostDeclared, typeArgs: readonly Type[]): Instance {
  const map = substitution(symbol.typeParameters, typeArgs);
  return { typeArgs, at: (type) => substitute(type, map) };
}

/** One use of a generic declaration, with the type arguments that are written or else with unknowns. */
export function instantiate(
  symbol: GhostDeclared,
  use: { readonly span: Span; readonly typeArguments?: readonly syntax.TypeName[] | undefined },
  scope: Scope,
): Instance {
  const written = use.typeArguments;
  if (!written?.length) return instanceAt(symbol, symbol.typeParameters.map(freshType));
  checkCount(use.span, symbol.name, "type argument", symbol.typeParameters.length, written.length);
  return instanceAt(
    symbol,
    written.map((name) => valueType(name, scope)),
  );
}

export function convert(conversion: Conversion, operand: Expr, type: Type): Expr {
  return { kind: "convert", span: operand.span, type, conversion, operand };
}

/** The `any` value that `value` is a view of, if it is one. */
export function viewed(value: Expr): Expr | undefined {
  return value.kind === "convert" && value.conversion === "fromAny" ? value.operand : undefined;
}

/** Converts a value of ghost code, where the host language has no conversion of its own. */
export function coerceGhost(value: Expr, type: Type): Expr {
  const from = prune(value.type);
  const to = prune(type);
  if (to.kind === "any" && from.kind !== "any" && from.kind !== "unknown") return inject(value);
  if (to.kind === "real" && from.kind === "integral") {
    return value.kind === "constant" ? { ...value, type: REAL } : convert("intToReal", value, REAL);
  }
  if (value.kind === "constant" && typeof value.value === "string" && isList(to) && unify(CHAR, to.args[0] ?? CHAR)) {
    const { span, value: text } = value;
    const chars = text
      .split("")
      .map((c): Expr => ({ kind: "constant", span, type: CHAR, value: BigInt(c.charCodeAt(0)) }));
    return listOf(span, to, chars);
  }
  if (!unify(value.type, type)) throw mismatch(value.span, type, value.type);
  return value;
}

function inject(value: Expr): Expr {
  if (value.type.kind === "void") {
    throw invalid(value.span, "type", `a value of type \`${showType(value.type)}\` cannot be held in an \`any\``);
  }
  return viewed(value) ?? convert("toAny", value, ANY);
}

export function isList(type: Type): type is InductiveType {
  if (type.kind !== "inductive" || type.args.length !== 1) return false;
  const [nil, cons, more] = type.symbol.constructors;
  return (
    nil?.name === "nil" && cons?.name === "cons" && !more && nil.params().length === 0 && cons.params().length === 2
  );
}

export function listType(element: Type, span: Span, scope: Scope): InductiveType {
  const symbol = scope.namespace.builtin("type", "list");
  if (symbol?.kind !== "inductive") throw invalid(span, "library", "the library does not declare `list`");
  return { kind: "inductive", symbol, args: [element] };
}

/** `type` satisfies `isList`. */
export function listOf(span: Span, type: InductiveType, elements: readonly Expr[]): Expr {
  const [nil, cons] = type.symbol.constructors;
  if (!nil || !cons) throw invalid(span, "library", "`list` must have the constructors `nil` and `cons`");
  const typeArgs = type.args;
  return elements.reduceRight<Expr>(
    (tail, head) => ({ kind: "construct", span, type, ctor: cons, typeArgs, args: [head, tail] }),
    { kind: "construct", span, type, ctor: nil, typeArgs, args: [] },
  );
}
