/**
 * The syntax tree of VerCors' annotations and of what PVL adds to Java.
 * Every type, expression, statement and declaration here has the kind `jml`, and a `form` that tells them apart.
 */

import type { Span } from "../../source/span.js";
import type { Modifiers, New, Parameter } from "../java/tree.js";
import type { Block, Call, Expression, Name, Node, Statement, TypeName, TypeParameter } from "../tree.js";

interface Form<F extends string> extends Node {
  readonly kind: "jml";
  readonly form: F;
}

/** `ghost` marks a member declared with that word, `group` a predicate. */
export type JmlModifierWord = "pure" | "inline" | "opaque" | "thread_local" | "group" | "ghost";

/** `[/expect code] … [/end]`. */
export interface ExpectedError {
  /** As written: `assertFailed:false`. */
  readonly code: string;
  /** From the first token between the two marks to the last. */
  readonly span: Span;
  /** The opening mark. */
  readonly mark: Span;
}

// Types

export type CollectionName = "seq" | "set" | "bag" | "map" | "tuple";
export type SimpleTypeName = "resource" | "frac" | "zfrac" | "rational" | "ref" | "any" | "nothing" | "string";

/** Has as many arguments as its name calls for. `bool`, `float32` and `float64` come out as Java's primitive types. */
export interface JmlType extends Form<"type"> {
  readonly name: SimpleTypeName | CollectionName | "option" | "either" | "type";
  readonly typeArguments: readonly TypeName[];
}

// Expressions

export type ConstantName = "none" | "write" | "read" | "None" | "\\result" | "\\current_thread";

export type KeywordCallName =
  | "Perm"
  | "PointsTo"
  | "Value"
  | "AutoValue"
  | "ArrayPerm"
  | "perm"
  | "held"
  | "committed"
  | "uncommitted"
  | "idle"
  | "running"
  | "untouched"
  | "Some"
  | "Left"
  | "Right"
  | "\\array"
  | "\\matrix"
  | "\\values"
  | "\\typeof"
  | "\\polarity_dependent"
  | "\\euclidean_div"
  | "\\euclidean_mod"
  | "\\pow"
  | "\\is_int"
  | "\\choose"
  | "\\choose_fresh";

/** `size` is `|xs|`; `*` is the one of `a[*]` and `if (*)`. */
export type BuiltinName = ConstantName | KeywordCallName | "size" | "*";

/** Has as many arguments as its name calls for. */
export interface Builtin extends Form<"builtin"> {
  readonly name: BuiltinName;
  readonly args: readonly Expression[];
}

/** `\` divides exactly, `::` prepends, `++` appends, `^^` raises to a power. PVL's `in` comes out as `\in`. */
export type JmlOperator = "**" | "-*" | "==>" | "\\" | "::" | "++" | "^^" | "\\in" | "\\ispartof";

/** A long chain nests to the left without limit: walk `left` with a loop. */
export interface JmlBinary extends Form<"binary"> {
  readonly operator: JmlOperator;
  readonly operatorSpan: Span;
  readonly left: Expression;
  readonly right: Expression;
}

/** `[amount]operand`. */
export interface Scale extends Form<"scale"> {
  readonly amount: Expression;
  readonly operand: Expression;
}

/** `xs[from..to]`, with at least one bound. */
export interface JmlSlice extends Form<"slice"> {
  readonly target: Expression;
  readonly from?: Expression;
  readonly to?: Expression;
}

/** `xs[index -> value]`, or `m ++ (index, value)`. */
export interface Update extends Form<"update"> {
  readonly target: Expression;
  readonly index: Expression;
  readonly value: Expression;
}

/** `[from..to]` or `{from..to}`, without `to` itself. */
export interface Range extends Form<"range"> {
  readonly collection: "seq" | "set";
  readonly from: Expression;
  readonly to: Expression;
}

/** `seq<T>{a, b}`, `[a, b]`, `{a}`, `b{a}`, `[t:T]` and the like. A map's keys and values alternate. */
export interface Collection extends Form<"collection"> {
  readonly collection: CollectionName;
  /** Empty if left to inference; there is an element then. */
  readonly typeArguments: readonly TypeName[];
  readonly elements: readonly Expression[];
}

