/** The automatic steps for arrays: takes an element out of a slice, and makes the slice that is asked for. */

import { at } from "../prover/term.js";
import type { Term } from "../prover/terms.js";
import { type Need, obtain, type Step } from "./automation.js";
import { quickOracle } from "./decide.js";
import { addChunk, sameInputs } from "./heap.js";
import { divide, type Share, wantedLocation } from "./match.js";
import { bodyFor, unfold } from "./predicates.js";
import {
  asChunk,
  behead,
  covers,
  cut,
  type HeldRun,
  join,
  lengthOf,
  listCall,
  type Run,
  runKind,
  runName,
  runsOf,
  singleton,
  successor,
} from "./runs.js";
import { type State, type Task, without } from "./state.js";
import { predicateOf } from "./vocabulary.js";

/** The array that a chunk is a run of, if it is one. */
export function arrayOf(task: Task, name: Term, args: readonly Term[]): Term | undefined {
  return runKind(task, name) && args[0];
}

export function sliceStep(need: Need): Step | undefined {
  const { state, wanted, inputs, sure } = need;
  const { task } = state;
  const kind = runKind(task, wanted.name);
  if (!kind) return undefined;
  const runs = runsOf(state, wanted.name, at(inputs, 0), sure).filter(({ amount }) => suffices(need, amount));
  if (kind === "element") return elementStep(need, runs);
  const fitting = runs.filter(({ deep, chunk, extra }) =>
    kind === "deep" ? chunk.name === wanted.name && sameInputs(task, extra, inputs.slice(3), 2, sure) : !deep,
  );
  return (
    emptyStep(need, kind === "deep") ??
    assembleStep(need, fitting) ??
    (kind === "deep" ? deepenStep(need, runs, fitting) : undefined)
  );
}

function suffices({ state, wanted, sure }: Need, amount: Term): boolean {
  return wanted.share.kind !== "exact" || divide(state.task, amount, wanted.share, sure) !== undefined;
}

function addRuns(state: State, runs: readonly (Run | undefined)[]): State {
  return runs.reduce((current, run) => (run ? addChunk(current, asChunk(state.task, run)) : current), state);
}

function elementStep({ state, wanted, inputs, sure }: Need, runs: readonly HeldRun[]): Step | undefined {
  const { task } = state;
  const index = at(inputs, 1);
  const run = runs.find((held) => held.chunk.name !== wanted.name && covers(task, held, index, sure));
  if (!run) return undefined;
  return (next) => {
    const quick = quickOracle(task);
    const { before, after = run } = cut(task, run, index, quick);
    const { heads, tail } = behead(task, after);
    const { amount } = run;
    // An empty plain slice is kept for the facts that it brings: its list has no entries.
    const spent = run.deep && quick(task.terms.eq(tail.start, tail.end));
    if (spent) assumeEmpty(task, tail);
    const rest = addRuns(without(state, run.chunk), [before, spent ? undefined : tail]);
    const args = [run.array, index, at(heads, 0)];
    const withElement = addChunk(rest, { name: wanted.name, amount, args, inputs: wanted.inputs });
    if (!run.deep) return next(withElement);
    const chunk = { name: at(run.extra, 0), amount, args: [at(run.extra, 1), ...heads], inputs: 2 };
    const body = bodyFor(task, chunk.name, chunk.args, quick);
    return body ? unfold(withElement, chunk, body, next) : next(addChunk(withElement, chunk));
  };
}

function assumeEmpty(task: Task, { columns }: Run): void {
  for (const { type, list } of columns) task.prover.assume(task.terms.eq(list, listCall(task, "nil", type)));
}

/** An empty slice costs nothing, but like any slice it says that the array exists and that its bounds lie in it. */
function emptyStep({ state, wanted, inputs, sure }: Need, deep: boolean): Step | undefined {
  const { task } = state;
  const { terms } = task;
  const [array, start, end] = [at(inputs, 0), at(inputs, 1), at(inputs, 2)];
  const exists = terms.not(terms.eq(array, task.vocabulary.null));
  const conditions = [
    terms.eq(start, end),
    exists,
    terms.le(terms.int(0), start),
    terms.le(start, lengthOf(task, array)),
  ];
  if (!conditions.every(sure)) return undefined;
  const typeArgs = predicateOf(wanted.name)?.typeArgs ?? [];
  const types = deep ? [at(typeArgs, 0), at(typeArgs, 2)] : typeArgs;
  const columns = types.map((type) => ({ type, list: listCall(task, "nil", type) }));
  const amount = wanted.share.kind === "exact" ? wanted.share.amount : task.whole;
  return (next) =>
    next(addRuns(state, [{ deep, typeArgs, amount, array, start, end, extra: inputs.slice(3), columns }]));
}

