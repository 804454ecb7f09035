/** Explores the tree of paths depth first. Rules return what remains to be done, so no path deepens the call stack. */

import type { Case, Match } from "../core/expressions.js";
import { displayName } from "../core/types.js";
import type { Prover } from "../prover/prover.js";
import type { Constructor } from "../prover/sorts.js";
import { at } from "../prover/term.js";
import type { Term } from "../prover/terms.js";
import type { Span } from "../source/span.js";
import { type State, type Task, withScope } from "./state.js";
import { constructorName, constructorsOf } from "./vocabulary.js";

/** The rest of a path: nothing, one more step, or a fork. A failure is thrown. */
export type Outcome = undefined | (() => Outcome) | readonly Alternative[];
export type Next = (state: State) => Outcome;

export interface Alternative {
  readonly assuming?: Term;
  readonly proceed: () => Outcome;
}

export const DONE: Outcome = undefined;

/** `recover` may accept what a path has thrown, which then ends that path alone. */
export function explore(prover: Prover, start: Outcome, recover: (thrown: unknown) => boolean = () => false): void {
  // The untried alternatives of each open fork, last first. Each fork holds one level of the prover.
  const forks: Alternative[][] = [];
  let outcome = start;
  for (;;) {
    try {
      while (typeof outcome === "function") outcome = outcome();
    } catch (thrown) {
      outcome = DONE;
      if (!recover(thrown)) {
        while (forks.pop()) prover.pop();
        throw thrown;
      }
    }
    if (typeof outcome === "object" && outcome.length > 0) forks.push(outcome.toReversed());
    else if (forks.length > 0) prover.pop();
    const untried = forks.at(-1);
    const alternative = untried?.pop();
    if (!untried || !alternative) return;
    // The last alternative needs no level of its own: nothing follows it that must not see its assumptions.
    if (untried.length > 0) prover.push();
    else forks.pop();
    if (alternative.assuming) prover.assume(alternative.assuming);
    outcome = prover.refuted() ? DONE : alternative.proceed;
  }
}

/** Explores some paths under an assumption, and then forgets all that they assumed. */
export function aside({ prover }: Task, assuming: Term, proceed: () => Outcome): void {
  prover.push();
  try {
    explore(prover, [{ assuming, proceed }]);
  } finally {
    prover.pop();
  }
}

function alternative(state: State, condition: Term, span: Span | undefined, outcome: string, next: Next): Alternative {
  const branches = { condition, taken: span && { span, outcome }, earlier: state.branches };
  return { assuming: condition, proceed: () => next({ ...state, branches }) };
}

export function branch(
  state: State,
  condition: Term,
  span: Span | undefined,
  whenTrue: Next,
  whenFalse: Next,
): Outcome {
  if (condition.kind === "bool") return () => (condition.value ? whenTrue : whenFalse)(state);
  return [
    alternative(state, condition, span, "true", whenTrue),
    alternative(state, state.task.terms.not(condition), span, "false", whenFalse),
  ];
}

/** The arm of a match that handles a constructor. */
export function armFor<Body>(match: Match<Body>, symbol: Constructor): Omit<Case<Body>, "constructorName"> {
  const name = constructorName(symbol);
  const arm = match.cases.find((candidate) => candidate.constructorName === name);
  if (arm) return arm;
  if (match.otherwise === undefined) throw new Error(`a match lacks the case ${name}`);
  return { variables: [], body: match.otherwise };
}

/** One path for each constructor that may have built the subject. */
export function splitCases<Body>(
  state: State,
  subject: Term,
  match: Match<Body>,
  next: (state: State, body: Body) => Outcome,
): Outcome {
  const { terms, vocabulary } = state.task;
  if (subject.kind === "apply" && subject.symbol.kind === "constructor") {
    const { variables, body } = armFor(match, subject.symbol);
    return () => next(withScope(state, state.scope.withAll(variables, subject.args)), body);
  }
  return constructorsOf(subject.sort).map((symbol) => {
    const { variables, body } = armFor(match, symbol);
    const parts = symbol.parameters.map((sort, index) =>
      vocabulary.fresh(variables.length > 0 ? displayName(at(variables, index).name) : "_", sort),
    );
    const inside = withScope(state, state.scope.withAll(variables, parts));
    const condition = terms.eq(subject, terms.apply(symbol, parts));
    return alternative(inside, condition, match.span, symbol.name, (noted) => next(noted, body));
  });
}
