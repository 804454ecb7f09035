/** Evaluates the expressions of statements, and writes memory. */

import type { Expr, Location, Origin } from "../core/expressions.js";
import { at } from "../prover/term.js";
import type { Term } from "../prover/terms.js";
import { isAutomatic, reach } from "./automation.js";
import { type Blame, type Oracle, quickOracle } from "./decide.js";
import { blameAccess } from "./faults.js";
import { addChunk } from "./heap.js";
import { find, type Wanted, wantedLocation } from "./match.js";
import { branch, type Next, type Outcome } from "./paths.js";
import { lookUp } from "./reads.js";
import { regionOf, update } from "./regions.js";
import { asChunk, covers, listCall, runKind, runsOf } from "./runs.js";
import { type State, withChunks, without } from "./state.js";
import { Translator } from "./translate.js";
import { instantiate } from "./vocabulary.js";
import { type Fetch, worldOf } from "./world.js";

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
  const { task, heap } = state;
  const changeable = heap.chunks.some((chunk) => isAutomatic(chunk) || runKind(task, chunk.name));
  const world = {
    ...worldOf(state, "checked"),
    fetch: changeable || reads.length > 0 ? fetcher(state, reads) : undefined,
  };
  let values: Term[];
  try {
    values = new Translator(task, world).all(exprs, state.scope);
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

function fetcher(state: State, reads: Term[]): Fetch {
  const { terms } = state.task;
  const quick = quickOracle(state.task);
  let position = 0;
  return (name, inputs, guard, blame) => {
    const value = reads[position] ?? lookUp(state, name, inputs, (goal) => quick(terms.implies(guard, goal)));
    if (!value) throw new Unreadable(name, inputs, guard, blame);
    reads[position++] = value;
    return value;
  };
}

export function write(state: State, location: Location, value: Expr, origin: Origin, next: Next): Outcome {
  const { task } = state;
  const name = task.vocabulary.predicate(instantiate(location.predicate, state.scope.types));
  return evaluate(state, [...location.inputs, value], (current, args) => {
    const inputs = args.slice(0, -1);
    const updated = runKind(task, name) === "element" && updateSlice(current, name, args);
    if (updated) return next(updated);
    const wanted = wantedLocation(name, inputs, { kind: "exact", amount: task.whole });
    return reach(
      current,
      wanted,
      blameAccess(location, inputs, origin),
      0,
      (held, sure) => overwrite(held, wanted, args, sure),
      (_, after) => next(after),
    );
  });
}

function overwrite(state: State, wanted: Wanted, args: readonly Term[], sure: Oracle): State | undefined {
  const region = regionOf(state, wanted.name);
  if (region) return update(state, region, args, sure);
  const found = find(state, wanted, sure);
  return (
    found &&
    withChunks(found.rest, [
      { ...found.taken, amount: state.task.whole, args, depth: undefined },
      ...found.rest.heap.chunks,
    ])
  );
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
