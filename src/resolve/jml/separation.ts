/** The ways in which an annotation of Java may write what is not ghost, without real code being able to tell. */

import type * as syntax from "../../syntax/tree.js";
import { ghostError } from "../errors.js";
import { check, unparenthesized } from "../host.js";
import { infer } from "../java/expressions.js";
import { findVariable, type Scope } from "../scope.js";
import type { Variable } from "../symbols.js";
import type { Expr, Stmt } from "../tree.js";

/** Ghost variables that hold an array which an annotation has created, and which real code thus cannot reach. */
const ghostArrays = new WeakSet<Variable>();

export function noteGhostArray(statement: Stmt): void {
  const inner = statement.kind === "ghost" ? statement.statement : statement;
  if (inner.kind !== "declare" || !inner.variable.ghost) return;
  if (inner.value?.kind === "newArray" || inner.value?.kind === "arrayLiteral") ghostArrays.add(inner.variable);
}

export function checkReassignable(variable: Variable, span: Variable["span"]): void {
  if (ghostArrays.has(variable))
    throw ghostError(span, `\`${variable.name}\` holds an array of the annotations, and cannot be given another`);
}

/** `a[i] = e` in an annotation, where `a` is its own array. */
export function ghostElementAssignment(written: syntax.Assign, scope: Scope): Expr | undefined {
  const place = unparenthesized(written.target);
  if (scope.mode !== "ghost" || written.operator || place.kind !== "index" || place.target.kind !== "identifier")
    return undefined;
  const variable = findVariable(scope, place.target.name.text)?.variable;
  const target = variable && ghostArrays.has(variable) ? infer(place, scope) : undefined;
  if (target?.kind !== "element") return undefined;
  const { type } = target;
  return { kind: "assign", span: written.span, type, target, value: check(written.value, type, scope) };
}

/** Where no earlier code can run again, an annotation may take over a real variable. Real code then cannot use it. */
export function takeOver(written: syntax.Expression, scope: Scope): void {
  const target = unparenthesized(written);
  if (scope.mode !== "ghost" || !scope.jml?.runsOnce || target.kind !== "identifier") return;
  const binding = findVariable(scope, target.name.text);
  if (binding && !binding.variable.ghost) binding.takenOver = true;
}
