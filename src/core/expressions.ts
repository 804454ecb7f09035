/** Core expressions. They have no effects; integers are mathematical. */

import type { Span } from "../source/span.js";
import type { Assertion, ChunkAssertion } from "./assertions.js";
import type { Type, Variable } from "./types.js";

/** Whom a failed check blames, and in which words. The lowering that makes a check words it. */
export interface Origin {
  readonly span: Span;
  /** A stable kebab-case name for the kind of check: `precondition`, `overflow`, `null`, … */
  readonly code: string;
  /** A whole sentence without the full stop: "the precondition of `push` might not hold". */
  readonly message: string;
}

/**
 * `and`, `or`, `implies` and `ite` guard the checks and reads of their later operands. Arithmetic and comparisons take
 * two ints or two reals. `div` and `rem` truncate, `floor-div` and `floor-mod` are Euclidean, `real-div` is exact; all
 * are unspecified at a zero divisor. Bit operations see unbounded two's complement: `shl` and `shr` multiply and floor-
 * divide by a power of two. `wrap-signed(x, n)` and `wrap-unsigned(x, n)` keep the low `n` bits; `n` is a literal.
 */
export type Operator =
  | "not"
  | "and"
  | "or"
  | "implies"
  | "ite"
  | "eq"
  | "lt"
  | "le"
  | "add"
  | "sub"
  | "neg"
  | "mul"
  | "div"
  | "rem"
  | "floor-div"
  | "floor-mod"
  | "real-div"
  | "to-real"
  | "bit-and"
  | "bit-or"
  | "bit-xor"
  | "shl"
  | "shr"
  | "wrap-signed"
  | "wrap-unsigned";

/** A declaration at particular types. */
export interface Reference {
  readonly name: string;
  readonly typeArgs: readonly Type[];
}

/** One constructor's arm of a match. A match has exactly one for each constructor, unless it has an `otherwise`. */
export interface Case<Body> {
  readonly constructorName: string;
  readonly variables: readonly Variable[];
  readonly body: Body;
}

export interface Match<Body> {
  readonly kind: "match";
  readonly subject: Expr;
  readonly cases: readonly Case<Body>[];
  readonly otherwise?: Body;
  readonly span: Span;
}

/** The one output of the precise chunk with these inputs: a field, or an array element. */
export interface Location {
  readonly predicate: Reference;
  readonly inputs: readonly Expr[];
  /** Better things to blame than a missing permission: conditions, over one variable an input, that the access needs. */
  readonly faults?: {
    readonly params: readonly Variable[];
    readonly causes: readonly { readonly condition: Expr; readonly origin: Origin }[];
  };
}

export interface Quantifier {
  readonly kind: "forall" | "exists";
  readonly variables: readonly Variable[];
  /** Alternatives, each a list of terms that must all be present. Inferred when empty. */
  readonly triggers: readonly (readonly Expr[])[];
  readonly body: Expr;
}

/** The label of the heap that a procedure started with; in a callee's postcondition, the heap before the call. */
export const ENTRY = "#entry";

export type Expr =
  | { readonly kind: "bool"; readonly value: boolean }
  | { readonly kind: "int"; readonly value: bigint }
  | { readonly kind: "real"; readonly numerator: bigint; readonly denominator: bigint }
  | { readonly kind: "null" }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "operation"; readonly operator: Operator; readonly args: readonly Expr[] }
  /** A function or a constructor, given all its arguments. The span lets static checks blame a call. */
  | (Reference & {
      readonly kind: "call";
      readonly args: readonly Expr[];
      readonly span?: Span;
      /** Blamed for the precondition. Every call of a function with a contract has one. */
      readonly origin?: Origin;
    })
  /** A function or a constructor of at least one parameter, as a curried value. */
  | (Reference & { readonly kind: "function-value"; readonly span?: Span })
  | { readonly kind: "apply"; readonly callee: Expr; readonly arg: Expr }
  /** A predicate as a value, given one argument for each of its `captures`. */
  | (Reference & { readonly kind: "predicate-value"; readonly args: readonly Expr[] })
  | { readonly kind: "let"; readonly variable: Variable; readonly value: Expr; readonly body: Expr }
  | Match<Expr>
  | Quantifier
  /** Needs any amount of the location. */
  | { readonly kind: "read"; readonly location: Location; readonly origin: Origin }
  /** How much of the location, or of the predicate instance, is held now: a real. */
  | { readonly kind: "held"; readonly location: Location }
  /** Evaluates in the heap of a `label` statement, or of `ENTRY`. Variables keep their present values. */
  | { readonly kind: "old"; readonly label: string; readonly value: Expr; readonly origin: Origin }
  /** Evaluates as if the chunk, of a predicate with a snapshot, had been opened. */
  | { readonly kind: "unfolding"; readonly chunk: ChunkAssertion; readonly value: Expr; readonly origin: Origin }
  /**
   * Whether all that the assertion covers has the values that it had at the label. It must be held in both heaps, which
   * is proved unless the lowering says that it is `known`.
   */
  | {
      readonly kind: "untouched";
      readonly label: string;
      readonly assertion: Assertion;
      readonly origin: Origin;
      readonly known?: boolean;
    }
  /** Proves the condition, then evaluates the value. */
  | { readonly kind: "checked"; readonly condition: Expr; readonly origin: Origin; readonly value: Expr }
  /** Takes on something that the source language guarantees, such as the range of a typed value. */
  | { readonly kind: "assuming"; readonly fact: Expr; readonly value: Expr };
