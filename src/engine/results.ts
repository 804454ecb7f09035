/** What verifying one procedure comes to. */

import type { Procedure } from "../core/declarations.js";
import type { Origin } from "../core/expressions.js";
import type { Span } from "../source/span.js";

export interface BranchTaken {
  readonly span: Span;
  /** "true", "false", or the name of a constructor. */
  readonly outcome: string;
}

export interface Failure {
  readonly origin: Origin;
  /** A fact was not proved, a chunk was not found, or the solver ran out of effort. */
  readonly reason: "unproved" | "missing" | "undecided";
  /** The conjunct that asks for it, where an assertion does. */
  readonly clause?: Span;
  /** The fact or the chunk, in the user's names. */
  readonly needed: string | Resource;
  /** The chunks of the heap. */
  readonly held: readonly Resource[];
  /** The values of the variables that `needed` depends on, or of the clause's variables. */
  readonly values: readonly { readonly name: string; readonly value: string }[];
  readonly branches: readonly BranchTaken[];
}

/** A chunk or a piece of a region, in parts that each dialect puts together in its own notation. */
export interface Resource {
  /** A location, or an instance of a predicate. */
  readonly subject: string;
  /** None for a whole chunk, and `_` for any positive amount. */
  readonly amount?: string;
  /** What a location holds, or `_`. None for a predicate. */
  readonly value?: string;
  /** Those that it ranges over. */
  readonly variables?: readonly string[];
  readonly condition?: string;
  /** It is what a region has lost. */
  readonly lost?: boolean;
}

export interface TrustedUse {
  readonly procedure: Procedure;
  /** The call; absent for an auto lemma. */
  readonly span?: Span;
}

export interface Verification {
  /** The first failure, if there is one. */
  readonly failure?: Failure;
  /** The failures that the options tolerated. Each ended its own path only. */
  readonly tolerated: readonly Failure[];
  /**
   * The `step`s that some path reached, and the others. After a failure, the others may only be unexplored. A ghost step
   * is not listed merely because the proof can do without it, but only if the whole body is unreached.
   */
  readonly reached: readonly Span[];
  readonly unreached: readonly Span[];
  /** No state satisfies the precondition. */
  readonly vacuous: boolean;
  readonly trusted: readonly TrustedUse[];
}
