/** Consumes an assertion: proves its facts and takes its chunks. */

import type { Assertion, ChunkAssertion } from "../core/assertions.js";
import type { Origin } from "../core/expressions.js";
import type { Term } from "../prover/terms.js";
import { obtain } from "./automation.js";
import { type Blame, quickOracle, require } from "./decide.js";
import { consolidate, freshDummy, positive } from "./heap.js";
import { amountHole, bindAll, newUnifier, type Share, scaleShare, templates, unify, wantedBy } from "./match.js";
import { findOptional, optionalChunk } from "./optional.js";
import { branch, DONE, type Outcome, splitCases } from "./paths.js";
import { consumeEach } from "./quantified.js";
import { bind, type Chunk, type State, withChunks, withScope } from "./state.js";
import type { Translator } from "./translate.js";
import { translatorFor, type WellDefined } from "./world.js";

export interface Consumption {
  readonly origin: Origin;
  /** Multiplies every amount. With "dummy", any share of each chunk will do. */
  readonly scale: Share;
  /** How many automatic steps have led here. */
  readonly steps: number;
  /** The heap that expressions read: the one from before anything was taken. */
  readonly before: Pick<State, "heap" | "lender">;
  readonly wellDefined: WellDefined;
}

/** Gets the state without the chunks, and the chunks in the order of taking. */
export type Consumed = (state: State, taken: readonly Chunk[]) => Outcome;

export function wholly(before: State, origin: Origin, wellDefined: WellDefined = "checked"): Consumption {
  return { origin, scale: { kind: "exact", amount: before.task.whole }, steps: 0, before, wellDefined };
}

function translatorBefore(state: State, { before: { heap, lender }, wellDefined }: Consumption): Translator {
  return translatorFor({ ...state, heap, lender }, wellDefined, state.heap);
}

export function consume(state: State, assertion: Assertion, how: Consumption, next: Consumed): Outcome {
  const { task, scope } = state;
  const translator = translatorBefore(state, how);
  switch (assertion.kind) {
    case "pure": {
      const { condition, span } = assertion;
      const fact = translator.term(condition, scope);
      require(state, fact, { origin: how.origin, clause: span }, condition);
      // What was proved is a stepping stone for later goals, and its terms set off auto lemmas.
      task.prover.assume(fact);
      return next(state, []);
    }
    case "chunk":
      return consumeChunk(state, assertion, how, (rest, chunk) => next(rest, [chunk]));
    case "each": {
      const rest = consumeEach(state, translator, assertion, how);
      return rest ? next(rest, []) : DONE;
    }
    case "polar":
      return consume(state, assertion.whenConsumed, how, next);
    case "star": {
      const from = (current: State, index: number, taken: readonly Chunk[]): Outcome => {
        const part = assertion.parts[index];
        if (!part) return next(current, taken);
        return consume(current, part, how, (rest, more) => () => from(rest, index + 1, [...taken, ...more]));
      };
      return from(state, 0, []);
    }
    case "conditional": {
      const condition = translator.term(assertion.condition, scope);
      const optional = optionalChunk(state, translator, assertion, condition);
      const found = optional && findOptional(state, optional, how.scale);
      if (found) return next(found.rest, [found.taken]);
      return branch(
        state,
        condition,
        assertion.span,
        (inside) => consume(inside, assertion.whenTrue, how, next),
        (inside) => consume(inside, assertion.whenFalse, how, next),
      );
    }
    case "match":
      return splitCases(state, translator.term(assertion.subject, scope), assertion, (inside, body) =>
        consume(inside, body, how, next),
      );
    case "matches": {
      const value = translator.term(assertion.value, scope);
      const unifier = newUnifier();
      for (const template of templates(translator, scope, [assertion.pattern], () => value.sort).args) {
        unify(task, template, value, unifier);
      }
      require(state, task.terms.all(unifier.conditions), { origin: how.origin, clause: assertion.span });
      return next(withScope(state, bindAll(scope, unifier)), []);
    }
    case "scaled": {
      const factor = translator.term(assertion.factor, scope);
      require(state, positive(task, factor), { origin: how.origin });
      return consume(state, assertion.body, { ...how, scale: scaleShare(task, how.scale, factor) }, next);
    }
  }
}

export function consumeChunk(
  state: State,
  assertion: ChunkAssertion,
  how: Consumption,
  next: (rest: State, taken: Chunk) => Outcome,
): Outcome {
  const { task } = state;
  const { amount } = assertion;
  const blame: Blame = { origin: how.origin, clause: assertion.span };
  const variable = amount?.kind === "bind" ? amount.variable.name : undefined;
  const scope = variable === undefined ? state.scope : state.scope.with(variable, amountHole(task, variable));
  const translator = translatorBefore(state, how);
  const wanted = wantedBy(translator, scope, assertion, shareOf(state, translator, assertion, how.scale, blame));
  // A pattern binds all that is held, so an exact and a leaked share are added up first.
  const isPart = ({ amount }: Chunk): boolean => amount !== task.whole;
  const gathered = variable === undefined ? undefined : consolidate(state, wanted.name, quickOracle(task), isPart);
  return obtain(gathered ?? state, wanted, blame, how.steps, ({ rest, taken, unifier }) => {
    let after = withScope(rest, bindAll(state.scope, unifier));
    let outputs = task.terms.all(unifier.conditions);
    if (variable !== undefined) {
      const share = unscaled(after, taken.amount, how.scale);
      outputs = task.terms.substitute(outputs, new Map([[scope.get(variable), share]]));
      after = bind(after, variable, share);
    }
    require(withChunks(rest, [taken, ...rest.heap.chunks]), outputs, blame);
    return next(after, taken);
  });
}

function shareOf(state: State, translator: Translator, { amount }: ChunkAssertion, scale: Share, blame: Blame): Share {
  switch (amount?.kind) {
    case undefined:
      return scale;
    case "exact": {
      const factor = translator.term(amount.value, state.scope);
      require(state, positive(state.task, factor), blame, amount.value);
      return scaleShare(state.task, scale, factor);
    }
    case "bind":
      return scale.kind === "dummy" ? scale : { kind: "all" };
    case "dummy":
      return amount;
  }
}

/** The coefficient that, under the scale, comes to this amount. */
function unscaled({ task }: State, amount: Term, scale: Share): Term {
  if (scale.kind === "all") return amount;
  return scale.kind === "exact" ? task.terms.divide(amount, scale.amount) : freshDummy(task);
}
