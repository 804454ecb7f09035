/** Core declarations, and the program that hands them out by name. */

import type { Span } from "../source/span.js";
import type { Assertion } from "./assertions.js";
import type { Expr, Origin } from "./expressions.js";
import type { Block } from "./statements.js";
import type { Type, Variable } from "./types.js";

interface Declared {
  /** Unique among the declarations of its kind. */
  readonly name: string;
  /** What the user calls it. */
  readonly display: string;
  readonly typeParams: readonly string[];
  /** Absent on what a lowering makes up. */
  readonly span?: Span;
}

/** How messages show a call or a chunk: a text with `$0`, `$1`, … for the arguments. */
export interface Template {
  readonly kind: "template";
  readonly template: string;
}

export interface DataType extends Declared {
  /** The names of its constructor functions, which share its type parameters. None makes it abstract. */
  readonly constructors: readonly string[];
  /** A function with the same type parameters that means `eq`, and whose axioms say how to prove it. */
  readonly equality?: string;
}

/**
 * Makes a function partial, and lets it read what its precondition covers: it takes those values as hidden arguments.
 * The body and the postcondition are known only of calls whose precondition was proved. A lowering makes a procedure
 * that proves the body well defined, terminating and true to the postcondition. There, recursive calls in the
 * postcondition must decrease as well, or it would prove itself.
 */
export interface FunctionContract {
  readonly requires: Assertion;
  readonly result: Variable;
  readonly ensures: Expr;
  /** The functions that it is recursive with, itself included. Calls of these in its body do not unfold again. */
  readonly cycle: readonly string[];
}

export interface FunctionDeclaration extends Declared {
  readonly params: readonly Variable[];
  readonly result: Type;
  /** `unique` constants differ from each other and from null. */
  readonly role: "plain" | "constructor" | "unique";
  /** `a.length` and `x.getClass()` are members; a `hidden` conversion is shown as its argument. */
  readonly notation?: "field" | "method" | "hidden" | Template;
  /**
   * Without a contract it is total and heap-free, and one that is a match on a parameter unfolds only where that
   * argument is a constructor.
   */
  readonly body?: Expr;
  readonly contract?: FunctionContract;
  /** Closed formulas over the type parameters, assumed wherever the function occurs. */
  readonly axioms?: readonly Expr[];
  /** Few proofs need it, so other functions' axioms that mention it are held back until it occurs by itself. */
  readonly rare?: boolean;
  /** Its place in the order of declarations: a body may mention only earlier functions, and itself. */
  readonly rank?: number;
}

/** The body of a predicate for these values of its leading parameters; for an ordinary predicate, none. */
export interface PredicateBody {
  readonly indices: readonly Expr[];
  /** The body's own names for the predicate's parameters, indices included. */
  readonly params: readonly Variable[];
  readonly assertion: Assertion;
  readonly span: Span;
}

export interface Predicate extends Declared {
  /** What the predicate's value is made from: a constructor's parameters, or the locals that a nested predicate uses. */
  readonly captures: readonly Variable[];
  readonly params: readonly Variable[];
  /** Present when it is precise: this many leading parameters, indices included, fix the others. */
  readonly inputs?: number;
  /** None for a token, one for an ordinary predicate, any number for a family. */
  readonly bodies: readonly PredicateBody[];
  /** A location of the program, with one output. Its amounts add up to at most 1, and no lemma can create it. */
  readonly memory?: boolean;
  /** A fact about the parameters of every chunk, such as that a field's object is not null. */
  readonly invariant?: Expr;
  /**
   * Its last parameter, of type `SNAPSHOT`, is hidden from users and is its only output. Assertions give `any` for it,
   * and bodies do not mention it. Such a predicate is never opened or closed automatically. In its body, and in a
   * function's precondition, every chunk has exact inputs and `any` for its one output, and there is no `match`.
   */
  readonly snapshot?: boolean;
  /** Makes it the wand `left -* right`, over its parameters. It has a snapshot, is indivisible and has no bodies. */
  readonly wand?: { readonly left: Assertion; readonly right: Assertion };
  /** Only whole chunks can be consumed: for wands, and predicates with a wand inside. It has no `inputs`. */
  readonly indivisible?: boolean;
  /** Its chunks need no finite derivation, so opening one is no progress for a lemma. */
  readonly coinductive?: boolean;
  /**
   * `element` is `a[i] |-> v`. `field` is `x.f |-> v`, or `f |-> v` without inputs. `instance` is `x.p(…)`, whose parameters are the class, the
   * object and the rest. `family` is `p(indices)(…)`.
   */
  readonly notation?:
    | { readonly kind: "field" | "element" | "instance" }
    | { readonly kind: "family"; readonly indices: number }
    | Template;
}

/** One way for a procedure to end. The postcondition sees the results, and all else as it was on entry. */
export interface Outcome {
  readonly label: string;
  /** The body assigns them before it exits. */
  readonly results: readonly Variable[];
  readonly ensures: Assertion;
  /** What the source language guarantees of the results: callers assume it, and the body does not prove it. */
  readonly typing: readonly Expr[];
  readonly origin: Origin;
}

export interface Procedure extends Declared {
  readonly params: readonly Variable[];
  /** What the source language guarantees of the arguments: the body assumes it, and callers do not prove it. */
  readonly typing: readonly Expr[];
  readonly requires: Assertion;
  /** Running off the end of the body is the first. */
  readonly outcomes: readonly Outcome[];
  /** Absent where callers see only the contract. */
  readonly body?: Block;
  /** Set when nothing proves the contract, so that each use is reported as taken on trust. */
  readonly trusted?: "assume" | "axiom" | "contract";
  /** Present on lemmas, and on checks of lemmas: the proof may use only auto lemmas of a lower rank. */
  readonly rank?: number;
  /**
   * Marks an auto lemma. A heap-free one is an axiom over its parameters. One whose precondition is a single chunk,
   * which its postcondition gives back, adds its facts wherever such a chunk is produced.
   */
  readonly auto?: { readonly triggers: readonly Expr[] };
}

/** The library's names for runs of consecutive array elements, which the engine splits and joins by itself. */
export interface Slices {
  /** `element<T>(array, index; value)`. */
  readonly element: string;
  /** `slice<T>(array, start, end; values)`. */
  readonly slice: string;
  /** `deep<T, A, V>(array, start, end, p, info; elements, values)`: a slice with `p(info, element; value)` for each. */
  readonly deep: string;
  /** The int-valued function that gives an array's length. */
  readonly arrayLength: string;
  readonly list: Readonly<Record<"nil" | "cons" | "length" | "nth" | "update" | "take" | "drop" | "append", string>>;
}

/** Lowers on demand, so that only the part of the library that a proof touches costs anything. Look-ups are memoised. */
export interface Program {
  dataType(name: string): DataType;
  function(name: string): FunctionDeclaration;
  predicate(name: string): Predicate;
  procedure(name: string): Procedure;
  /** Each auto lemma is listed under its predicate, under a function of its trigger, or else under "". Others may be too. */
  autoLemmasAbout(name: string): readonly Procedure[];
  readonly slices?: Slices;
}
