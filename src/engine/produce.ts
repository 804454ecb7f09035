/** Produces an assertion: assumes its facts and adds its chunks. */

import type { Amount, Assertion, ChunkAssertion, Pattern } from "../core/assertions.js";
import { displayName } from "../core/types.js";
import { Real, type Sort } from "../prover/sorts.js";
import { at } from "../prover/term.js";
import type { Term } from "../prover/terms.js";
import { addChunk, freshDummy, positive, scaleAmount } from "./heap.js";
import { inputCount } from "./match.js";
import { branch, type Next, type Outcome, splitCases } from "./paths.js";
import type { Scope } from "./scope.js";
import { type State, type Task, withScope } from "./state.js";
import { translate } from "./translate.js";
import { constructorNamed, predicateOf } from "./vocabulary.js";

export interface Production {
  /** Multiplies every amount. */
  readonly scale: Term;
  /** The `depth` of the new chunks. "entry" gives 0 to the first chunk of a precondition and none to the others. */
  readonly depth?: number | "entry" | undefined;
}

export function produce(state: State, assertion: Assertion, how: Production, next: Next): Outcome {
  const { task, scope } = state;
  switch (assertion.kind) {
    case "pure":
      task.prover.assume(translate(task, scope, assertion.condition));
      return next(state);
    case "chunk":
      return next(produceChunk(state, assertion, how));
    case "star": {
      const from = (current: State, index: number): Outcome => {
        const part = assertion.parts[index];
        return part ? produce(current, part, how, (after) => () => from(after, index + 1)) : next(current);
      };
      return from(state, 0);
    }
    case "conditional":
      return branch(
        state,
        translate(task, scope, assertion.condition),
        assertion.span,
        (inside) => produce(inside, assertion.whenTrue, how, next),
        (inside) => produce(inside, assertion.whenFalse, how, next),
      );
    case "match":
      return splitCases(state, translate(task, scope, assertion.subject), assertion, (inside, body) =>
        produce(inside, body, how, next),
      );
    case "matches": {
      const value = translate(task, scope, assertion.value);
      if (assertion.pattern.kind === "bind")
        return next(withScope(state, scope.with(assertion.pattern.variable.name, value)));
      const filler = new Filler(task, scope);
      task.prover.assume(task.terms.eq(value, filler.value(assertion.pattern, value.sort, "_")));
      return next(withScope(state, filler.scope));
    }
    case "scaled": {
      const scale = scaleAmount(task, how.scale, translate(task, scope, assertion.factor));
      return produce(state, assertion.body, { ...how, scale }, next);
    }
  }
}

function produceChunk(state: State, assertion: ChunkAssertion, how: Production): State {
  const { task } = state;
  const filler = new Filler(task, state.scope);
  const amount = filler.amount(assertion.amount, how.scale);
  const name = translate(task, filler.scope, assertion.predicate);
  const declaration = predicateOf(name)?.declaration;
  const args = assertion.args.map((pattern, index) => {
    if (pattern.kind === "exact") return translate(task, filler.scope, pattern.value);
    const hint = declaration?.notation?.kind === "field" ? declaration.display : declaration?.params[index]?.name;
    return filler.value(pattern, task.vocabulary.argumentSort(name, index), displayName(hint ?? "_"));
  });
  const depth = how.depth !== "entry" ? how.depth : state.heap.length === 0 ? 0 : undefined;
  return addChunk(withScope(state, filler.scope), { name, amount, args, inputs: inputCount(name, assertion), depth });
}

/** Makes up values for patterns, and collects what they bind. */
class Filler {
  constructor(
    private readonly task: Task,
    public scope: Scope,
  ) {}

  value(pattern: Pattern, sort: Sort, hint: string): Term {
    const { task } = this;
    switch (pattern.kind) {
      case "exact":
        return translate(task, this.scope, pattern.value);
      case "any":
        return task.vocabulary.fresh(hint, sort);
      case "bind":
        return this.bind(pattern.variable.name, sort);
      case "constructor": {
        const symbol = constructorNamed(sort, pattern.name);
        const parts = pattern.args.map((arg, index) => this.value(arg, at(symbol.parameters, index), "_"));
        return task.terms.apply(symbol, parts);
      }
    }
  }

  amount(amount: Amount | undefined, scale: Term): Term {
    const { task } = this;
    switch (amount?.kind) {
      case undefined:
        return scale;
      case "exact":
        return scaleAmount(task, scale, translate(task, this.scope, amount.value));
      case "bind": {
        const share = this.bind(amount.variable.name, Real);
        task.prover.assume(positive(task, share));
        return scaleAmount(task, scale, share);
      }
      case "dummy":
        return freshDummy(task);
    }
  }

  private bind(variable: string, sort: Sort): Term {
    const value = this.task.vocabulary.fresh(displayName(variable), sort);
    this.scope = this.scope.with(variable, value);
    return value;
  }
}
