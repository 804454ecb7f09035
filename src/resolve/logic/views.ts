/**
 * Views. A family instance or an overriding predicate may declare a parameter of type `any` with a more specific type.
 * The parameter stays an `any`, and its name reads as the value of that type inside it.
 */

import type * as syntax from "../../syntax/tree.js";
import { declare, newVariable, type Scope } from "../scope.js";
import type { Variable } from "../symbols.js";
import type { Expr, Pattern } from "../tree.js";
import { ANY, type Type } from "../types.js";
import { prune } from "./inference.js";
import { isPattern, pattern, valuePattern } from "./patterns.js";
import { coerceGhost, convert } from "./types.js";

const views = new WeakMap<Variable, Type>();

export function viewOf(parameter: Variable): Type | undefined {
  return views.get(parameter);
}

function declareView(scope: Scope, variable: Variable, view: Type): Variable {
  const whole: Expr = { kind: "variable", span: variable.span, type: ANY, variable };
  views.set(variable, view);
  return declare(scope, { variable, reading: convert("fromAny", whole, view), readOnly: true });
}

/** Redeclares the parameters that refine an `any`. A view is inherited, so that overrides agree on what it holds. */
export function refine(own: readonly Variable[], inherited: readonly Variable[], scope: Scope): Variable[] {
  return own.map((param, index) => {
    const general = inherited[index];
    if (general?.type.kind !== "any" || param.type.kind === "any") return param;
    return declareView(scope, { ...param, type: ANY }, viewOf(general) ?? param.type);
  });
}

/** A pattern for an `any` that is written as one of type `view`. */
export function viewPattern(written: syntax.Expression, view: Type, scope: Scope): Pattern {
  const { span } = written;
  if (written.kind === "binder") {
    const variable = declareView(scope, newVariable(written.name, ANY, true, "pattern"), view);
    return { kind: "bind", span, type: ANY, variable };
  }
  if (!isPattern(written)) return valuePattern(intoView(scope.host.infer(written, scope, view), view));
  const inner = pattern(written, view, scope);
  return inner.kind === "wildcard" ? { ...inner, type: ANY } : { kind: "injected", span, type: ANY, inner };
}

/**
 * The `any` that holds the value. Each level of a nested tuple is seen by some class as a tuple with an `any` in it, and
 * so is whatever stands where `view` has one.
 */
export function intoView(value: Expr, view?: Type): Expr {
  if (value.kind === "convert" && value.conversion === "toAny") return intoView(value.operand);
  if (value.kind !== "construct" || !isTuple(value.type)) return coerceGhost(value, ANY);
  const slots = view?.kind === "inductive" && view.symbol === value.ctor.owner ? view.args : [];
  const nests = value.args.map(({ type }, index) => {
    const { kind } = prune(type);
    return kind === "any" || isTuple(type) || (kind === "inductive" && slots[index]?.kind === "any");
  });
  const args = value.args.map((arg, index) => (nests[index] ? intoView(arg, slots[index]) : arg));
  const typeArgs = value.typeArgs.map((type, index) => (nests[index] ? ANY : type));
  const type: Type = { kind: "inductive", symbol: value.ctor.owner, args: typeArgs };
  return coerceGhost({ ...value, type, typeArgs, args }, ANY);
}

/** Whether the type has one constructor, whose parameters are exactly the type's, as those of `pair` are. */
function isTuple(candidate: Type): boolean {
  const found = prune(candidate);
  if (found.kind !== "inductive") return false;
  const { typeParameters, constructors } = found.symbol;
  const params = constructors.length === 1 ? constructors[0]?.params() : undefined;
  return (
    params?.length === typeParameters.length &&
    params.every(({ type }, index) => type.kind === "parameter" && type.symbol === typeParameters[index])
  );
}