/** Adjacent runs of one amount, from one that reaches `start`. They stop at one that reaches `end`, or at a gap. */
function chains(need: Need, runs: readonly HeldRun[]): HeldRun[][] {
  const { state, inputs, sure } = need;
  const { terms } = state.task;
  const start = at(inputs, 1);
  const firsts = runs.filter((run) => sure(terms.le(run.start, start)) && sure(terms.le(start, run.end)));
  return firsts.map((first) => {
    const chain = [first];
    while (!reachesEnd(need, chain)) {
      const { end } = at(chain, chain.length - 1);
      const following = runs
        .filter((run) => !chain.includes(run) && sure(terms.eq(run.start, end)))
        .find((run) => sure(terms.eq(run.amount, first.amount)));
      if (!following) break;
      chain.push(following);
    }
    return chain;
  });
}

function reachesEnd({ state, inputs, sure }: Need, chain: readonly Run[]): boolean {
  return sure(state.task.terms.le(at(inputs, 2), at(chain, chain.length - 1).end));
}

function assembleStep(need: Need, runs: readonly HeldRun[]): Step | undefined {
  const { state, inputs, sure } = need;
  const { task } = state;
  const { terms } = task;
  const [start, end] = [at(inputs, 1), at(inputs, 2)];
  if (!sure(terms.le(start, end))) return undefined;
  const [chain] = chains(need, runs)
    .filter((candidate) => reachesEnd(need, candidate))
    .sort((a, b) => a.length - b.length);
  if (!chain) return undefined;
  const endsInLast = chain.length === 1 || sure(terms.le(at(chain, chain.length - 1).start, end));
  return (next) => {
    const quick = quickOracle(task);
    const { before, after: first } = cut(task, at(chain, 0), start, quick);
    const pieces = [...(first ? [first] : []), ...chain.slice(1)];
    // Where the end may lie in any of the pieces, they are joined before they are cut.
    const final = endsInLast ? pieces.pop() : joinAll(task, pieces.splice(0));
    const { before: last, after } = final ? cut(task, final, end, quick) : {};
    const joined = joinAll(task, last ? [...pieces, last] : pieces) ?? emptyLike(task, at(chain, 0));
    const rest = without(state, ...chain.map(({ chunk }) => chunk));
    return next(addRuns(rest, [after, before, { ...joined, start, end }]));
  };
}

function joinAll(task: Task, runs: readonly Run[]): Run | undefined {
  return runs.length > 0 ? runs.reduceRight((rest, run) => join(task, run, rest)) : undefined;
}

function emptyLike(task: Task, run: Run): Run {
  return { ...run, columns: run.columns.map(({ type }) => ({ type, list: listCall(task, "nil", type) })) };
}

/** Fills a gap between deep slices with one element that is held by itself or in a plain slice. */
function deepenStep(need: Need, runs: readonly HeldRun[], deepRuns: readonly HeldRun[]): Step | undefined {
  const { state, wanted, inputs, sure, blame, steps } = need;
  const { task } = state;
  const [array, extra] = [at(inputs, 0), inputs.slice(3)];
  const gaps = [...chains(need, deepRuns).map((chain) => at(chain, chain.length - 1).end), at(inputs, 1)];
  for (const start of gaps.filter((gap) => sure(task.terms.lt(gap, at(inputs, 2))))) {
    const source = runs.find((run) => !run.deep && covers(task, run, start, sure));
    if (!source) continue;
    const typeArgs = predicateOf(wanted.name)?.typeArgs ?? [];
    const { amount } = source;
    const share: Share = { kind: "exact", amount };
    const element = wantedLocation(runName(task, "element", typeArgs.slice(0, 1)), [array, start], share);
    return (next) =>
      obtain(state, element, blame, steps, ({ rest, taken }) => {
        const item = at(taken.args, 2);
        return obtain(rest, wantedLocation(at(extra, 0), [at(extra, 1), item], share), blame, steps, (found) => {
          const columns = [
            singleton(task, at(typeArgs, 0), item),
            singleton(task, at(typeArgs, 2), at(found.taken.args, 2)),
          ];
          const end = successor(task, start);
          return next(addRuns(found.rest, [{ deep: true, typeArgs, amount, array, start, end, extra, columns }]));
        });
      });
  }
  return undefined;
}
