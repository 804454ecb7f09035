/** Asks the prover, and words a failure when the answer is no. */

import type { Expr, Origin } from "../core/expressions.js";
import { displayName } from "../core/types.js";
import { expressionsIn } from "../core/walk.js";
import type { Patience } from "../prover/prover.js";
import type { Term } from "../prover/terms.js";
import type { Span } from "../source/span.js";
import { describeHeap, showTerm } from "./display.js";
import { equateOutputs } from "./heap.js";
import type { BranchTaken, Failure } from "./results.js";
import type { State, Task } from "./state.js";

export class ProofFailure extends Error {
  constructor(readonly failure: Failure) {
    super(failure.origin.message);
  }
}

export interface Blame {
  readonly origin: Origin;
  readonly clause?: Span | undefined;
  /** Looks for a deeper cause, once the failure is certain. */
  readonly cause?: ((state: State) => Origin | undefined) | undefined;
}

/** Answers "surely", or "don't know". */
export type Oracle = (goal: Term) => boolean;

export function quickOracle({ prover }: Task): Oracle {
  return (goal) => (goal.kind === "bool" ? goal.value : prover.quickly(goal));
}

/**
 * Tries a search with ever stronger oracles, so that the common case is cheap and nothing is given up on before Z3 has
 * had it. The result is undefined if the path turns out to be infeasible.
 */
export function search<Found>(
  state: State,
  attempt: (sure: Oracle) => Found | undefined,
  blame: Blame,
  needed: () => Failure["needed"],
): Found | undefined {
  const { prover, terms } = state.task;
  let undecided = false;
  const fast =
    (patience: Patience): Oracle =>
    (goal) =>
      goal.kind === "bool" ? goal.value : prover.thoroughly(goal, patience);
  const complete: Oracle = (goal) => {
    const verdict = prover.proves(goal);
    undecided ||= verdict === "unknown";
    return verdict === "proved";
  };
  const cheap = attempt(quickOracle(state.task));
  if (cheap !== undefined) return cheap;
  equateOutputs(state);
  // Among the axioms of regions, a hunt for a contradiction is long and seldom ends in one, so there it comes last.
  const hunts = state.heap.regions.length === 0;
  for (const patience of ["little", "full"] as const) {
    if (patience === "full" && prover.isHard()) break;
    if (hunts && prover.thoroughly(terms.false, patience)) return undefined;
    const found = attempt(fast(patience));
    if (found !== undefined) return found;
  }
  if (hunts && complete(terms.false)) return undefined;
  const dearest = attempt((goal) => (goal.kind === "bool" ? goal.value : complete(goal)));
  if (dearest !== undefined || (!hunts && complete(terms.false))) return dearest;
  return fail(state, blame, undecided ? "undecided" : "missing", needed());
}

/** Proves a goal, or fails on the first conjunct of it that does not follow. `source` is what it was evaluated from. */
export function require(state: State, goal: Term, blame: Blame, source?: Expr): void {
  const { prover, terms } = state.task;
  if (goal === terms.true) return;
  if (goal.kind === "and") {
    for (const part of goal.args) require(state, part, blame, source);
    return;
  }
  if (prover.quickly(goal)) return;
  equateOutputs(state);
  const verdict = prover.proves(goal);
  if (verdict !== "proved")
    fail(state, blame, verdict === "unknown" ? "undecided" : "unproved", showTerm(goal), source);
}

/** Fails, unless no execution takes this path. */
export function requireInfeasible(state: State, blame: Blame, needed: string): void {
  const { prover, terms } = state.task;
  if (prover.proves(terms.false) !== "proved") fail(state, blame, "unproved", needed);
}

function fail(
  state: State,
  { origin, clause, cause }: Blame,
  reason: Failure["reason"],
  needed: Failure["needed"],
  source?: Expr,
): never {
  const branches: BranchTaken[] = [];
  for (let fork = state.branches; fork; fork = fork.earlier) if (fork.taken) branches.push(fork.taken);
  throw new ProofFailure({
    origin: cause?.(state) ?? origin,
    reason,
    ...(clause && { clause }),
    needed,
    held: describeHeap(state.task, state.heap),
    values: source ? valuesIn(state, source) : [],
    branches: branches.reverse(),
  });
}

function valuesIn({ scope }: State, expr: Expr): Failure["values"] {
  const variables = new Set(expressionsIn(expr).flatMap((part) => (part.kind === "variable" ? [part.name] : [])));
  return [...variables].flatMap((variable) => {
    const term = scope.find(variable);
    const name = displayName(variable);
    return term && name !== "" && name !== showTerm(term) ? [{ name, value: showTerm(term) }] : [];
  });
}
