/** Lowers calls of lemmas. */

import type { Assertion, Pattern as CorePattern } from "../../core/assertions.js";
import { assign, bind, consume, star, TRUE, variable } from "../../core/build.js";
import type { Expr, Origin, Reference } from "../../core/expressions.js";
import type { Call } from "../../core/statements.js";
import { substituteAssertion, substituteVariable } from "../../core/substitute.js";
import type { Variable } from "../../core/types.js";
import { conjuncts, expressionsOf } from "../../core/walk.js";
import type { LemmaSymbol } from "../../resolve/symbols.js";
import type { GhostExpr, Pattern } from "../../resolve/tree.js";
import type { Type } from "../../resolve/types.js";
import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import { lowerAll } from "../java/expressions.js";
import type { Scope } from "../scope.js";
import { isBuiltin } from "./builtins.js";
import { capturedValues, typeArgsOf } from "./declared.js";
import { instantiation } from "./inlining.js";
import { lemmaName, lemmaNamed } from "./lemmas.js";
import { lowerMatches } from "./patterns.js";
import { checkLemmaCall } from "./termination.js";

type LemmaCall = GhostExpr & { readonly kind: "lemmaCall" };

export function lowerLemmaCall(scope: Scope, call: LemmaCall): Expr {
  const values = lowerAll(
    scope,
    call.args.flatMap((arg) => (arg.kind === "value" ? [arg.value] : [])),
  );
  const args = values.length === call.args.length ? values : inferArguments(scope, call, values);
  return callLemma(scope, call.lemma, call.typeArgs, args, call.span);
}

/** Emits the call and gives its result. `args` are for the parameters that the lemma declares. */
export function callLemma(
  scope: Scope,
  lemma: LemmaSymbol,
  typeArgs: readonly Type[],
  args: readonly Expr[],
  span: Span,
): Expr {
  const { context } = scope;
  if (!context.semantics.allowAssume && isBuiltin(context, lemma, "assume")) {
    throw invalid(span, "assume", "`assume` is not allowed without `-allow_assume`");
  }
  const recursion = checkLemmaCall(scope.routine, lemma, span);
  const procedure = { name: lemmaName(context, lemma), typeArgs: typeArgsOf(context, lemma, typeArgs) };
  const allArgs = [...hiddenArguments(scope, lemma), ...args];
  return emitCall(scope, procedure, allArgs, preconditionOf(lemma.name, span), recursion);
}

export function emitCall(
  scope: Scope,
  procedure: Reference,
  args: readonly Expr[],
  origin: Origin,
  recursion?: Call["recursion"],
): Expr {
  const { context } = scope;
  const results = lemmaNamed(context, procedure.name).outcomes[0].results.map(() => context.freshName("result"));
  const continuations = [{ results, body: [] }];
  scope.emit({ kind: "call", procedure, args, continuations, origin, ...(recursion && { recursion }) });
  return results[0] === undefined ? TRUE : variable(results[0]);
}

export function preconditionOf(name: string, span: Span): Origin {
  return { span, code: "precondition", message: `the precondition of \`${name}\` might not hold` };
}

function hiddenArguments(scope: Scope, lemma: LemmaSymbol): Expr[] {
  return [...(lemma.isAuto ? [] : [scope.valueOf(scope.routine.thread)]), ...capturedValues(scope, lemma)];
}

/** An argument that is a pattern gets its value from the first chunk of the precondition that has it as an argument. */
function inferArguments(scope: Scope, call: LemmaCall, values: readonly Expr[]): Expr[] {
  const { context } = scope;
  const contract = lemmaNamed(context, lemmaName(context, call.lemma));
  const substitution = instantiation(context, contract, typeArgsOf(context, call.lemma, call.typeArgs));
  const params = contract.params.map((param) => substituteVariable(substitution, param));
  const hidden = hiddenArguments(scope, call.lemma);
  const given = [...hidden, ...values];
  const sought = new Map<Variable, Pattern>();
  for (const [position, param] of params.entries()) {
    const pattern = call.args[position - hidden.length];
    if (pattern && pattern.kind !== "value") sought.set(param, pattern);
    else scope.emit(...given.splice(0, 1).map((value) => assign(param, value)));
  }
  const origin = preconditionOf(call.lemma.name, call.span);
  const requires = substituteAssertion(substitution, contract.requires);
  scope.emit({ kind: "assert", assertion: bindingPrefix(requires, [...sought.keys()], call), origin });
  for (const [param, pattern] of sought) scope.emit(consume(lowerMatches(scope, variable(param), pattern), origin));
  return params.slice(hidden.length).map(variable);
}

/** As much of the precondition as it takes to bind the parameters, with their first occurrences made patterns. */
function bindingPrefix(requires: Assertion, params: readonly Variable[], call: LemmaCall): Assertion {
  const unbound = new Map(params.map((param) => [param.name, param]));
  const bindFirst = (arg: CorePattern): CorePattern => {
    const param = arg.kind === "exact" && arg.value.kind === "variable" ? unbound.get(arg.value.name) : undefined;
    if (param) unbound.delete(param.name);
    return param ? bind(param) : arg;
  };
  const prefix: Assertion[] = [];
  for (const part of conjuncts(requires)) {
    const before = new Set(unbound.keys());
    const binding = part.kind === "chunk" ? { ...part, args: part.args.map(bindFirst) } : part;
    if (expressionsOf(binding).some((expr) => expr.kind === "variable" && before.has(expr.name))) break;
    prefix.push(binding);
    if (unbound.size === 0) return star(...prefix);
  }
  const message = `the precondition of \`${call.lemma.name}\` does not determine the arguments given as patterns`;
  throw invalid(call.span, "pattern", message);
}
