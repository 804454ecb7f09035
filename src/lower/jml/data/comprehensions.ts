/**
 * Set comprehensions. Every set is finite, so a comprehension is known to hold all its elements only where its
 * condition bounds each variable. Otherwise all that is known is that it holds nothing else.
 */

import { and, assuming, call, eq, forall, implies, letIn, variable } from "../../../core/build.js";
import type { Expr } from "../../../core/expressions.js";
import { BOOL, type Type, type Variable } from "../../../core/types.js";
import { expressionsIn, freeVariables } from "../../../core/walk.js";
import type { JmlExpr } from "../../../resolve/jml/tree.js";
import type { MethodSymbol } from "../../../resolve/symbols.js";
import { unsupported } from "../../../source/diagnostic.js";
import type { Span } from "../../../source/span.js";
import type { Context } from "../../context.js";
import { excerpt } from "../../java/wording.js";
import type { Scope } from "../../scope.js";
import { lowerType } from "../../types.js";
import { lowerBinder, lowerSpec } from "../expressions.js";
import { nodesIn } from "../walk.js";
import { parametersIn } from "./adts.js";
import { isBounded, sourcesIn } from "./finiteness.js";
import { operationsOf } from "./theories.js";

export type Comprehension = Extract<JmlExpr, { form: "comprehension" }>;

export function lowerComprehension(scope: Scope, expr: Comprehension): Expr {
  const { context } = scope;
  const type = lowerType(context, expr.type);
  const [elementType] = type.kind === "data" ? type.args : [];
  if (!elementType) throw new Error("a comprehension is not a set");
  // The parts are evaluated more than once, and must mean the same each time.
  if (
    nodesIn(expr).some((node) => node.kind === "jml" && node.form === "data" && node.operation === "setChooseFresh")
  ) {
    throw unsupported(expr.span, "`\\choose_fresh` inside a comprehension");
  }
  const { variables, condition, triggers } = lowerBinder(scope, expr, expr.element);
  const element = lowerSpec(scope, expr.element);
  const parts = forall(variables, and(condition, eq(element, element)));
  const set = scope.ghost ? setOf(context, expr, parts, type) : scope.havoc(excerpt(expr.span), type);
  const has = (value: Expr): Expr => operationsOf(context, "Set", [elementType])("contains", set, value);

  const isPlain = variables.length === 1 && element.kind === "variable" && element.name === variables[0]?.name;
  const member = context.fresh("element", elementType);
  const made: Expr = { kind: "exists", variables, triggers, body: and(condition, eq(element, variable(member))) };
  const only = isPlain
    ? forall(variables, implies(has(element), condition), [[has(element)]])
    : forall([member], implies(has(variable(member)), made), [[has(variable(member))]]);
  const usual = [[isPlain ? has(element) : element], sourcesIn(context, condition)];
  const all = forall(variables, implies(condition, has(element)), triggers.length > 0 ? triggers : usual);
  // Evaluating `all` proves what the condition and the element demand, whether or not it is then assumed.
  const complete = isBounded(context, variables, condition)
    ? assuming(all, set)
    : letIn(context.fresh("all", BOOL), all, set);
  return assuming(only, complete);
}

/** An annotation is evaluated in many states, so its set has to be a function of all that it depends on. */
function setOf(context: Context, expr: Comprehension, parts: Expr, result: Type): Expr {
  if (expressionsIn(parts).some((part) => dependsOnState(context, part)))
    throw unsupported(expr.span, "a comprehension in an annotation that reads the heap");
  const params = [...freeVariables(parts)].map((name) => captured(context, name, expr.span));
  const mentioned = expressionsIn(parts).flatMap((part) => {
    if (part.kind === "call") return part.typeArgs;
    return part.kind === "forall" || part.kind === "exists" ? part.variables.map(({ type }) => type) : [];
  });
  const typeParams = [...new Set([result, ...params.map(({ type }) => type), ...mentioned].flatMap(parametersIn))];
  const display = excerpt(expr.span);
  const name = context.functions.declare({}, "comprehension", (name) => ({
    name,
    display,
    typeParams,
    params,
    result,
    role: "plain",
  }));
  const typeArgs = typeParams.map((name): Type => ({ kind: "param", name }));
  return call(name, params.map(variable), typeArgs);
}

function captured(context: Context, name: string, span: Span): Variable {
  const declared = context.declaredAs(name);
  if (!declared) throw unsupported(span, "a comprehension in an inline definition");
  return context.variable(declared);
}

function dependsOnState(context: Context, part: Expr): boolean {
  if (part.kind !== "call") return /^(read|held|unfolding|untouched)$/.test(part.kind);
  const key = context.functions.keyOf(part.name);
  if (typeof key === "object" && "kind" in key && key.kind === "method") return takesResources(key as MethodSymbol);
  // Every call of a function with a contract has an origin.
  return part.origin !== undefined;
}

function takesResources({ jml }: MethodSymbol): boolean {
  const isResource = (node: { readonly kind: string }): boolean =>
    /^(perm|predicate|wand|partOf|token|autoValue)$/.test(node.kind);
  return !jml || jml.contract().requires.some((clause) => nodesIn(clause).some(isResource));
}
