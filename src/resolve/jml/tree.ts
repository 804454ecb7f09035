/**
 * What VerCors' dialect and PVL add to the typed tree. Expressions and statements have the kind `jml`, and a `form`.
 * Resources are a union of their own: an `Expr` never holds one, except in the operand of `unfolding` and `perm`.
 *
 * Every expression may read the heap. Those in resources and in functions have no effects, and unbounded arithmetic.
 * Some of what is written has no node of its own:
 * - `a ==> b` on booleans is a `binary`, and `a \ b` a `binary` `/` on reals. `==` on data types compares contents.
 * - `write` and `none` are real constants. `\result` is the signature's `result`, `\current_thread` its `thread`.
 * - `\typeof(e)` is `getClass`, and `\type(T)` a `classLiteral`.
 * - `PointsTo`, `ArrayPerm`, `a[*]`, `\array`, `\matrix`, `x?.P()`, `isEmpty` and the ranges of bound variables are spelt out.
 * - A `goto` is a `break` out of a `labeled` block that ends at its label. A ranged `for` is a `loop` or an `iterations`.
 * - A collection of references is used as one of a supertype without a conversion.
 * - PVL has no ghost code: no variable or field of it is `ghost`, and no statement is wrapped in `ghost`.
 */

import type { Span } from "../../source/span.js";
import type { MethodSymbol, Variable } from "../symbols.js";
import type { Block, Expr, JumpTarget, MethodCall, Place, Stmt } from "../tree.js";
import type { Type } from "../types.js";
import type { AdtFunctionSymbol, ResourceSymbol, ValueParameterSymbol } from "./symbols.js";

type Node<Kind extends string, Fields = unknown> = { readonly kind: Kind; readonly span: Span } & Readonly<Fields>;
type Form<Name extends string, Fields = unknown> = Node<"jml", Fields> & { readonly form: Name };
type Typed<Name extends string, Fields = unknown> = Form<Name, Fields> & { readonly type: Type };

// Expressions.

/** The collection is always the first argument. */
export type DataOperation =
  /** Any number of elements. Those of a map are keys and values in turn, and a later key replaces an equal one. */
  | "seqLiteral"
  | "setLiteral"
  | "bagLiteral"
  | "mapLiteral"
  /** `(from, to)`, without `to` itself. */
  | "seqRange"
  | "setRange"
  | "seqSize"
  | "seqIndex"
  | "seqContains"
  | "seqConcat"
  /** `(xs, x)` for `x :: xs`. */
  | "seqPrepend"
  | "seqUpdate"
  | "seqTake"
  | "seqDrop"
  /** `(xs, from, to)`. */
  | "seqSlice"
  | "seqHead"
  | "seqTail"
  | "seqRemoveAt"
  | "setSize"
  | "setContains"
  | "setUnion"
  | "setIntersection"
  | "setDifference"
  | "setSubset"
  | "setStrictSubset"
  /** Some element of a set that is not empty: the same for equal sets, or any at each evaluation. */
  | "setChoose"
  | "setChooseFresh"
  | "bagSize"
  /** `x \in b` is this number. */
  | "bagCount"
  | "bagSum"
  | "bagIntersection"
  | "bagDifference"
  | "bagSubset"
  | "bagStrictSubset"
  | "mapSize"
  | "mapContains"
  | "mapGet"
  | "mapPut"
  | "mapRemove"
  | "mapKeys"
  | "mapValues"
  | "mapItems"
  | "mapDisjoint"
  | "none"
  | "some"
  | "optionIsEmpty"
  | "optionGet"
  | "optionGetOrElse"
  | "left"
  | "right"
  | "eitherIsLeft"
  | "eitherIsRight"
  | "eitherLeft"
  | "eitherRight"
  | "tuple"
  | "tupleFirst"
  | "tupleSecond"
  /** On PVL's `string`, whose literals are `constant`s. */
  | "stringConcat"
  /** On integers. */
  | "euclideanDiv"
  | "euclideanMod"
  /** On a real. `floor` is the cast to an integral type. */
  | "isInt"
  | "floor";

/** `typeArgs` are those of the collection, option, either or tuple that the operation is named after. */
export type DataExpr = Typed<"data", { operation: DataOperation; typeArgs: readonly Type[]; args: readonly Expr[] }>;

/** What a call, a `new` and a `constructorCall` carry in this dialect, as their `jml`. Absent if all is empty. */
export interface CallExtras {
  /** One for each of the callee's `jml.typeParameters`. */
  readonly typeArgs: readonly Type[];
  /** In written order. A `given` parameter that the call does not mention is absent. */
  readonly given: readonly { readonly parameter: Variable; readonly value: Expr }[];
  /** `target` is a local variable or a parameter, assigned when the call returns. */
  readonly yields: readonly { readonly parameter: Variable; readonly target: Variable; readonly span: Span }[];
}

