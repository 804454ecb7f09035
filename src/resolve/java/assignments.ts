/** Assignments, compound assignments and increments, and what may be assigned where. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type * as syntax from "../../syntax/tree.js";
import { ghostError } from "../errors.js";
import { check, unparenthesized } from "../host.js";
import { prune } from "../logic/inference.js";
import { type Binding, checkNotTakenOver, findVariable, newVariable, noteUse, type Scope } from "../scope.js";
import type { Expr, Place } from "../tree.js";
import { INT, showType } from "../types.js";
import { cast, coerce, convertPrimitive, isNumeric, isPrimitive, unboxedType } from "./conversions.js";
import { element, infer } from "./expressions.js";
import { type FieldUse, fieldNamed, fieldPlace, meaningOf, missingVariable, selectedField } from "./names.js";
import { operation } from "./operators.js";
import { asSupertype } from "./subtyping.js";
import { noteStore } from "./unchecked.js";

function place(written: syntax.Expression, scope: Scope): Place {
  const target = unparenthesized(written);
  const { span } = target;
  if (scope.mode === "pure")
    throw ghostError(span, "nothing can be assigned here: this expression must have no effects");
  if (target.kind === "index") {
    if (scope.mode !== "real") throw ghostError(span, "an annotation cannot assign to an array element");
    return element(target, scope);
  }
  if (target.kind === "select") {
    const of = meaningOf(target.target, scope);
    if (of.kind !== "value" || of.value.type.kind !== "array")
      return assignedField(selectedField(of, target.name, scope), span, scope);
  }
  if (target.kind !== "identifier") throw invalid(span, "assignment", "this is not something that can be assigned");
  const binding = findVariable(scope, target.name.text);
  if (binding) return assignedVariable(binding, span, scope);
  const use = fieldNamed(target.name, scope);
  if (!use) throw missingVariable(target.name, scope);
  return assignedField(use, span, scope);
}

export function assignedVariable(binding: Binding, span: Span, scope: Scope): Place {
  const { variable, readOnly } = binding;
  const { name } = variable;
  checkNotTakenOver(scope, binding, span);
  if (scope.mode !== "real" && !variable.ghost && !(binding.takenOver && scope.jml?.runsOnce))
    throw ghostError(span, `an annotation cannot assign to the real variable \`${name}\``);
  if (readOnly) throw invalid(span, "assignment", `\`${name}\` cannot be assigned`);
  if (!scope.names.frame.owned.has(variable)) {
    throw ghostError(
      span,
      `\`${name}\` belongs to the code around this ${scope.enclosure ?? "lemma"}, and cannot be assigned here`,
    );
  }
  binding.unborn = false;
  noteUse(scope, variable);
  return { kind: "variable", span, type: prune(variable.type), variable };
}

function assignedField(use: FieldUse, span: Span, scope: Scope): Place {
  const { field, target } = use;
  if (scope.mode !== "real" && !field.ghost)
    throw ghostError(span, `an annotation cannot assign to the real field \`${field.name}\``);
  const onThis = target?.kind === "variable" && target.variable.role === "this";
  const initializing =
    scope.owner === field.owner &&
    (field.isStatic ? scope.initializes === "static" : scope.initializes === "instance" && onThis);
  if (field.isFinal && (field.hasInitializer || !initializing)) {
    throw invalid(span, "assignment", `the final field \`${field.name}\` cannot be assigned here`);
  }
  if (field.isStatic && target && target.kind !== "variable")
    throw unsupported(span, "assigning a static field through an expression");
  if (target && !field.isStatic) noteStore(span, field.type(), asSupertype(target.type, field.owner), scope);
  return fieldPlace(use, span);
}

export function assignment(written: syntax.Assign, scope: Scope, truncating: boolean): Expr {
  const { span, operator } = written;
  const target = place(written.target, scope);
  const { type } = target;
  if (!operator) return { kind: "assign", span, type, target, value: check(written.value, type, scope) };
  const operand = infer(written.value, scope, type.kind === "real" ? type : undefined);
  return update(span, target, "new", (current) => {
    const result = operation(span, operator, current, operand, scope, truncating);
    return scope.mode === "real" && isPrimitive(type)
      ? cast(span, result, type, truncating, scope)
      : coerce(result, type, scope);
  });
}

export function increment(
  { span, operator, operand, prefix }: syntax.Increment,
  scope: Scope,
  truncating: boolean,
): Expr {
  const target = place(operand, scope);
  const primitive = unboxedType(target.type);
  if (!isNumeric(primitive))
    throw invalid(span, "type", `\`${operator}\` cannot be applied to \`${showType(target.type)}\``);
  return update(span, target, prefix ? "new" : "old", (current) => {
    const one: Expr = { kind: "constant", span, type: INT, value: 1n };
    const result = operation(span, operator === "++" ? "+" : "-", current, one, scope, truncating);
    return coerce(scope.mode === "real" ? convertPrimitive(result, primitive, truncating) : result, target.type, scope);
  });
}

export function update(span: Span, target: Place, yields: "old" | "new", next: (current: Expr) => Expr): Expr {
  const { type } = target;
  const ghost = target.kind === "variable" ? target.variable.ghost : target.kind !== "element" && target.field.ghost;
  const current = newVariable({ span: target.span, text: "current" }, type, ghost, "temporary");
  const value = next({ kind: "variable", span: target.span, type, variable: current });
  return { kind: "update", span, type, target, current, value, yields };
}
