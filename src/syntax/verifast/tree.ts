/** The syntax tree of VeriFast's annotations. Assertions and patterns are expressions; the resolver sorts them out. */

import type { Span } from "../../source/span.js";
import type { Block, Expression, Name, Node, Statement, TypeName, TypeParameter } from "../tree.js";

// Types

/** A type with an optional name, in a function type, a predicate type or a constructor of an inductive type. */
export interface Slot extends Node {
  readonly type: TypeName;
  readonly name?: Name;
}

/** `fixpoint(A, B, R)`: the last slot is the result. */
export interface FixpointType extends Node {
  readonly kind: "fixpoint-type";
  readonly slots: readonly Slot[];
}

/** `predicate(A; B)`. */
export interface PredicateType extends Node {
  readonly kind: "predicate-type";
  readonly slots: readonly Slot[];
  /** How many slots stand before the `;`, if there is one. */
  readonly inputCount?: number;
}

/** `T *`. Java's annotations use it for lemma pointers and, as `void *`, for opaque identities. */
export interface PointerType extends Node {
  readonly kind: "pointer";
  readonly pointee: TypeName;
}

export type GhostType = FixpointType | PredicateType | PointerType;

// Expressions, assertions and patterns

/** `a &*& b &*& c`, with two or more conjuncts. */
export interface Star extends Node {
  readonly kind: "star";
  readonly conjuncts: readonly Expression[];
}

export interface PointsTo extends Node {
  readonly kind: "points-to";
  readonly location: Expression;
  readonly value: Expression;
}

/** `[coefficient]body`. */
export interface Scaled extends Node {
  readonly kind: "scaled";
  readonly coefficient: Expression;
  readonly body: Expression;
}

/** The pattern `?x`. */
export interface Binder extends Node {
  readonly kind: "binder";
  readonly name: Name;
}

/** The pattern `_`. */
export interface Anything extends Node {
  readonly kind: "anything";
}

/** The pattern `^e`: `e` may have a supertype of the parameter's type. */
export interface Widened extends Node {
  readonly kind: "widened";
  readonly operand: Expression;
}

export interface Emp extends Node {
  readonly kind: "emp";
}

/** `target[from..to]`; either end may be a pattern or absent. */
export interface Slice extends Node {
  readonly kind: "slice";
  readonly target: Expression;
  readonly from?: Expression;
  readonly to?: Expression;
}

/** Arguments after anything but a name: `(f)(x)`, or the second list of `family(C.class)(x)` and `ctor(a)(b)`. */
export interface Apply extends Node {
  readonly kind: "apply";
  readonly callee: Expression;
  readonly args: readonly Expression[];
}

/** `case name(variables): return body;`, or `default: return body;` without a name. */
export interface MatchCase extends Node {
  readonly name?: Name;
  /** A variable may be called `_`. */
  readonly variables: readonly Name[];
  readonly body: Expression;
}

/** `switch` as an expression or an assertion. */
export interface Match extends Node {
  readonly kind: "match";
  readonly subject: Expression;
  readonly cases: readonly MatchCase[];
}

/** `forall_(type name; body)`. */
export interface Forall extends Node {
  readonly kind: "forall";
  readonly type: TypeName;
  readonly name: Name;
  readonly body: Expression;
}

/** `@name`: a predicate as a value. */
export interface PredicateName extends Node {
  readonly kind: "predicate-name";
  readonly name: Name;
}

/** `truncating e`, in real code as well: the operation or cast `e` wraps around. */
export interface Truncating extends Node {
  readonly kind: "truncating";
  readonly operand: Expression;
}

/** `ensures body` inside a precondition: the postcondition of that branch. */
export interface InlineEnsures extends Node {
  readonly kind: "inline-ensures";
  readonly body: Expression;
}

export type GhostExpression =
  | Star
  | PointsTo
  | Scaled
  | Binder
  | Anything
  | Widened
  | Emp
  | Slice
  | Apply
  | Match
  | Forall
  | PredicateName
  | Truncating
  | InlineEnsures;

// Contracts

/** `: name<typeArguments>(args)`: the lemma type that a lemma implements. */
export interface FunctionTypeClause extends Node {
  readonly name: Name;
  readonly typeArguments?: readonly TypeName[];
  readonly args: readonly Name[];
}

export interface Contract extends Node {
  readonly nonghostCallersOnly?: Span;
  readonly functionType?: FunctionTypeClause;
  readonly requires: Expression;
  readonly ensures: Expression;
  readonly terminates?: Span;
}

/** A loop has an `invariant`, or a `requires` and an `ensures`, or neither; then perhaps a `decreases`. */
export interface LoopClause extends Node {
  readonly kind: "invariant" | "requires" | "ensures" | "decreases";
  readonly body: Expression;
}

// Statements

/**
 * One statement of an annotation in real code. All inside it is ghost code, with no further wrapper. It opens no
 * scope. `produce_limits(x)`, `assume(e)` and `recursive_call()` are ordinary calls.
 */
