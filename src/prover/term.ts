// The shape of terms, and a walk over them that needs no call stack. Terms are hash-consed: equal means identical.

import type { Rational } from "./rational.js";
import type { FunctionSymbol, Sort } from "./sorts.js";

interface Shape<Kind extends string, Args extends readonly Term[]> {
  readonly kind: Kind;
  /** Larger than the id of every subterm. */
  readonly id: number;
  readonly sort: Sort;
  readonly args: Args;
  /** The variables that no quantifier inside the term binds. */
  readonly free: readonly Variable[];
}

export interface BoolLiteral extends Shape<"bool", readonly []> {
  readonly value: boolean;
}

export interface NumberLiteral extends Shape<"number", readonly []> {
  readonly value: Rational;
}

export interface Variable extends Shape<"variable", readonly []> {
  readonly name: string;
}

export interface Application extends Shape<"apply", readonly Term[]> {
  readonly symbol: FunctionSymbol;
}

/** Terms that between them mention every variable of a quantifier. */
export type Trigger = readonly Term[];

export interface Forall extends Shape<"forall", readonly [Term]> {
  readonly variables: readonly Variable[];
  readonly triggers: readonly Trigger[];
}

export type UnaryKind = "not" | "toReal" | "pow2";
export type BitKind = "bitand" | "bitor" | "bitxor";
/** `div` and `mod` are Euclidean, `quot` and `rem` truncate, `divide` is on reals. */
export type DivisionKind = "divide" | "div" | "mod" | "quot" | "rem";
export type BinaryKind = "eq" | "lt" | "le" | "add" | "mul" | DivisionKind | BitKind;

export interface Unary extends Shape<UnaryKind, readonly [Term]> {}
export interface Binary extends Shape<BinaryKind, readonly [Term, Term]> {}
export interface Junction extends Shape<"and" | "or", readonly Term[]> {}
export interface Conditional extends Shape<"ite", readonly [Term, Term, Term]> {}
/** The value in [least, least + modulus) that is congruent to the first argument; then come those two literals. */
export interface Wrap extends Shape<"wrap", readonly [Term, NumberLiteral, NumberLiteral]> {}

export type Term =
  BoolLiteral | NumberLiteral | Variable | Application | Forall | Unary | Binary | Junction | Conditional | Wrap;

/** Visits what lies under `root`, children first. `visit` must make `done` true of its term. */
export function postorder(
  root: Term,
  done: (term: Term) => boolean,
  visit: (term: Term) => void,
  children: (term: Term) => readonly Term[] = argumentsOf,
): void {
  const stack = [root];
  for (let term = stack.at(-1); term !== undefined; term = stack.at(-1)) {
    if (done(term)) {
      stack.pop();
      continue;
    }
    const height = stack.length;
    for (const child of children(term)) if (!done(child)) stack.push(child);
    if (stack.length === height) {
      stack.pop();
      visit(term);
    }
  }
}

function argumentsOf(term: Term): readonly Term[] {
  return term.args;
}

/** The distinct subterms of `root`, itself included, children first. */
export function subterms(root: Term, children?: (term: Term) => readonly Term[]): Set<Term> {
  const seen = new Set<Term>();
  postorder(
    root,
    (term) => seen.has(term),
    (term) => seen.add(term),
    children,
  );
  return seen;
}

/** The element at an index that the caller knows to be in range. */
export function at<T>(items: readonly T[], index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`no element at ${index}`);
  return item;
}
