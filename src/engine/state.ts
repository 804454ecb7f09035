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
  /** How many times the first chunk of the precondition was opened to get this one. */
  readonly depth?: number | undefined;
}

/** Newest first, which is the order of matching. */
export type Heap = readonly Chunk[];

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
  readonly last: BranchTaken;
  readonly earlier: Branches | undefined;
}

export interface State {
  readonly task: Task;
  readonly scope: Scope;
  readonly heap: Heap;
  readonly branches: Branches | undefined;
}

export function withScope({ task, heap, branches }: State, scope: Scope): State {
  return { task, scope, heap, branches };
}

export function withHeap({ task, scope, branches }: State, heap: Heap): State {
  return { task, scope, heap, branches };
}

export function bind(state: State, variable: string, value: Term): State {
  return withScope(state, state.scope.with(variable, value));
}

export function without(state: State, ...chunks: readonly Chunk[]): State {
  return withHeap(
    state,
    state.heap.filter((chunk) => !chunks.includes(chunk)),
  );
}
