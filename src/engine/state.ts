/** The symbolic state. Its path condition lives in the prover. */

import type { Procedure, Program } from "../core/declarations.js";
import type { Prover } from "../prover/prover.js";
import type { Term, Terms } from "../prover/terms.js";
import type { BranchTaken, TrustedUse } from "./results.js";
import type { Scope } from "./scope.js";
import type { Vocabulary } from "./vocabulary.js";

/**
 * `[amount]name(args)`. This one shape serves every kind of resource: a field has its object as input and its value as
 * output, and a snapshot is one more output.
 */
export interface Chunk {
  readonly name: Term;
  /** Always positive. */
  readonly amount: Term;
  readonly args: readonly Term[];
  /** For a precise predicate, how many leading arguments fix the others. */
  readonly inputs: number | undefined;
  /** Set on what is left of a dummy that was opened. Its contents never run out, so it need not be opened again. */
  readonly opened?: boolean;
  /** How many times the first chunk of the precondition was opened to get this one. */
  readonly depth?: number | undefined;
  /** Set if the chunk counts only where its predicate's invariant holds, and is then that invariant. */
  readonly when?: Term | undefined;
}

/** An amount of every location that meets a condition. Both are over the location variables of the region's name. */
export interface Piece {
  readonly condition: Term;
  /** Positive wherever the condition holds. */
  readonly amount: Term;
}

/** A quantified chunk. It stands for all that is held of one name, so the heap has no other chunk of that name. */
export interface Region {
  readonly name: Term;
  /** What is held of a location is what was gained of it, less what was lost. */
  readonly gained: readonly Piece[];
  readonly lost: readonly Piece[];
  /** The map from locations to their values. */
  readonly values: Term;
  /** Set while the map may say something of locations that are not held. */
  readonly stale: boolean;
}

export interface Heap {
  /** Newest first, which is the order of matching. */
  readonly chunks: readonly Chunk[];
  /** Empty in programs without quantified permissions, which so never pay for them. */
  readonly regions: readonly Region[];
  /** Set on a heap that is saved inside a `package`, where it has only what the script has taken so far. */
  readonly lender?: Lender;
}

export const EMPTY_HEAP: Heap = { chunks: [], regions: [] };

/** Some of a region, lent to a script: one piece of it, or all that was left. */
export interface Loan extends Region {
  readonly source: Region;
  readonly piece: Piece | undefined;
}

/** The heap around a `package`, from which the script takes what it lacks. */
export interface Lender {
  readonly heap: Heap;
  /** How much of each chunk this path has taken. A loan counts as whole. */
  readonly lent: ReadonlyMap<Chunk | Loan, Term>;
  /** Every amount that `lent` has had on any path, the infeasible ones included. */
  readonly peaks: Map<Chunk | Loan, Term[]>;
  /** Symbols from this id on were made inside the `package`. */
  readonly firstSymbol: number;
  readonly outer: Lender | undefined;
}

/** What it takes to turn expressions into terms. */
export interface Logic {
  readonly program: Program;
  readonly terms: Terms;
  readonly vocabulary: Vocabulary;
}

/** What all the paths of one proof task share. */
export interface Task extends Logic {
  readonly procedure: Procedure;
  readonly prover: Prover;
  /** The amount of a whole chunk. */
  readonly whole: Term;
  /** The amounts that were leaked. Calling one more amount a dummy is always sound. */
  readonly dummies: Set<Term>;
  readonly trusted: TrustedUse[];
}

export interface Branches {
  readonly condition: Term;
  /** Absent for a branch that users should not hear of. */
  readonly taken: BranchTaken | undefined;
  readonly earlier: Branches | undefined;
}

export interface State {
  readonly task: Task;
  readonly scope: Scope;
  readonly heap: Heap;
  readonly branches: Branches | undefined;
  readonly lender: Lender | undefined;
}

/** The heap as `old` is to see it. */
export function savedHeap({ heap, lender }: State): Heap {
  return lender ? { ...heap, lender } : heap;
}

export function withScope({ task, heap, branches, lender }: State, scope: Scope): State {
  return { task, scope, heap, branches, lender };
}

export function withHeap({ task, scope, branches, lender }: State, heap: Heap): State {
  return { task, scope, heap, branches, lender };
}

export function withChunks(state: State, chunks: readonly Chunk[]): State {
  return withHeap(state, { chunks, regions: state.heap.regions });
}

export function bind(state: State, variable: string, value: Term): State {
  return withScope(state, state.scope.with(variable, value));
}

export function without(state: State, ...chunks: readonly Chunk[]): State {
  return withChunks(
    state,
    state.heap.chunks.filter((chunk) => !chunks.includes(chunk)),
  );
}