/** `T x`, `T x = from..to` or, in a comprehension, `T x <- source`. */
export interface Binding extends Node {
  readonly type: TypeName;
  readonly name: Name;
  readonly range?: { readonly from: Expression; readonly to: Expression };
  readonly source?: Expression;
}

/** `set<T>{element | bindings; condition}`. */
export interface Comprehension extends Form<"comprehension"> {
  readonly elementType: TypeName;
  readonly element: Expression;
  readonly bindings: readonly Binding[];
  readonly condition: Expression;
}

export interface Quantifier extends Form<"quantifier"> {
  readonly quantifier: "forall" | "forall*" | "exists";
  readonly bindings: readonly Binding[];
  readonly condition?: Expression;
  readonly body: Expression;
}

/** `{: term :}`, or `{:<<2: term :}` for group 2 of the quantifier two levels further out. */
export interface Trigger extends Form<"trigger"> {
  readonly term: Expression;
  readonly outward: number;
  readonly group: number;
}

export interface Let extends Form<"let"> {
  readonly binding: Binding;
  readonly value: Expression;
  readonly body: Expression;
}

/** `(\forperm bindings \in location; body)`. */
export interface ForPerm extends Form<"forperm"> {
  readonly bindings: readonly Binding[];
  readonly location: Expression;
  readonly body: Expression;
}

export interface Unfolding extends Form<"unfolding"> {
  readonly predicate: Expression;
  readonly body: Expression;
}

export interface Old extends Form<"old"> {
  readonly label?: Name;
  readonly operand: Expression;
}

/** `\type(T)`. */
export interface TypeValue extends Form<"type-value"> {
  readonly type: TypeName;
}

/** `x?.P(a)` or `x->P(a)`. The call has a target. */
export interface NullSafe extends Form<"null-safe"> {
  readonly call: Call | QualifiedPredicate;
}

/** `x.P@C(a)` or `P@C(a)`. */
export interface QualifiedPredicate extends Form<"qualified-predicate"> {
  readonly call: Call;
  readonly className: Name;
}

/** `call given {a = e} yields {x = b}`. */
export interface GhostArguments extends Form<"ghost-arguments"> {
  readonly call: Call | New;
  readonly given: readonly { readonly parameter: Name; readonly value: Expression }[];
  readonly yields: readonly { readonly target: Name; readonly parameter: Name }[];
}

/** `with statement operand` or `operand then statement`. The statement is ghost code. */
export interface WithOrThen extends Form<"with" | "then"> {
  readonly statement: Statement;
  readonly operand: Expression;
}

/** `Adt<T>.f(a)` is a `Call` whose target is an `Identifier` with type arguments. */
export type JmlExpression =
  | Builtin
  | JmlBinary
  | Scale
  | JmlSlice
  | Update
  | Range
  | Collection
  | Comprehension
  | Quantifier
  | Trigger
  | Let
  | ForPerm
  | Unfolding
  | Old
  | TypeValue
  | NullSafe
  | QualifiedPredicate
  | GhostArguments
  | WithOrThen;

// Contracts

export interface AssertionClause extends Node {
  readonly kind:
    | "requires"
    | "ensures"
    | "context"
    | "context_everywhere"
    | "loop_invariant"
    | "lock_invariant"
    | "kernel_invariant";
  readonly body: Expression;
}

export interface GhostParameter extends Node {
  readonly kind: "given" | "yields";
  readonly type: TypeName;
  readonly name: Name;
}

/** `given group resource inv(frac p);`. */
export interface PredicateParameter extends Node {
  readonly kind: "given-predicate";
  readonly group: boolean;
  readonly name: Name;
  readonly parameters: readonly Parameter[];
}

export interface Signals extends Node {
  readonly kind: "signals";
  readonly type: TypeName;
  readonly name: Name;
  readonly body: Expression;
}

export interface Decreases extends Node {
  readonly kind: "decreases";
  /** `decreases assume;`. */
  readonly assumed: boolean;
  readonly measures: readonly Expression[];
}

/** Stands between two cases of a contract. */
export interface Also extends Node {
  readonly kind: "also";
}

export type Clause = AssertionClause | GhostParameter | PredicateParameter | Signals | Decreases | Also;

