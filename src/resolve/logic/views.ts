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
  if (!isPattern(written)) return valuePattern(intoView(scope.host.infer(written, scope, view)));
  const inner = pattern(written, view, scope);
  return inner.kind === "wildcard" ? { ...inner, type: ANY } : { kind: "injected", span, type: ANY, inner };
}

/** The `any` that holds the value. Each level of a nested tuple is seen by some class as a tuple with an `any` in it. */
export function intoView(value: Expr): Expr {
  if (value.kind === "convert" && value.conversion === "toAny") return intoView(value.operand);
  if (value.kind !== "construct" || !isTuple(value)) return coerceGhost(value, ANY);
  const nests = value.args.map(({ type }) => prune(type).kind === "inductive" || prune(type).kind === "any");
  const args = value.args.map((arg, index) => (nests[index] ? intoView(arg) : arg));
  const typeArgs = value.typeArgs.map((type, index) => (nests[index] ? ANY : type));
  const type: Type = { kind: "inductive", symbol: value.ctor.owner, args: typeArgs };
  return coerceGhost({ ...value, type, typeArgs, args }, ANY);
}

/** Whether the constructor's parameters are exactly its type's parameters, as those of `pair` are. */
function isTuple({ ctor }: Extract<Expr, { kind: "construct" }>): boolean {
  const { typeParameters } = ctor.owner;
  const params = ctor.params();
  return (
    params.length === typeParameters.length &&
    params.every(({ type }, index) => type.kind === "parameter" && type.symbol === typeParameters[index])
  );
}
