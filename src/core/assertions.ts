/** Core assertions: what is produced and consumed. They bind variables from left to right. */

import type { Span } from "../source/span.js";
import type { Expr, Match, Reference } from "./expressions.js";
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
  /** `value == pattern`. */
  | { readonly kind: "matches"; readonly value: Expr; readonly pattern: Pattern; readonly span: Span }
  /** Multiplies the amount of every chunk in the body. */
  | { readonly kind: "scaled"; readonly factor: Expr; readonly body: Assertion };

export const EMPTY: Assertion = { kind: "star", parts: [] };
