/** Produces an assertion: assumes its facts and adds its chunks. */

import type { Amount, Assertion, ChunkAssertion, Pattern } from "../core/assertions.js";
import { displayName } from "../core/types.js";
import { Real, type Sort } from "../prover/sorts.js";
import { at } from "../prover/term.js";
import type { Term } from "../prover/terms.js";
import { showLocation, showTerm } from "./display.js";
import { addChunk, freshDummy, positive, scaleAmount } from "./heap.js";
import { inputCount } from "./match.js";
import { type Optional, optionalChunk } from "./optional.js";
import { branch, type Next, type Outcome, splitCases } from "./paths.js";
import { produceEach } from "./quantified.js";
import type { Scope } from "./scope.js";
import { bind, type State, type Task, withScope } from "./state.js";
import type { Translator } from "./translate.js";
import { type View, valueAt } from "./views.js";
import { constructorNamed, predicateOf } from "./vocabulary.js";
import { checkSides } from "./wands.js";
import { translatorFor, type WellDefined } from "./world.js";

export interface Production {
  /** Multiplies every amount. */
  readonly scale: Term;
  readonly wellDefined: WellDefined;
  /** The `depth` of the new chunks. "entry" gives 0 to the first chunk of a precondition and none to the others. */
  readonly depth?: number | "entry" | undefined;
  /** The values of the new chunks, where a snapshot has them. Otherwise they are fresh. */
  readonly values?: View | undefined;
}

export function produce(state: State, assertion: Assertion, how: Production, next: Next): Outcome {
  const { task, scope } = state;
  const translator = translatorFor(state, how.wellDefined);
  switch (assertion.kind) {
    case "pure":
      task.prover.assume(translator.term(assertion.condition, scope));
      return next(state);
    case "chunk":
      if (how.wellDefined === "checked") checkSides(state, assertion);
      return next(produceChunk(state, translator, assertion, how));
    case "each":
      return next(produceEach(state, translator, assertion, how));
    case "polar":
      return produce(state, assertion.whenProduced, how, next);
    case "star": {
      const from = (current: State, index: number): Outcome => {
        const part = assertion.parts[index];
        return part ? produce(current, part, how, (after) => () => from(after, index + 1)) : next(current);
      };
      return from(state, 0);
    }
    case "conditional": {
      const condition = translator.term(assertion.condition, scope);
      const optional = optionalChunk(state, translator, assertion, condition);
      if (optional) return next(produceOptional(state, translator, optional, condition, how));
      return branch(
        state,
        condition,
        assertion.span,
        (inside) => produce(inside, assertion.whenTrue, how, next),
        (inside) => produce(inside, assertion.whenFalse, how, next),
      );
    }
    case "match":
      return splitCases(state, translator.term(assertion.subject, scope), assertion, (inside, body) =>
        produce(inside, body, how, next),
      );
    case "matches": {
      const { pattern } = assertion;
      const value = translator.term(assertion.value, scope);
      if (pattern.kind === "bind") return next(bind(state, pattern.variable.name, value));
      const filler = new Filler(task, translator, scope);
      task.prover.assume(task.terms.eq(value, filler.value(pattern, value.sort, "_")));
      return next(withScope(state, filler.scope));
    }
    case "scaled": {
      const scale = scaleAmount(task, how.scale, translator.term(assertion.factor, scope));
      task.prover.assume(positive(task, scale));
      return produce(state, assertion.body, { ...how, scale }, next);
    }
  }
}

function produceChunk(state: State, translator: Translator, assertion: ChunkAssertion, how: Production): State {
  const { task } = state;
  const filler = new Filler(task, translator, state.scope);
  const amount = filler.amount(assertion.amount, how.scale);
  const name = translator.term(assertion.predicate, filler.scope);
  const args: Term[] = [];
  for (const [index, pattern] of assertion.args.entries()) {
    if (pattern.kind === "exact") args.push(translator.term(pattern.value, filler.scope));
    else if (how.values) args.push(valueAt(translator.within({ view: how.values }), name, args));
    else args.push(filler.value(pattern, task.vocabulary.argumentSort(name, index), nameForOutput(name, args)));
  }
  const depth = how.depth !== "entry" ? how.depth : state.heap.chunks.length === 0 ? 0 : undefined;
  return addChunk(withScope(state, filler.scope), { name, amount, args, inputs: inputCount(name, assertion), depth });
}

function produceOptional(
  state: State,
  translator: Translator,
  { name, inputs }: Optional,
  when: Term,
  how: Production,
): State {
  const { vocabulary } = state.task;
  const { values: view, scale: amount } = how;
  const snapshot = view
    ? translator.under(when, () => valueAt(translator.within({ view }), name, inputs))
    : vocabulary.fresh("snapshot", vocabulary.argumentSort(name, inputs.length));
  return addChunk(state, { name, amount, args: [...inputs, snapshot], inputs: inputs.length, when });
}

/** An unnamed value is called after its location, or else after its parameter. */
function nameForOutput(name: Term, earlier: readonly Term[]): string {
  const declaration = predicateOf(name)?.declaration;
  if (declaration?.notation && declaration.memory && earlier.length === declaration.inputs) {
    return showLocation(name, earlier.map(showTerm));
  }
  return displayName(declaration?.params[earlier.length]?.name ?? "_");
}

/** Makes up values for patterns, and collects what they bind. */
class Filler {
  constructor(
    private readonly task: Task,
    private readonly translator: Translator,
    public scope: Scope,
  ) {}

  value(pattern: Pattern, sort: Sort, hint: string): Term {
    const { task } = this;
    switch (pattern.kind) {
      case "exact":
        return this.translator.term(pattern.value, this.scope);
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
        return scaleAmount(task, scale, this.translator.term(amount.value, this.scope));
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
