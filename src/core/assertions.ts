/** Core assertions: what is produced and consumed. They bind variables from left to right. */

import type { Span } from "../source/span.js";
import type { Expr, Match, Origin, Reference } from "./expressions.js";
import type { Variable } from "./types.js";

export type Pattern =
  | { readonly kind: "exact"; readonly value: Expr }
  | { readonly kind: "bind"; readonly variable: Variable }
  | { readonly kind: "any" }
  | (Reference & { readonly kind: "constructor"; readonly args: readonly Pattern[] });

/** The coefficient of a chunk. Every amount in a heap is positive. */
export type Amount =
  | { readonly kind: "exact"; readonly value: Expr }
  /** Consumes the whole of the chunk that matches. */
  | { readonly kind: "bind"; readonly variable: Variable }
  /** An unknown share that can be copied for ever. Consuming one from an ordinary chunk leaks that chunk. */
  | { readonly kind: "dummy" };

export interface ChunkAssertion {
  readonly kind: "chunk";
  /** Absent means 1; in `open`, all that is held. */
  readonly amount?: Amount;
  /** Any expression of a predicate type; most often a `predicate-value`. */
  readonly predicate: Expr;
  readonly args: readonly Pattern[];
  /** For a predicate that is known only by its type: how many arguments are inputs, if the type says it is precise. */
  readonly inputs?: number;
  readonly span: Span;
}

/**
 * One chunk for all values of the variables that meet the condition. The chunk is precise, with exact inputs and one
 * output, which is `any`. Its amount is a dummy or is exact and not negative; where it is zero there is no chunk.
 */
export interface QuantifiedAssertion {
  readonly kind: "each";
  readonly variables: readonly Variable[];
  readonly condition: Expr;
  readonly chunk: ChunkAssertion;
  /** Blamed when two values of the variables might name one chunk. */
  readonly injectivity: Origin;
}

/**
 * Its expressions may read the heap: on consuming, the heap as it was before; on producing, the heap so far. Reads,
 * preconditions and `checked` are proved in statements, loop invariants and a procedure's own contract. They are not
 * proved in a callee's contract, a function's contract or a predicate's body: a lowering makes a procedure that produces
 * each of those, so that it is checked once.
 */
export type Assertion =
  | { readonly kind: "pure"; readonly condition: Expr; readonly span: Span }
  | ChunkAssertion
  /** With no parts, the empty assertion. */
  | { readonly kind: "star"; readonly parts: readonly Assertion[] }
  | {
      readonly kind: "conditional";
      readonly condition: Expr;
      readonly whenTrue: Assertion;
      readonly whenFalse: Assertion;
      /** Of the condition. */
      readonly span: Span;
    }
  | Match<Assertion>
  | QuantifiedAssertion
  /** Means one thing to whoever produces it and another to whoever consumes it. */
  | { readonly kind: "polar"; readonly whenProduced: Assertion; readonly whenConsumed: Assertion }
  /** `value == pattern`. */
  | { readonly kind: "matches"; readonly value: Expr; readonly pattern: Pattern; readonly span: Span }
  /** Multiplies the amount of every chunk in the body. */
  | { readonly kind: "scaled"; readonly factor: Expr; readonly body: Assertion };

export const EMPTY: Assertion = { kind: "star", parts: [] };
