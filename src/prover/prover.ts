// The prover of one proof task: a stack of assumptions, and two tiers that decide goals under them.

import type { FunctionSymbol } from "./sorts.js";
import type { Term, Terms } from "./terms.js";

export { inferTriggers } from "./triggers.js";

export interface Theory {
  /** Closed formulas that hold at every level. Asked once a symbol, when it is first met. */
  axiomsFor(symbol: FunctionSymbol): readonly Term[];
}

export interface ProverOptions {
  /** Has Z3 check whatever the fast tier proves. */
  readonly audit?: boolean | undefined;
  /** Z3's resource limit for one goal. */
  readonly effort?: number | undefined;
  /** A native SMT-LIB solver to use in place of the bundled one: a program and its arguments. */
  readonly solver?: readonly string[] | undefined;
}

/** "refuted": Z3 found a model or ran out of instances. "unknown": it ran out of resources. */
export type Verdict = "proved" | "refuted" | "unknown";

export interface ProverStats {
  fastGoals: number;
  fastMilliseconds: number;
  z3Goals: number;
  z3Milliseconds: number;
  audited: number;
  auditsUndecided: number;
}

/** Await `loadZ3()`, then run the task again. */
export class Z3Needed extends Error {}
/** Z3 has a counterexample to something that the fast tier proved. */
export class AuditFailure extends Error {}
/** The solver rejected a command or died. */
export class SolverFailure extends Error {}

export declare function loadZ3(): Promise<void>;
export declare function z3Loaded(): boolean;

export declare class Prover {
  constructor(terms: Terms, theory: Theory, options?: ProverOptions);
  readonly stats: ProverStats;
  push(): void;
  pop(): void;
  assume(formula: Term): void;
  /** Whether the assumptions are known to contradict each other. */
  refuted(): boolean;
  /** Whether the fast tier proves the goal with little effort. */
  quickly(goal: Term): boolean;
  /** Whether the fast tier proves the goal with all its effort. Never needs Z3. */
  thoroughly(goal: Term): boolean;
  proves(goal: Term): Verdict;
  /** Values of the terms, as text, in a state where the goal fails; terms without a readable value are left out. */
  model(goal: Term, terms: readonly Term[]): Map<Term, string> | undefined;
  /** A position in the path condition, for `assumptions`. */
  mark(): number;
  assumptions(since?: number): readonly Term[];
  /** Frees what the task holds inside Z3. */
  dispose(): void;
}
