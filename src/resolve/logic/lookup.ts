/** Finds ghost declarations by name: those of the enclosing blocks first, then those at the top level. */

import type { Rejection } from "../../source/diagnostic.js";
import type * as syntax from "../../syntax/tree.js";
import { unknownName } from "../errors.js";
import type { Space, Spaces } from "../host.js";
import { findLocalGhost, localNames, noteUse, type Scope } from "../scope.js";
import type { LemmaTypeSymbol } from "../symbols.js";

type ValueSpace = Exclude<Space, "type">;

/** `packageName` is what qualifies the name, if anything does. */
export function findGhost<S extends ValueSpace>(
  scope: Scope,
  space: S,
  name: string,
  packageName?: string,
): Spaces[S] | undefined {
  if (packageName !== undefined) return scope.namespace.findIn(packageName, space, name);
  const kind: ValueSpace = space;
  const local = findLocalGhost(scope, kind === "function" ? "fixpoint" : kind, name);
  if (!local) return scope.namespace.find(space, name, true);
  noteUse(scope, local);
  return local as Spaces[S];
}

export function unknownGhost(name: syntax.Name, what: string, scope: Scope, more: readonly string[] = []): Rejection {
  return unknownName(name, what, [...localNames(scope), ...more, ...scope.namespace.visibleNames()]);
}

export function lemmaTypeNamed(name: syntax.Name, scope: Scope): LemmaTypeSymbol {
  const symbol = scope.namespace.find("type", name.text, true);
  if (symbol?.kind !== "lemmaType") throw unknownGhost(name, "the lemma type", scope);
  return symbol;
}

/** The text of `a.b.c`, if the expression has that form. */
export function dottedName(expression: syntax.Expression): string | undefined {
  if (expression.kind === "identifier") return expression.name.text;
  if (expression.kind !== "select") return undefined;
  const qualifier = dottedName(expression.target);
  return qualifier && `${qualifier}.${expression.name.text}`;
}
