/** Evaluates under bound variables. Demands are proved once, of arbitrary values; facts get the same quantifier. */

import type { Expr, Quantifier } from "../core/expressions.js";
import { displayName, type Variable } from "../core/types.js";
import { expressionsIn } from "../core/walk.js";
import type { Variable as BoundVariable, Term, Trigger } from "../prover/terms.js";
import { inferTriggers } from "../prover/triggers.js";
import { folded } from "./functions.js";
import { reindexed } from "./inverses.js";
import { aside, DONE } from "./paths.js";
import type { Scope } from "./scope.js";
import { Translator } from "./translate.js";

export function quantifier(translator: Translator, expr: Quantifier, scope: Scope): Term {
  const { terms } = translator.logic;
  const { variables, triggers, body } = expr;
  if (makesDemands(body)) checkForAll(translator, variables, scope, (inner, inside) => inner.term(body, inside));
  return binding(translator, variables, scope, (inner, inside, bound) => {
    const silent = inner.within({ assume: () => {} });
    const given = triggers.map((trigger) => silent.all(trigger, inside).map((term) => folded(translator.logic, term)));
    const formula = inner.term(body, inside);
    const result = terms[expr.kind](bound, formula, given);
    if (expr.kind === "forall" && given.length === 0 && translator.world.state) {
      for (const consequence of reindexed(terms, bound, formula)) translator.assume(terms.implies(result, consequence));
    }
    return {
      result,
      triggers: () => (given.length > 0 ? given : inferTriggers(bound, formula)),
    };
  });
}

function makesDemands(body: Expr): boolean {
  return expressionsIn(body).some((part) => "origin" in part);
}

/** Runs an evaluation for the sake of its demands, with arbitrary values for the variables. */
export function checkForAll(
  translator: Translator,
  variables: readonly Variable[],
  scope: Scope,
  evaluate: (translator: Translator, scope: Scope) => unknown,
): void {
  const { logic, world } = translator;
  if (!world.checking) return;
  const { vocabulary } = logic;
  aside(world.checking.task, translator.guard(), () => {
    const values = variables.map(({ name, type }) =>
      vocabulary.fresh(displayName(name), vocabulary.sort(type, scope.types)),
    );
    evaluate(new Translator(logic, { ...world, fetch: undefined }), scope.withAll(variables, values));
    return DONE;
  });
}

/** What was built under a binder, and the terms whose presence makes its facts matter. */
export interface Bound<Result> {
  readonly result: Result;
  readonly triggers: () => readonly Trigger[];
}

export function binding<Result>(
  translator: Translator,
  variables: readonly Variable[],
  scope: Scope,
  build: (translator: Translator, scope: Scope, bound: readonly BoundVariable[]) => Bound<Result>,
): Result {
  const { terms, vocabulary } = translator.logic;
  const bound = variables.map(({ name, type }) =>
    terms.variable(displayName(name), vocabulary.sort(type, scope.types)),
  );
  const facts: (readonly [Term, Term | undefined])[] = [];
  const inner = translator.within({ assume: (fact, trigger) => facts.push([fact, trigger]) });
  const { result, triggers } = build(inner, scope.withAll(variables, bound), bound);
  const shared = facts.length > 0 ? triggers() : [];
  for (const [fact, trigger] of facts) {
    const closed = terms.forall(bound, fact, trigger ? [[trigger], ...shared] : shared);
    translator.world.assume(closed, closed === fact ? trigger : undefined);
  }
  return result;
}
