/** Bound variables: quantifiers with their ranges and triggers, comprehensions and `\let`. */

import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Binding, Comprehension, Let, Quantifier, Trigger } from "../../syntax/jml/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { check } from "../host.js";
import { infer } from "../java/expressions.js";
import { operation } from "../java/operators.js";
import { checkDistinct } from "../logic/contracts.js";
import { valueType } from "../logic/types.js";
import { declare, effectless, nested, newVariable, type Scope } from "../scope.js";
import type { Variable } from "../symbols.js";
import type { Expr } from "../tree.js";
import { BOOLEAN, INT } from "../types.js";
import { logical, type Triggers, truth, valueOfVariable, withContext } from "./context.js";
import { applyData, dataNode, notCollection } from "./data.js";
import type { Binder } from "./tree.js";
import { dataType } from "./types.js";

function declareBound({ name, type }: Binding, scope: Scope): Variable {
  return declare(scope, { variable: newVariable(name, valueType(type, scope), true, "pattern"), readOnly: true });
}

/** Types `body` under the bindings. */
export function bound<T>(
  { span, bindings, condition }: Pick<Quantifier, "span" | "bindings" | "condition">,
  around: Scope,
  body: (scope: Scope) => T,
): Binder & { body: T } {
  checkDistinct(bindings.map(({ name }) => name));
  const groups: Triggers = new Map();
  const scope = nested(withContext(effectless(around), { binders: [groups, ...(around.jml?.binders ?? [])] }));
  const variables = bindings.map((binding) => declareBound(binding, scope));
  const conditions = variables.flatMap((variable, at) => limitsOf(bindings[at], valueOfVariable(variable), scope));
  if (condition) conditions.push(check(condition, BOOLEAN, scope));
  const [first = truth(span), ...others] = conditions;
  const typed = body(scope);
  return {
    variables,
    condition: others.reduce((all, next) => logical(span, "&&", all, next), first),
    triggers: [...groups].sort(([a], [b]) => a - b).map(([, terms]) => [...terms.values()]),
    body: typed,
  };
}

function limitsOf(binding: Binding | undefined, value: Expr, scope: Scope): Expr[] {
  if (binding?.range) {
    const { from, to } = binding.range;
    return within(binding.span, check(from, INT, scope), value, check(to, INT, scope), scope);
  }
  if (!binding?.source) return [];
  const { span } = binding;
  const source = infer(binding.source, scope);
  const member = applyData(span, source, { seq: "contains", set: "contains", bag: "count" }, [value], scope);
  if (!member) throw notCollection(source, "a sequence, a set or a bag");
  if (member.type.kind === "boolean") return [member];
  return [operation(span, ">", member, { kind: "constant", span, type: INT, value: 0n }, scope, false)];
}

/** `from <= value` and `value < to`. */
export function within(span: Span, from: Expr, value: Expr, to: Expr, scope: Scope): [Expr, Expr] {
  return [operation(span, "<=", from, value, scope, false), operation(span, "<", value, to, scope, false)];
}

export function quantifier(written: Quantifier, scope: Scope): Expr {
  const binder = bound(written, scope, (inner) => check(written.body, BOOLEAN, inner));
  const which = written.quantifier === "exists" ? "exists" : "forall";
  return { kind: "jml", form: "quantifier", span: written.span, type: BOOLEAN, quantifier: which, ...binder };
}

export function comprehension(written: Comprehension, scope: Scope): Expr {
  const type = valueType(written.elementType, scope);
  const { body: element, ...binder } = bound(written, scope, (inner) => check(written.element, type, inner));
  return { kind: "jml", form: "comprehension", span: written.span, type: dataType("set", type), element, ...binder };
}

export function range(span: Span, name: "seq" | "set", bounds: readonly syntax.Expression[], scope: Scope): Expr {
  const type = dataType(name, INT);
  const args = bounds.map((limit) => check(limit, INT, scope));
  return dataNode(span, `${name}Range`, type, type, args);
}

export function noteTrigger({ span, outward, group }: Trigger, term: Expr, scope: Scope): Expr {
  const groups = scope.jml?.binders?.[outward];
  // Outside all quantifiers it marks nothing, as in VerCors.
  if (!scope.jml?.binders) return term;
  if (!groups) throw invalid(span, "trigger", "there is no quantifier for this trigger to belong to");
  groups.set(group, (groups.get(group) ?? new Map<number, Expr>()).set(span.start, term));
  return term;
}

export function letBinding<T>(
  written: Let,
  around: Scope,
  body: (scope: Scope) => T,
): { span: Span; variable: Variable; value: Expr; body: T } {
  const outer = effectless(around);
  const scope = nested(outer);
  const variable = declareBound(written.binding, scope);
  return { span: written.span, variable, value: check(written.value, variable.type, outer), body: body(scope) };
}
