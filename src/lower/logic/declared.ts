/** What all ghost declarations share, and what a local one takes from the routine around it. */

import { assign, variable } from "../../core/build.js";
import type { Definitions } from "../../core/check/definitions.js";
import type { Expr } from "../../core/expressions.js";
import type { Statement } from "../../core/statements.js";
import type * as core from "../../core/types.js";
import type { GhostDeclared, LocalSymbol, Variable } from "../../resolve/symbols.js";
import type { Type } from "../../resolve/types.js";
import { unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import type { Scope } from "../scope.js";
import { lowerTypes } from "../types.js";

/** For each local declaration, the type parameters of the lemma around it. They come before its own. */
const outerTypeParams = new WeakMap<GhostDeclared, readonly string[]>();

/** Must precede any use of a local declaration. */
export function enclose(local: LocalSymbol, outer: GhostDeclared | undefined): void {
  const names = outer ? typeParamsOf(outer) : [];
  if (local.typeParameters.some(({ name }) => names.includes(name))) {
    throw unsupported(local.span, "local declarations that reuse the name of a type parameter");
  }
  outerTypeParams.set(local, names);
}

export function typeParamsOf(symbol: GhostDeclared): string[] {
  return [...(outerTypeParams.get(symbol) ?? []), ...symbol.typeParameters.map(({ name }) => name)];
}

export function typeArgsOf(context: Context, symbol: GhostDeclared, written: readonly Type[]): core.Type[] {
  return [...paramTypes(outerTypeParams.get(symbol) ?? []), ...lowerTypes(context, written)];
}

export function paramTypes(typeParams: readonly string[]): core.Type[] {
  return typeParams.map((name) => ({ kind: "param", name }));
}

export function heading(
  name: string,
  symbol: GhostDeclared,
): { name: string; display: string; typeParams: string[]; span: Span } {
  return { name, display: symbol.name, typeParams: typeParamsOf(symbol), span: symbol.span };
}

export function variables(context: Context, resolved: readonly Variable[]): core.Variable[] {
  return resolved.map((it) => context.variable(it));
}

/** The variable that keeps the value which `captured` had where `local` was declared. */
function copyOf(context: Context, local: LocalSymbol, captured: Variable): string {
  return `${context.variable(captured).name}@${local.order}`;
}

export function isCaptureCopy(statement: Statement): boolean {
  return statement.kind === "assign" && statement.target.includes("@");
}

export function copyCaptures(scope: Scope, local: LocalSymbol): void {
  scope.emit(...local.captures().map((it) => assign(copyOf(scope.context, local, it), scope.valueOf(it))));
}

/** Inside another declaration, they are among what that one captures. */
export function capturedValues(scope: Scope, symbol: LocalSymbol): Expr[] {
  const { context, settings } = scope;
  return symbol.captures().map((it) => (settings.routine ? variable(copyOf(context, symbol, it)) : scope.valueOf(it)));
}

export function definitions(context: Context): Definitions {
  return {
    dataType: (name) => context.dataTypes.get(name),
    function: (name) => context.functions.get(name),
    predicate: (name) => context.predicates.get(name),
  };
}