/** A call of a pure function or a pure method, from any kind of code. It has no `yields`. */
export type FunctionCall = Typed<
  "functionCall",
  Pick<MethodCall, "method" | "dispatch" | "receiver" | "args"> & Pick<CallExtras, "typeArgs" | "given">
>;

export interface Binder {
  readonly variables: readonly Variable[];
  /** The ranges of the variables and the written condition. The constant `true` if there are none. */
  readonly condition: Expr;
  /** The written `{: terms :}` by group. Each also stands where it was written. */
  readonly triggers: readonly (readonly Expr[])[];
}

/** A `label` statement, by identity. It comes before every `\old` that names it, in an enclosing block. */
export interface Label {
  readonly name: string;
  readonly span: Span;
}

export type JmlExpr =
  | DataExpr
  | FunctionCall
  /** `typeArgs` are those of the function's data type. */
  | Typed<"adtCall", { fn: AdtFunctionSymbol; typeArgs: readonly Type[]; args: readonly Expr[] }>
  | Typed<"quantifier", Binder & { quantifier: "forall" | "exists"; body: Expr }>
  /** The set of `element` for all values of the variables that meet the condition. */
  | Typed<"comprehension", Binder & { element: Expr }>
  /** `variable` is bound nowhere else. */
  | Typed<"let", { variable: Variable; value: Expr; body: Expr }>
  /** Without a label, the heap is the one at the routine's entry. Local variables keep their present values. */
  | Typed<"old", { label: Label | undefined; operand: Expr }>
  | Typed<"unfolding", { predicate: ScaledPredicate; body: Expr }>
  /** `perm(location)`: the amount that is held. */
  | Typed<"perm", { location: Location }>
  | Typed<"forperm", { variables: readonly Variable[]; location: Location; body: Expr }>
  | Typed<"untouched", { resource: Resource }>
  /** `committed(o)`. */
  | Typed<"committed", { target: Expr }>
  /** `read`: an unknown positive amount. `Value(l)` is a `perm` resource with this amount. */
  | Typed<"read">
  /** A real as a `frac`, which lies in (0, 1], or a `zfrac`, in [0, 1]: `type` says which. It must be proved to. */
  | Typed<"toFraction", { operand: Expr }>
  /** `\values(array, from, to)`, a `seq`. */
  | Typed<"arrayValues", { array: Expr; from: Expr; to: Expr }>
  /** The `*` of `if (*)`. */
  | Typed<"arbitrary">
  | Typed<"valueParameter", { target: Expr; parameter: ValueParameterSymbol }>
  /** The statement runs before the operand, or after it. Never in a resource or a function. */
  | Typed<"with" | "then", { statement: Stmt; operand: Expr }>;

// Resources.

export type PredicateInstance = Node<
  "predicate",
  {
    /** The declaration that the receiver's static type sees or, for `P@C`, that `C` sees. */
    predicate: ResourceSymbol;
    /** Absent if the predicate is static. */
    receiver: Expr | undefined;
    /** The `C` of `P@C`. */
    qualifier: ResourceSymbol["owner"] | undefined;
    /** One for each of the predicate's `typeParameters`. */
    typeArgs: readonly Type[];
    /** There may be fewer than parameters, though no fewer than the root's. The others are existential. */
    args: readonly Expr[];
  }
>;

export type HeapPlace = Exclude<Place, { kind: "variable" }>;

/** What there is permission for. */
export type Location = HeapPlace | PredicateInstance;

/** `[amount]P(args)`, or `Perm(P(args), amount)`. If `nullSafe`, nothing is done where the receiver is null. */
export interface ScaledPredicate {
  readonly span: Span;
  readonly instance: PredicateInstance;
  /** Absent for the whole. */
  readonly amount: Expr | undefined;
  readonly nullSafe: boolean;
}

export type Wand = Node<"wand", { left: Resource; right: Resource }>;

/** Amounts are reals. */
export type Resource =
  | Node<"pure", { condition: Expr }>
  /** Written `**`, or `&&` with a resource on either side. */
  | Node<"star", { left: Resource; right: Resource }>
  /** `c ==> R` has the `pure` constant `true` as its `whenFalse`. */
  | Node<"conditional", { condition: Expr; whenTrue: Resource; whenFalse: Resource }>
  | Node<"perm", { location: HeapPlace; amount: Expr }>
  /** Only in the contracts of methods, where it stands in the precondition and in the postcondition. */
  | Node<"autoValue", { location: HeapPlace }>
  | PredicateInstance
  | Node<"scaled", { amount: Expr; body: Resource }>
  /** `\forall*`. */
  | Node<"each", Binder & { body: Resource }>
  | Node<"let", { variable: Variable; value: Expr; body: Resource }>
  | Wand
  /** `part \ispartof whole`. */
  | Node<"partOf", { part: Resource; whole: Resource }>
  /** The target of `idle` and `running` has a `run` block or is a `Thread`. */
  | Node<"token", { token: "held" | "uncommitted" | "idle" | "running"; target: Expr }>
  /** `\polarity_dependent(produced, consumed)`. */
  | Node<"polar", { produced: Resource; consumed: Resource }>;

