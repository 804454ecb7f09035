/** Lowers the expressions that only ghost code has. */

import { predicateValue } from "../../core/build.js";
import type * as core from "../../core/expressions.js";
import { REF } from "../../core/types.js";
import type { LemmaSymbol, PredicateSymbol } from "../../resolve/symbols.js";
import type { Expr, GhostExpr, Match } from "../../resolve/tree.js";
import type { Type } from "../../resolve/types.js";
import { unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { lowerAll, lowerExpr } from "../java/expressions.js";
import type { Scope } from "../scope.js";
import { lowerTypes } from "../types.js";
import { capturedValues, typeArgsOf, variables } from "./declared.js";
import { functionName } from "./functions.js";
import { lowerLemmaCall } from "./lemma-calls.js";
import { lowerPointerCall } from "./lemma-pointers.js";
import { predicateName } from "./predicates.js";

export function lowerGhostExpr(scope: Scope, expr: GhostExpr): core.Expr {
  const { context } = scope;
  const { span } = expr;
  switch (expr.kind) {
    case "construct": {
      const typeArgs = lowerTypes(context, expr.typeArgs);
      return { kind: "call", name: functionName(context, expr.ctor), typeArgs, args: lowerAll(scope, expr.args), span };
    }
    case "fixpointCall": {
      const typeArgs = typeArgsOf(context, expr.fixpoint, expr.typeArgs);
      const args = [...capturedValues(scope, expr.fixpoint), ...lowerAll(scope, expr.args)];
      return { kind: "call", name: functionName(context, expr.fixpoint), typeArgs, args, span };
    }
    case "functionValue": {
      const { symbol } = expr;
      const typeArgs = typeArgsOf(context, symbol.kind === "fixpoint" ? symbol : symbol.owner, expr.typeArgs);
      const value: core.Expr = { kind: "function-value", name: functionName(context, symbol), typeArgs, span };
      return applied([value, ...(symbol.kind === "fixpoint" ? capturedValues(scope, symbol) : [])]);
    }
    case "apply":
      return applied(lowerAll(scope, [expr.fn, expr.arg]));
    case "predicateValue":
      if (expr.predicate.form === "family") throw unsupported(span, "predicate families as values");
      return lowerPredicateValue(scope, expr.predicate, expr.typeArgs, lowerAll(scope, expr.args));
    case "lemmaValue":
      return lemmaValue(context, expr.lemma);
    case "match":
      return lowerMatch(context, expr, lowerExpr(scope, expr.subject), (body) => lowerPure(scope, body));
    case "lemmaCall":
      return lowerLemmaCall(scope, expr);
    case "lemmaPointerCall":
      return lowerPointerCall(scope, expr);
  }
}

/** Applies the first expression to each of the others in turn. */
function applied(parts: readonly core.Expr[]): core.Expr {
  return parts.reduce((callee, arg) => ({ kind: "apply", callee, arg }));
}

/** Lowers an expression that stands where no statement can run before it. */
export function lowerPure(scope: Scope, expr: Expr): core.Expr {
  const [effects, value] = scope.capture(() => lowerExpr(scope, expr));
  if (effects.length > 0)
    throw unsupported(expr.span, "lemma calls and assignments in assertions and switch expressions");
  return value;
}

/** `args` are those of a predicate constructor. */
export function lowerPredicateValue(
  scope: Scope,
  symbol: PredicateSymbol,
  typeArgs: readonly Type[],
  args: readonly core.Expr[],
): core.Expr {
  const { context } = scope;
  const captures = [...capturedValues(scope, symbol), ...args];
  return predicateValue(predicateName(context, symbol), typeArgsOf(context, symbol, typeArgs), captures);
}

export function lemmaValue(context: Context, lemma: LemmaSymbol): core.Expr {
  const name = context.functions.declare(lemma, lemma.qualifiedName, (name) => ({
    name,
    display: lemma.name,
    typeParams: [],
    params: [],
    result: REF,
    role: "unique",
  }));
  return { kind: "call", name, typeArgs: [], args: [] };
}

export function lowerMatch<From, To>(
  context: Context,
  match: Match<From> & { readonly span: Span },
  subject: core.Expr,
  lowerBody: (body: From) => To,
): core.Match<To> {
  const cases = match.cases.map((arm) => ({
    constructorName: functionName(context, arm.ctor),
    variables: variables(context, arm.variables),
    body: lowerBody(arm.body),
  }));
  return { kind: "match", subject, cases, span: match.span };
}