/** In source order. Whether a clause suits its place is not checked. */
export type Specification = readonly Clause[];

// Statements

export type CommandName =
  | "assert"
  | "assume"
  | "refute"
  | "inhale"
  | "exhale"
  | "fold"
  | "unfold"
  | "open"
  | "close"
  | "apply"
  | "use"
  | "witness"
  | "commit"
  | "lock"
  | "unlock"
  | "wait"
  | "notify"
  | "fork"
  | "join";

/** `name operand;`. In Java it stands in a `Ghost`, as does every statement of an annotation; in PVL it does not. */
export interface Command extends Form<"command"> {
  readonly name: CommandName;
  readonly operand: Expression;
}

export interface LabelCommand extends Form<"label" | "goto" | "recv"> {
  readonly label: Name;
}

/** `send label, distance: resource;`. */
export interface Send extends Form<"send"> {
  readonly label: Name;
  readonly distance: bigint;
  readonly resource: Expression;
}

export interface PackageWand extends Form<"package"> {
  readonly wand: Expression;
  readonly proof: Statement;
}

/** Outside a `Ghost`, the body may hold real code. So may that of an `Extract`. */
export interface Frame extends Form<"frame"> {
  readonly specification: Specification;
  readonly body: Statement;
}

export interface Extract extends Form<"extract"> {
  readonly body: Statement;
}

export interface Atomic extends Form<"atomic"> {
  readonly invariants: readonly Name[];
  readonly body: Statement;
}

export interface InvariantBlock extends Form<"invariant"> {
  readonly name: Name;
  readonly invariant: Expression;
  readonly body: Block;
}

/** `T name = from..to`. */
export interface Iteration extends Node {
  readonly type: TypeName;
  readonly name: Name;
  readonly from: Expression;
  readonly to: Expression;
}

export interface RangedFor extends Form<"ranged-for"> {
  readonly keyword: Span;
  readonly iteration: Iteration;
  readonly specification: Specification;
  readonly body: Statement;
}

export interface Par extends Form<"par"> {
  readonly name?: Name;
  readonly iterations: readonly Iteration[];
  readonly specification: Specification;
  readonly body: Statement;
}

export interface Regions extends Form<"parallel" | "sequential"> {
  readonly regions: readonly (Par | Regions)[];
}

/** `barrier(block; invariants)`. */
export interface Barrier extends Form<"barrier"> {
  readonly block: Name;
  readonly invariants: readonly Name[];
  readonly specification: Specification;
  readonly body?: Block;
}

export type JmlStatement =
  | Command
  | LabelCommand
  | Send
  | PackageWand
  | Frame
  | Extract
  | Atomic
  | InvariantBlock
  | RangedFor
  | Par
  | Regions
  | Barrier;

// Declarations

/** `resource name(parameters) = body;`. */
export interface Resource extends Form<"resource"> {
  readonly modifiers: Modifiers;
  readonly name: Name;
  readonly parameters: readonly Parameter[];
  readonly body?: Expression;
}

/** `pure T name(parameters) = body;`. With a block for a body, it is a `Method` with the modifier `pure`. */
export interface PureFunction extends Form<"function"> {
  readonly specification: Specification;
  readonly modifiers: Modifiers;
  readonly returnType: TypeName;
  /** `+` or `right+` for an operator, here and in a `Method`. */
  readonly name: Name;
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly Parameter[];
  readonly body?: Expression;
}

/** Has a name, except in an `adt`. */
export interface Axiom extends Form<"axiom"> {
  readonly name?: Name;
  readonly body: Expression;
}

export interface Adt extends Form<"adt"> {
  readonly name: Name;
  readonly typeParameters: readonly TypeParameter[];
  /** Without contracts and bodies. */
  readonly functions: readonly PureFunction[];
  readonly axioms: readonly Axiom[];
}

/** PVL's `run` block. */
export interface Run extends Form<"run"> {
  readonly keyword: Span;
  readonly specification: Specification;
  readonly body?: Block;
}

/** `witness P(a);` in a class. */
export interface Witness extends Form<"witness"> {
  readonly predicate: Expression;
}

export type JmlMember = Resource | PureFunction | Run | Witness;
export type JmlDeclaration = Resource | PureFunction | Axiom | Adt;
