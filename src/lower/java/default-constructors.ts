/** The contract that a default constructor gets: its superclass's, and the class's own fields as they are initialised. */

import type { Assertion } from "../../core/assertions.js";
import { star } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../resolve/symbols.js";
import type * as tree from "../../resolve/tree.js";
import type { Scope } from "../scope.js";
import { superclasses } from "./classes.js";
import { lowerExpr } from "./expressions.js";
import { fieldChunk, instanceFields } from "./fields.js";
import { defaultValue } from "./typing.js";

/** An enum's goes straight to `Object`, as `Enum` only records what is known of a constant anyway. */
export function superConstructor({ owner }: MethodSymbol): MethodSymbol | undefined {
  const parent = owner.form === "enum" ? superclasses(owner).at(-1) : owner.superclass()?.symbol;
  const candidates = parent?.constructors() ?? [];
  return candidates.find((candidate) => candidate.signature().params.length === 0);
}

export interface FieldInitializer {
  readonly field: FieldSymbol;
  readonly value: tree.Expr;
}

export function asFieldInitializer(statement: tree.Stmt): FieldInitializer | undefined {
  if (statement.kind === "ghost") return asFieldInitializer(statement.statement);
  if (statement.kind !== "expression" || statement.expression.kind !== "assign") return undefined;
  const { target, value } = statement.expression;
  return target.kind === "field" ? { field: target.field, value } : undefined;
}

export function isLiteral(value: tree.Expr): boolean {
  return value.kind === "constant" || value.kind === "null" || value.kind === "enumConstant";
}

/** Every field starts as a literal, so that there is nothing to prove. */
export function hasPlainInitializer(symbol: ClassSymbol): boolean {
  const initializers = symbol.instanceInitializer().statements.map(asFieldInitializer);
  return initializers.every((initializer) => initializer && isLiteral(initializer.value));
}

/** Those of the constructor's own class, and of each superclass up to the first whose constructor is written out. */
export function initialFields(scope: Scope, implicit: MethodSymbol, self: Expr): Assertion {
  const { context } = scope;
  const { owner } = implicit;
  const initializers = owner.instanceInitializer().statements.map(asFieldInitializer);
  // An initialiser block may assign any field, and a specification does not show the initialisers.
  const isKnown = owner.provenance === "source" && !initializers.includes(undefined);
  const initial = (field: FieldSymbol): Expr | undefined => {
    if (!isKnown) return undefined;
    const value = initializers.find((initializer) => initializer?.field === field)?.value;
    if (!value) return defaultValue(context, field.type());
    return isLiteral(value) ? lowerExpr(scope, value) : undefined;
  };
  const parent = superConstructor(implicit);
  const inherited = parent?.isImplicit ? [initialFields(scope, parent, self)] : [];
  return star(...inherited, ...instanceFields(owner).map((field) => fieldChunk(context, field, self, initial(field))));
}
