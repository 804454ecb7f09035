/** Sees the chunks of an array, be they elements, slices or deep slices, as runs that can be cut and put together. */

import type { Slices } from "../core/declarations.js";
import type { Type } from "../core/types.js";
import { at } from "../prover/term.js";
import type { Term } from "../prover/terms.js";
import type { Oracle } from "./decide.js";
import { inputCount } from "./match.js";
import type { Chunk, State, Task } from "./state.js";
import { predicateOf } from "./vocabulary.js";

export type RunKind = "element" | "slice" | "deep";

/** A list with one entry for each index of a run. */
export interface Column {
  readonly type: Type;
  readonly list: Term;
}

export interface Run {
  readonly deep: boolean;
  readonly typeArgs: readonly Type[];
  readonly amount: Term;
  readonly array: Term;
  readonly start: Term;
  readonly end: Term;
  /** A deep slice's predicate and its extra argument. */
  readonly extra: readonly Term[];
  /** The elements, and for a deep slice their values too. */
  readonly columns: readonly Column[];
}

export interface HeldRun extends Run {
  readonly chunk: Chunk;
}

export function runKind({ program }: Task, name: Term): RunKind | undefined {
  const predicate = predicateOf(name)?.declaration.name;
  return (["element", "slice", "deep"] as const).find((kind) => predicate && program.slices?.[kind] === predicate);
}

function slicesOf({ program }: Task): Slices {
  if (!program.slices) throw new Error("the program has no slices");
  return program.slices;
}

export function listCall(task: Task, name: keyof Slices["list"], type: Type, ...args: readonly Term[]): Term {
  return task.vocabulary.call({ name: slicesOf(task).list[name], typeArgs: [type] }, args);
}

export function singleton(task: Task, type: Type, value: Term): Column {
  return { type, list: listCall(task, "cons", type, value, listCall(task, "nil", type)) };
}

export function lengthOf(task: Task, array: Term): Term {
  return task.vocabulary.call({ name: slicesOf(task).arrayLength, typeArgs: [] }, [array]);
}

export function successor({ terms }: Task, index: Term): Term {
  return terms.add(index, terms.int(1));
}

/** The runs in the heap that are surely of the array that the named chunk is of. */
export function runsOf({ task, heap }: State, name: Term, array: Term, sure: Oracle): HeldRun[] {
  const { vocabulary, terms } = task;
  const elementSort = (of: Term): unknown => vocabulary.sort(at(predicateOf(of)?.typeArgs ?? [], 0));
  return heap.chunks.flatMap((chunk) => {
    const kind = runKind(task, chunk.name);
    const related = kind && elementSort(chunk.name) === elementSort(name) && sure(terms.eq(at(chunk.args, 0), array));
    return related ? [asRun(task, kind, chunk)] : [];
  });
}

function asRun(task: Task, kind: RunKind, chunk: Chunk): HeldRun {
  const { name, amount, args } = chunk;
  const typeArgs = predicateOf(name)?.typeArgs ?? [];
  const start = at(args, 1);
  const common = { chunk, deep: kind === "deep", typeArgs, amount, array: at(args, 0), start };
  const column = (type: number, arg: number): Column => ({ type: at(typeArgs, type), list: at(args, arg) });
  switch (kind) {
    case "element":
      return {
        ...common,
        end: successor(task, start),
        extra: [],
        columns: [singleton(task, at(typeArgs, 0), at(args, 2))],
      };
    case "slice":
      return { ...common, end: at(args, 2), extra: [], columns: [column(0, 3)] };
    case "deep":
      return { ...common, end: at(args, 2), extra: args.slice(3, 5), columns: [column(0, 5), column(2, 6)] };
  }
}

export function runName(task: Task, kind: RunKind, typeArgs: readonly Type[]): Term {
  return task.vocabulary.predicate({ name: slicesOf(task)[kind], typeArgs });
}

export function asChunk(task: Task, { deep, typeArgs, amount, array, start, end, extra, columns }: Run): Chunk {
  const name = runName(task, deep ? "deep" : "slice", typeArgs);
  const args = [array, start, end, ...extra, ...columns.map(({ list }) => list)];
  return { name, amount, args, inputs: inputCount(name) };
}

export function covers({ terms }: Task, { start, end }: Run, index: Term, sure: Oracle): boolean {
  return sure(terms.le(start, index)) && sure(terms.lt(index, end));
}

/** The parts of a run before and from an index, which must lie within it or at its ends. A surely empty one is left out. */
export function cut(task: Task, run: Run, index: Term, sure: Oracle): { before?: Run; after?: Run } {
  const { terms } = task;
  if (sure(terms.eq(run.start, index))) return { after: run };
  if (sure(terms.eq(run.end, index))) return { before: run };
  const count = terms.sub(index, run.start);
  const [front, back] = (["take", "drop"] as const).map((part) =>
    run.columns.map(({ type, list }) => ({ type, list: listCall(task, part, type, count, list) })),
  );
  const before = { ...run, end: index, columns: front ?? [] };
  const after = { ...run, start: index, columns: back ?? [] };
  for (const [position, { list }] of join(task, before, after).columns.entries()) {
    task.prover.assume(terms.eq(at(run.columns, position).list, list));
  }
  return { before, after };
}

/** Two adjacent runs of one amount as one. */
export function join(task: Task, first: Run, second: Run): Run {
  const columns = first.columns.map(({ type, list }, position) => ({
    type,
    list: listCall(task, "append", type, list, at(second.columns, position).list),
  }));
  return { ...first, end: second.end, columns };
}

/** Names the first entry of each column of a run that is not empty. */
export function behead(task: Task, run: Run): { heads: Term[]; tail: Run } {
  const { vocabulary, terms } = task;
  const split = run.columns.map(({ type, list }) => {
    const head = vocabulary.fresh("element", vocabulary.sort(type));
    const rest = vocabulary.fresh("elements", list.sort);
    task.prover.assume(terms.eq(list, listCall(task, "cons", type, head, rest)));
    return { head, column: { type, list: rest } };
  });
  const tail = { ...run, start: successor(task, run.start), columns: split.map(({ column }) => column) };
  return { heads: split.map(({ head }) => head), tail };
}