export interface Ghost extends Node {
  readonly kind: "ghost";
  readonly statement: Statement;
}

export interface OpenOrClose extends Node {
  readonly kind: "open" | "close";
  readonly coefficient?: Expression;
  /** A `Call`, or an `Apply` of one. */
  readonly chunk: Expression;
}

export interface Leak extends Node {
  readonly kind: "leak";
  readonly assertion: Expression;
}

/** `invariant A;` as a statement: a point where paths join. */
export interface Join extends Node {
  readonly kind: "join";
  readonly assertion: Expression;
}

export interface SplitFraction extends Node {
  readonly kind: "split-fraction";
  readonly chunk: Expression;
  readonly by?: Expression;
}

export interface MergeFractions extends Node {
  readonly kind: "merge-fractions";
  readonly assertion: Expression;
}

/** `name<typeArguments>(args)(parameters) { proof }`. */
export interface LemmaTypeProof extends Node {
  readonly name: Name;
  readonly typeArguments?: readonly TypeName[];
  readonly args: readonly Expression[];
  readonly parameters: readonly Name[];
  readonly proof: Block;
}

/** `produce_lemma_function_pointer_chunk(lemma) : proof body`, with a lemma, a proof or both. */
export interface ProduceLemmaChunk extends Node {
  readonly kind: "produce-lemma-chunk";
  readonly lemma?: Expression;
  readonly proof?: LemmaTypeProof;
  /** Absent if the statement ends in `;`. */
  readonly body?: Statement;
}

export interface DuplicateLemmaChunk extends Node {
  readonly kind: "duplicate-lemma-chunk";
  readonly lemmaType: Expression;
}

/** A predicate, lemma or the like declared in a block. */
export interface LocalDeclaration extends Node {
  readonly kind: "local-declaration";
  readonly declaration: GhostDeclaration;
}

export type GhostStatement =
  | Ghost
  | OpenOrClose
  | Leak
  | Join
  | SplitFraction
  | MergeFractions
  | ProduceLemmaChunk
  | DuplicateLemmaChunk
  | LocalDeclaration;

// Declarations

/** Its name may be `this`. */
export interface GhostParameter extends Node {
  readonly type: TypeName;
  readonly name: Name;
}

interface Generic extends Node {
  readonly name: Name;
  readonly typeParameters: readonly TypeParameter[];
}

export interface PredicateParameters {
  readonly parameters: readonly GhostParameter[];
  /** How many parameters stand before the `;` of a precise predicate. */
  readonly inputCount?: number;
}

export interface InductiveCase extends Node {
  readonly name: Name;
  readonly slots: readonly Slot[];
}

export interface Inductive extends Generic {
  readonly kind: "inductive";
  readonly cases: readonly InductiveCase[];
}

export interface AbstractType extends Node {
  readonly kind: "abstract-type";
  readonly name: Name;
}

export interface Fixpoint extends Generic {
  readonly kind: "fixpoint";
  /** Declared with `fixpoint_auto`. */
  readonly auto: boolean;
  readonly returnType: TypeName;
  readonly parameters: readonly GhostParameter[];
  readonly decreases?: Expression;
  /** Ordinary statements: a `Return`, or a `Switch` whose cases return. */
  readonly body?: Block;
}

export interface Predicate extends Generic, PredicateParameters {
  readonly kind: "predicate";
  readonly coinductive: boolean;
  readonly body?: Expression;
}

export interface PredicateFamily extends Node, PredicateParameters {
  readonly kind: "predicate-family";
  readonly name: Name;
  readonly indices: readonly GhostParameter[];
}

export interface PredicateFamilyInstance extends Node, PredicateParameters {
  readonly kind: "predicate-family-instance";
  readonly name: Name;
  /** Each is a `ClassLiteral`, or an `Identifier` that names a class or a lemma. */
  readonly indices: readonly Expression[];
  readonly body: Expression;
}

export interface PredicateConstructor extends Generic, PredicateParameters {
  readonly kind: "predicate-constructor";
  /** The first of the two parameter lists. */
  readonly captured: readonly GhostParameter[];
  readonly body: Expression;
}

export interface Lemma extends Generic {
  readonly kind: "lemma";
  readonly auto: boolean;
  readonly trigger?: Expression;
  readonly returnType: TypeName;
  readonly parameters: readonly GhostParameter[];
  readonly contract: Contract;
  readonly body?: Block;
}

/** `typedef lemma R name<T>(captured)(parameters); contract`. */
export interface LemmaType extends Generic {
  readonly kind: "lemma-type";
  readonly returnType: TypeName;
  readonly captured: readonly GhostParameter[];
  readonly parameters: readonly GhostParameter[];
  readonly contract: Contract;
}

export type GhostDeclaration =
  | Inductive
  | AbstractType
  | Fixpoint
  | Predicate
  | PredicateFamily
  | PredicateFamilyInstance
  | PredicateConstructor
  | Lemma
  | LemmaType;
