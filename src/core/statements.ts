/** Core statements. There is one flat store a procedure, so a lowering gives each of its variables its own name. */

import type { Span } from "../source/span.js";
import type { Assertion, ChunkAssertion } from "./assertions.js";
import type { Expr, Location, Match, Origin, Reference } from "./expressions.js";
import type { Variable } from "./types.js";

export type Block = readonly Statement[];

/** How the caller goes on after the callee's outcome of the same position. */
export interface Continuation {
  /** The caller's variables that receive the outcome's results. */
  readonly results: readonly string[];
  readonly body: Block;
}

export interface Call {
  readonly kind: "call";
  readonly procedure: Reference;
  readonly args: readonly Expr[];
  /** One for each outcome of the callee. */
  readonly continuations: readonly Continuation[];
  /** Blamed for the precondition. */
  readonly origin: Origin;
  /**
   * Set on a lemma's call to itself: prove that it makes progress. Either a whole memory chunk stays behind, or, where
   * `byDerivation` allows it, the callee's first chunk came from opening the caller's first chunk.
   */
  readonly recursion?: { readonly byDerivation: boolean; readonly origin: Origin };
}

/** Runs for ever: the body leaves by `exit`. What the invariant does not take is set aside until then. */
export interface Loop {
  readonly kind: "loop";
  readonly invariant: Assertion;
  readonly onEntry: Origin;
  readonly onRepeat: Origin;
  /** Assumed once the engine has forgotten every variable that the body assigns: their ranges and types. */
  readonly typing: readonly Expr[];
  /** An int, evaluated after the invariant. Each repeat must lower it from a non-negative value. */
  readonly measure?: { readonly value: Expr; readonly origin: Origin };
  readonly body: Block;
}

export type Statement =
  | { readonly kind: "assign"; readonly target: string; readonly value: Expr }
  | { readonly kind: "havoc"; readonly variable: Variable }
  /** Needs all of the location. */
  | { readonly kind: "write"; readonly location: Location; readonly value: Expr; readonly origin: Origin }
  | { readonly kind: "produce"; readonly assertion: Assertion }
  /** `assert` leaves the heap as it was; `leak` puts dummy shares back. All three keep the bindings. */
  | { readonly kind: "consume" | "assert" | "leak"; readonly assertion: Assertion; readonly origin: Origin }
  /** The predicate is a `predicate-value`. In `close`, an argument that is not exact is taken from the body. */
  | { readonly kind: "open" | "close"; readonly chunk: ChunkAssertion; readonly origin: Origin }
  /** Makes a chunk of a wand predicate. The script may take what it lacks from the heap, and must not exit. */
  | { readonly kind: "package"; readonly chunk: ChunkAssertion; readonly script: Block; readonly origin: Origin }
  /** Trades a chunk of a wand predicate and its left side for its right side. */
  | { readonly kind: "apply"; readonly chunk: ChunkAssertion; readonly origin: Origin }
  /** Fails unless some path gets here on which the condition cannot be proved. */
  | { readonly kind: "refute"; readonly condition: Expr; readonly origin: Origin }
  /** Saves the heap for `old`. */
  | { readonly kind: "label"; readonly name: string }
  | Call
  | {
      readonly kind: "branch";
      readonly condition: Expr;
      readonly whenTrue: Block;
      readonly whenFalse: Block;
      /** Of the user's condition; absent on a branch that users should not hear of. */
      readonly span?: Span;
    }
  | Match<Block>
  /** Every alternative must succeed. Each goes on to what follows, unless it stops or exits. */
  | { readonly kind: "choose"; readonly alternatives: readonly Block[] }
  | Loop
  | { readonly kind: "block"; readonly label: string; readonly body: Block }
  /** Jumps to the end of the enclosing block with this label, or to the procedure's outcome with it. */
  | { readonly kind: "exit"; readonly label: string }
  /** Runs the body on an empty heap, and adds the old heap back on every way out. */
  | { readonly kind: "framed"; readonly body: Block }
  /** Drops every chunk. */
  | { readonly kind: "discard" }
  /** Ends the path successfully. */
  | { readonly kind: "stop" }
  /** The start of one of the user's statements. One that no path reaches is dead code. */
  | { readonly kind: "step"; readonly span: Span; readonly ghost: boolean };
