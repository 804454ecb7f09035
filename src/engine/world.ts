/** What an expression is evaluated against: a heap to read, a state to prove things in, and a place for facts. */

import type { Term } from "../prover/terms.js";
import { type Blame, type Oracle, quickOracle } from "./decide.js";
import type { Heap, Logic, State } from "./state.js";
import { Translator } from "./translate.js";
import { heapView, type View } from "./views.js";

/** Whether to prove an expression's reads and other demands here, or to rely on a check of its declaration. */
export type WellDefined = "checked" | "trusted";

/** Reads a location for a statement, which may first change the heap to get at it. */
export type Fetch = (name: Term, inputs: readonly Term[], guard: Term, blame: Blame) => Term;

export interface World {
  readonly view: View;
  /** Takes a fact that the evaluation brings to light. */
  readonly assume: (fact: Term, trigger?: Term) => void;
  /** The state whose heap is being read. Axioms have none. */
  readonly state?: State | undefined;
  /** That state, if demands are to be proved. Every term is then ground. */
  readonly checking?: State | undefined;
  /** The heap whose amounts `held` reports. */
  readonly amounts?: Heap | undefined;
  readonly sure?: Oracle | undefined;
  readonly fetch?: Fetch | undefined;
  /** The functions whose calls must not unfold. */
  readonly cycle?: readonly string[] | undefined;
}

export const NOWHERE: World = { view: { cells: () => [] }, assume: () => {} };

export function worldOf(state: State, wellDefined: WellDefined, amounts: Heap = state.heap): World {
  const { task } = state;
  return {
    view: heapView(state),
    assume: (fact) => {
      if (fact.free.length === 0) task.prover.assume(fact);
    },
    state,
    checking: wellDefined === "checked" ? state : undefined,
    amounts,
    sure: quickOracle(task),
  };
}

export function translatorFor(state: State, wellDefined: WellDefined, amounts?: Heap): Translator {
  return new Translator(state.task, worldOf(state, wellDefined, amounts));
}

/** Builds a formula of an axiom, conjoined with the facts that came to light. */
export function withFacts(logic: Logic, world: Partial<World>, build: (translator: Translator) => Term): Term {
  const facts: Term[] = [];
  const formula = build(new Translator(logic, { ...NOWHERE, ...world, assume: (fact) => facts.push(fact) }));
  return logic.terms.all([...facts, formula]);
}
