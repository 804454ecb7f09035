/** One independent thing to prove. */

import type { Procedure } from "../core/declarations.js";
import type { Span } from "../source/span.js";

export type TaskKind = "method" | "constructor" | "lemma" | "initializer" | "override-check" | "spec-check";

export interface Task {
  readonly kind: TaskKind;
  /** What the user calls the routine, such as `Account.deposit`. A check has the name of the routine that it checks. */
  readonly name: string;
  readonly span: Span;
  /** The user wrote `requires false`, to say that the routine is never called. */
  readonly unreachable?: boolean;
  /** It has a body. Lowering it may throw a `Rejection`, and so may any look-up in the program while it is verified. */
  procedure(): Procedure;
}

export interface Assumption {
  readonly name: string;
  readonly span: Span;
}

export interface UnprovedTermination extends Assumption {
  /** Proofs by guessed measures. If one of them succeeds, nothing is assumed; their failures are no errors. */
  readonly attempts: readonly (() => Procedure)[];
}

/** A class that a manifest names as the program's entry point. */
export interface MainClass {
  /** Its qualified name. */
  readonly text: string;
  readonly span: Span;
}