// Contracts.

/** Clauses stand in written order, each with the span of its body. A `context` is in both lists. None means `true`. */
export interface Conditions {
  readonly requires: readonly Resource[];
  readonly ensures: readonly Resource[];
}

export interface Signals {
  readonly span: Span;
  /** Its type is the exception's class. */
  readonly variable: Variable;
  readonly body: Resource;
}

export interface Decreases {
  readonly span: Span;
  /** `decreases assume;`. */
  readonly assumed: boolean;
  /** Compared lexicographically. Empty for `decreases;`, which allows no recursion. */
  readonly measures: readonly (Expr | PredicateInstance)[];
}

export interface ContractCase extends Conditions {
  readonly signals: readonly Signals[];
}

/** The `context_everywhere` clauses come first in `requires` and in `ensures`. Those of a function ensure only `pure` resources. */
export interface JmlContract extends ContractCase {
  /** Some clause is written. */
  readonly isWritten: boolean;
  /** The further cases, after each `also`. */
  readonly also: readonly ContractCase[];
  readonly decreases: Decreases | undefined;
}

/** The `jml` of every `loop` in this dialect. The routine's `context_everywhere` clauses are the first invariants. */
export interface JmlLoopSpec {
  readonly invariants: readonly Resource[];
  readonly decreases: Decreases | undefined;
}

// Statements.

/** The variable runs from `from` up to, and without, `to`. Nothing assigns it. */
export interface Iteration {
  readonly variable: Variable;
  readonly from: Expr;
  readonly to: Expr;
}

/** What one thread or one iteration takes and gives. */
export interface ThreadContract extends Conditions {
  /**
   * Its own `context_everywhere` clauses, after its share of those around it (a resource is `scaled` by one over the
   * count). They are not in the other lists.
   */
  readonly everywhere: readonly Resource[];
}

/** By identity. */
export interface ParBlock {
  readonly name: string | undefined;
  readonly iterations: readonly Iteration[];
}

/** By identity. */
export interface SharedInvariant {
  readonly name: string;
  readonly invariant: Resource;
}

/** No jump leaves the body, and it assigns no variable that is declared outside. */
export type Par = Form<"par", { block: ParBlock; contract: ThreadContract; body: Stmt }>;
export type Regions = Form<"parallel" | "sequential", { regions: readonly (Par | Regions)[] }>;

export type Send = Form<"send", { name: string; distance: bigint; resource: Resource }>;

export type JmlStmt =
  | Form<"assert" | "inhale" | "exhale" | "refute" | "use", { resource: Resource }>
  | Form<"assume", { condition: Expr }>
  /** The instance of `open` and `close` has a qualifier. */
  | Form<"fold" | "unfold" | "open" | "close", { predicate: ScaledPredicate }>
  /** No jump leaves the proof, and it assigns no variable that is declared outside. */
  | Form<"package", { wand: Wand; proof: Stmt }>
  | Form<"apply", { wand: Wand }>
  | Form<"label", { label: Label }>
  /** `extract S` is a `frame` too, with the contract of `S` if that is a `frame`; other kinds are unsupported. */
  | Form<"frame", { contract: ContractCase; body: Stmt }>
  /** The target has a class type. */
  | Form<"lock" | "unlock" | "wait" | "notify" | "commit", { target: Expr }>
  /** `run` is the `run` block of the target's class. */
  | Form<"fork" | "join", { target: Expr; run: MethodSymbol }>
  | Par
  | Regions
  /** It stands inside `block`, and inside the `invariant` statements that it names. */
  | Form<
      "barrier",
      { block: ParBlock; invariants: readonly SharedInvariant[]; contract: Conditions; body: Block | undefined }
    >
  /** No jump leaves the body of either. */
  | Form<"invariant", { shared: SharedInvariant; body: Block }>
  | Form<"atomic", { invariants: readonly SharedInvariant[]; body: Stmt }>
  /** A counting loop with an iteration contract. Its body is restricted as that of a `par` is, but for jumps to `target`. */
  | Form<"iterations", { iteration: Iteration; contract: ThreadContract; target: JumpTarget; body: Stmt }>
  /** Both stand in the body of one `iterations`. */
  | Send
  | Form<"recv", { send: () => Send }>;
