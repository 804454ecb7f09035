/** Evaluates expressions in a state, and reads and writes memory. */

import type { Expr, Location, Origin } from "../core/expressions.js";
import { at } from "../prover/term.js";
import type { Term } from "../prover/terms.js";
import { obtain, reach } from "./automation.js";
import { type Blame, type Oracle, quickOracle, require } from "./decide.js";
import { blameAccess } from "./faults.js";
import { addChunk, sameInputs } from "./heap.js";
import { wantedLocation } from "./match.js";
import { branch, type Next, type Outcome } from "./paths.js";
import { asChunk, covers, listCall, runKind, runsOf } from "./runs.js";
import { type State, withHeap, without } from "./state.js";
import { type Demands, Translator } from "./translate.js";
import { instantiate } from "./vocabulary.js";

/** Interrupts an evaluation that reads a location which is not at hand. */
class Unreadable {
  constructor(
    readonly name: Term,
    readonly inputs: readonly Term[],
    readonly guard: Term,
    readonly blame: Blame,
  ) {}
}

/** What an interrupted evaluation has learnt, so that the next attempt gets further: the value of each read so far. */
type Recalled = readonly Term[];

export type Evaluated = (state: State, values: readonly Term[]) => Outcome;

/** Reading may open predicates, which changes the heap and may fork the path; the evaluation then starts again. */
export function evaluate(state: State, exprs: readonly Expr[], next: Evaluated, recalled: Recalled = []): Outcome {
  const reads = [...recalled];
  let values: Term[];
  try {
    values = new Translator(state.task, demandsOn(state, reads)).all(exprs, state.scope);
  } catch (thrown) {
    if (!(thrown instanceof Unreadable)) throw thrown;
    return fetch(state, thrown, (changed, value) => () => evaluate(changed, exprs, next, [...reads, value]));
  }
  return next(state, values);
}

function fetch(state: State, location: Unreadable, next: (state: State, value: Term) => Outcome): Outcome {
  const { name, inputs, guard, blame } = location;
  const wanted = wantedLocation(name, inputs, { kind: "all" });
  const locate = (changed: State, sure: Oracle): Term | undefined => lookUp(changed, name, inputs, sure);
  const { vocabulary } = state.task;
  return branch(
    state,
    guard,
    undefined,
    (inside) => reach(inside, wanted, blame, 0, locate, next),
    (skipped) => next(skipped, vocabulary.fresh("_", vocabulary.argumentSort(name, inputs.length))),
  );
}

function demandsOn(state: State, reads: Term[]): Demands {
  const { terms, prover } = state.task;
  const quick = quickOracle(state.task);
  let position = 0;
  return {
    check: (condition, guard, origin) => require(state, terms.implies(guard, condition), { origin }),
    assume: (fact, guard) => prover.assume(terms.implies(guard, fact)),
    read: (name, inputs, guard, blame) => {
      const value = reads[position] ?? lookUp(state, name, inputs, (goal) => quick(terms.implies(guard, goal)));
      if (!value) throw new Unreadable(name, inputs, guard, blame);
      reads[position++] = value;
      return value;
    },
  };
}

function lookUp(state: State, name: Term, inputs: readonly Term[], sure: Oracle): Term | undefined {
  const { task, heap } = state;
  const named = heap.filter((chunk) => chunk.name === name);
  const chunk =
    named.find(({ args }) => inputs.every((input, index) => input === args[index])) ??
    named.find(({ args }) => sameInputs(task, args, inputs, inputs.length, sure));
  if (chunk || runKind(task, name) !== "element") return chunk?.args[inputs.length];
  const index = at(inputs, 1);
  const run = runsOf(state, name, at(inputs, 0), sure).find((held) => covers(task, held, index, sure));
  if (!run) return undefined;
  const { type, list } = at(run.columns, 0);
  return listCall(task, "nth", type, task.terms.sub(index, run.start), list);
}

export function write(state: State, location: Location, value: Expr, origin: Origin, next: Next): Outcome {
  const { task } = state;
  const name = task.vocabulary.predicate(instantiate(location.predicate, state.scope.types));
  return evaluate(state, [...location.inputs, value], (current, args) => {
    const inputs = args.slice(0, -1);
    const updated = runKind(task, name) === "element" && updateSlice(current, name, args);
    if (updated) return next(updated);
    const wanted = wantedLocation(name, inputs, { kind: "exact", amount: task.whole });
    return obtain(current, wanted, blameAccess(location, inputs, origin), 0, ({ rest, taken }) =>
      next(withHeap(rest, [{ name, amount: task.whole, args, inputs: taken.inputs }, ...rest.heap])),
    );
  });
}

/** Writes an element without taking its slice apart. */
function updateSlice(state: State, name: Term, args: readonly Term[]): State | undefined {
  const { task } = state;
  const { terms } = task;
  const sure = quickOracle(task);
  const index = at(args, 1);
  const run = runsOf(state, name, at(args, 0), sure).find(
    (held) =>
      runKind(task, held.chunk.name) === "slice" &&
      sure(terms.eq(held.amount, task.whole)) &&
      covers(task, held, index, sure),
  );
  if (!run) return undefined;
  const { type, list } = at(run.columns, 0);
  const columns = [{ type, list: listCall(task, "update", type, terms.sub(index, run.start), at(args, 2), list) }];
  return addChunk(without(state, run.chunk), asChunk(task, { ...run, columns }));
}
