/**
 * The typed tree. Every name points to its symbol and every conversion is a node, with these exceptions, none of which
 * changes a value: a reference used at a supertype, and ghost types that differ only in their reference types, in their
 * integral types or in a predicate's precision (`list<String>` for `list<Object>`, `list<byte>` for `list<int>`).
 *
 * An expression is ghost if it stands in an assertion, a ghost declaration or a `ghost` statement. Its arithmetic is
 * then unbounded. Outside `ghost` statements it neither reads the heap nor has effects.
 */

import type { Span } from "../source/span.js";
import type { CallExtras, JmlExpr, JmlLoopSpec, JmlStmt } from "./jml/tree.js";
import type {
  ClassSymbol,
  ConstructorSymbol,
  FieldSymbol,
  FixpointSymbol,
  InstancePredicateSymbol,
  LemmaSymbol,
  LemmaTypeSymbol,
  LocalSymbol,
  MethodSymbol,
  PredicateSymbol,
  Signature,
  Variable,
} from "./symbols.js";
import type { Type } from "./types.js";

/** A `bigint` for integral types and for whole reals, a `number` for floating types, a `string` for `String`. */
export type Constant = boolean | bigint | number | string;

type Node<Kind extends string, Fields = unknown> = { readonly kind: Kind; readonly span: Span } & Readonly<Fields>;
type Typed<Kind extends string, Fields = unknown> = Node<Kind, Fields> & { readonly type: Type };

// Expressions.

export type UnaryOperator = "-" | "~" | "!";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>" | ">>>";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "&&" | "||" | "==>";

export type Conversion =
  /** Between integral types, keeping the value: a widening, or any implicit one in ghost code. */
  | "widen"
  /** To an integral type that may not hold the value: a cast, or the implicit one of `b += 1` and `b++`. */
  | "narrow"
  /** The same under `truncating`: the value wraps. */
  | "truncate"
  /** To or from a floating type, or between the two. */
  | "floating"
  | "intToReal"
  /** A reference cast that the user wrote and that may fail. */
  | "downcast"
  /** A reference cast that cannot fail, or any reference cast in ghost code. Only the static type changes. */
  | "upcast"
  /** The cast that the compiler inserts where a call or a field gives a type variable's erasure. */
  | "erasure"
  | "toAny"
  | "fromAny"
  /** String conversion (JLS 5.1.11) of an operand of `concat` that is not a `String`. */
  | "toString";

export type Place =
  | Typed<"variable", { variable: Variable }>
  | Typed<"field", { target: Expr; field: FieldSymbol }>
  | Typed<"staticField", { field: FieldSymbol }>
  | Typed<"element", { array: Expr; index: Expr }>;

export type Expr = Place | CommonExpr | JavaExpr | GhostExpr | JmlExpr;

export type CommonExpr =
  /** A literal or a folded constant expression. One that overflows or divides by zero is left unfolded. */
  | Typed<"constant", { value: Constant }>
  | Typed<"null">
  /** The operand has the type of the result. Under `truncating` the result wraps. */
  | Typed<"unary", { operator: UnaryOperator; operand: Expr; truncating: boolean }>
  /** Both operands have the promoted type, but for a shift's distance. `&`, `|` and `^` may be on booleans. */
  | Typed<"binary", { operator: BinaryOperator; left: Expr; right: Expr; truncating: boolean }>
  | Typed<"conditional", { condition: Expr; whenTrue: Expr; whenFalse: Expr }>
  | Typed<"convert", { conversion: Conversion; operand: Expr }>
  | Typed<"assign", { target: Place; value: Expr }>
  /** `x op= e`, `x++` and the like: find `target` once, read it into `current`, then evaluate and store `value`. */
  | Typed<"update", { target: Place; current: Variable; value: Expr; yields: "old" | "new" }>
  /** Evaluates and drops `first`: the `e` of `e.staticMember`. */
  | Typed<"sequence", { first: Expr; value: Expr }>;

export type JavaExpr =
  | Typed<"arrayLength", { array: Expr }>
  | Typed<"classLiteral", { of: Type }>
  | Typed<"getClass", { target: Expr }>
  | Typed<"enumConstant", { field: FieldSymbol }>
  /** `binding` is the variable of a pattern. It is assigned when the test succeeds, and needs no `declare`. */
  | Typed<"instanceOf", { operand: Expr; tested: Type; binding: Variable | undefined }>
  /** Both operands have type `String`, and may be null. */
  | Typed<"concat", { left: Expr; right: Expr }>
  | MethodCall
  | Typed<"new", { method: MethodSymbol; args: readonly Expr[]; jml?: CallExtras }>
  /** `type` is the whole array type. There may be fewer lengths than dimensions. */
  | Typed<"newArray", { lengths: readonly Expr[] }>
  | Typed<"arrayLiteral", { elements: readonly Expr[] }>
  /** Every path through the cases ends in a `yield` to `target`, or abruptly. It `promotes` some result to a wider number. */
  | Typed<"switchExpression", Switch & { promotes: boolean }>;

/** Boxing and unboxing are calls of `valueOf` and `intValue` and so on. Variable arguments come as an `arrayLiteral`. */
export type MethodCall = Typed<
  "call",
  {
    method: MethodSymbol;
    /** `static` has no receiver. `private` and `super` are statically bound. */
    dispatch: "static" | "virtual" | "private" | "super";
    receiver: Expr | undefined;
    args: readonly Expr[];
    jml?: CallExtras;
  }
>;

/** Type arguments are always complete, one for each type parameter of the symbol. */
export type GhostExpr =
  /** List literals, and string literals used as `list<char>`, are chains of these. */
  | Typed<"construct", { ctor: ConstructorSymbol; typeArgs: readonly Type[]; args: readonly Expr[] }>
  | Typed<"fixpointCall", { fixpoint: FixpointSymbol; typeArgs: readonly Type[]; args: readonly Expr[] }>
  /** A fixpoint or constructor with parameters, as a curried function value. */
  | Typed<"functionValue", { symbol: FixpointSymbol | ConstructorSymbol; typeArgs: readonly Type[] }>
  | Typed<"apply", { fn: Expr; arg: Expr }>
  /** A predicate as a value. `args` are a predicate constructor's arguments or a family's indices. */
  | Typed<"predicateValue", { predicate: PredicateSymbol; typeArgs: readonly Type[]; args: readonly Expr[] }>
  | Typed<"lemmaValue", { lemma: LemmaSymbol }>
  | Typed<"match", Match<Expr>>
  /** Only in `ghost` statements, as is the next. Lemma methods are called by `call`. */
  | Typed<"lemmaCall", { lemma: LemmaSymbol; typeArgs: readonly Type[]; args: readonly Pattern[] }>
  /** Needs an `is_NAME(pointer, ...)` chunk, which supplies the leading parameters. */
  | Typed<
      "lemmaPointerCall",
      { pointer: Expr; lemmaType: LemmaTypeSymbol; typeArgs: readonly Type[]; args: readonly Expr[] }
    >;

/** A switch on an inductive value: one case for each constructor, a `default` being repeated for those it covers. */
export interface Match<Body> {
  readonly subject: Expr;
  readonly cases: readonly MatchCase<Body>[];
}

export interface MatchCase<Body> {
  readonly span: Span;
  readonly ctor: ConstructorSymbol;
  readonly variables: readonly Variable[];
  readonly body: Body;
}

// Assertions.

/** `type` is that of the value matched. */
export type Pattern =
  | Typed<"value", { value: Expr }>
  | Typed<"bind", { variable: Variable }>
  | Typed<"wildcard">
  /** Has a `bind` or a `wildcard` somewhere inside. */
  | Typed<"destructure", { ctor: ConstructorSymbol; typeArgs: readonly Type[]; args: readonly Pattern[] }>
  /** Matches an `any` that holds a value of the inner pattern's type. */
  | Typed<"injected", { inner: Pattern }>;

/** `Class_field(o, v)` is a `field` too. Only in `open`, `close` and the like can its target be other than a `value`. */
export type Location =
  | Node<"field", { target: Pattern; field: FieldSymbol }>
  | Node<"staticField", { field: FieldSymbol }>
  | Node<"element", { array: Expr; index: Pattern; elementType: Type }>
  /** `a[from..to]`, with omitted bounds filled in. The value is a list. */
  | Node<"slice", { array: Expr; from: Pattern; to: Pattern; elementType: Type }>;

/** The assertions that stand for one chunk. */
export type ChunkAssertion =
  | Node<"pointsTo", { location: Location; value: Pattern }>
  /** `leading` are a family's indices or a predicate constructor's arguments. */
  | Node<
      "predicate",
      { predicate: PredicateSymbol; typeArgs: readonly Type[]; leading: readonly Pattern[]; args: readonly Pattern[] }
    >
  | Node<
      "instancePredicate",
      {
        /** The declaration that the target's static type sees. */
        predicate: InstancePredicateSymbol;
        target: Expr;
        /** The erasure of the target's static type. */
        staticClass: ClassSymbol;
        /** No target was written. */
        implicitThis: boolean;
        /** The class in `e.p(C.class)(args)`. */
        index: Expr | undefined;
        args: readonly Pattern[];
      }
    >
  /** `callee` has a predicate type. */
  | Node<"dynamicPredicate", { callee: Expr; args: readonly Pattern[] }>;

/** What a branch of a conditional or a switch binds is not in scope after it. `emp` is `true`. */
export type Assertion =
  | ChunkAssertion
  | Node<"pure", { condition: Expr }>
  | Node<"star", { left: Assertion; right: Assertion }>
  | Node<"conditional", { condition: Expr; whenTrue: Assertion; whenFalse: Assertion }>
  | Node<"match", Match<Assertion>>
  /** `[coefficient]body`. The coefficient is real, and a `wildcard` is a dummy fraction. */
  | Node<"scaled", { coefficient: Pattern; body: Assertion }>
  /** `value == pattern`, where the pattern is no mere value. */
  | Node<"matches", { value: Expr; pattern: Pattern }>
  | Node<"forall", { variable: Variable; condition: Expr }>;

// Statements.

/** What a jump names, by identity. */
export interface JumpTarget {
  readonly label: string | undefined;
}

export type Block = Node<"block", { statements: readonly Stmt[]; end: Span }>;

export type LoopSpec =
  /** What the invariant binds is in scope in the body and after the loop. */
  | Node<"invariant", { invariant: Assertion; decreases: Expr | undefined }>
  | Node<
      "contract",
      {
        requires: Assertion;
        ensures: Assertion;
        decreases: Expr | undefined;
        /** Each `old_x` in use: the value of `of` when the iteration began. */
        olds: readonly { readonly variable: Variable; readonly of: Variable }[];
      }
    >;

/** `while`, `do`, `for` and enhanced `for`. The initialisers of a `for` stand before it, in an enclosing block. */
export type Loop = Node<
  "loop",
  {
    target: JumpTarget;
    /** False for `do`. */
    testFirst: boolean;
    condition: Expr;
    spec: LoopSpec | undefined;
    jml?: JmlLoopSpec;
    body: Stmt;
    /** Runs after the body and after `continue`. */
    update: readonly Stmt[];
    /** Under a loop contract, the ghost code after `recursive_call();`. It runs once the later iterations are done. */
    afterRecursion: readonly Stmt[];
    /** The hidden variables of an enhanced `for` over an array. `0 <= index <= array.length` always holds. */
    traversal: { readonly array: Variable; readonly index: Variable } | undefined;
  }
>;

/** The selector is integral, a `String` or an enum. Cases fall through; a rule (`->`) ends in its own jump. */
export interface Switch {
  readonly target: JumpTarget;
  readonly selector: Expr;
  readonly cases: readonly SwitchCase[];
}

export interface SwitchCase {
  readonly span: Span;
  /** Each is a `constant` or an `enumConstant`. VeriFast lets a label occur twice, and the first one counts. */
  readonly labels: readonly Expr[];
  readonly isDefault: boolean;
  readonly statements: readonly Stmt[];
}

export interface Catch {
  readonly span: Span;
  readonly exceptions: readonly ClassSymbol[];
  readonly variable: Variable;
  readonly body: Block;
}

export type Stmt = CommonStmt | JavaStmt | GhostStmt | JmlStmt;

export type CommonStmt =
  | Block
  | Node<"declare", { variable: Variable; value: Expr | undefined }>
  | Node<"expression", { expression: Expr }>
  | Node<"if", { condition: Expr; whenTrue: Stmt; whenFalse: Stmt | undefined }>
  | Loop
  | Node<"switch", Switch>
  /** Only `break` names its target. A labelled `continue` names the loop's. */
  | Node<"labeled", { target: JumpTarget; body: Stmt }>
  | Node<"break", { target: JumpTarget }>
  | Node<"continue", { target: JumpTarget }>
  /** `epilogue` is the ghost code that follows the statement. It runs after the value has been evaluated. */
  | Node<"return", { value: Expr | undefined; epilogue: readonly Stmt[] }>;

export type JavaStmt =
  | Node<"yield", { target: JumpTarget; value: Expr }>
  | Node<"throw", { value: Expr }>
  | Node<"try", { body: Block; catches: readonly Catch[]; finalizer: Block | undefined }>
  | Node<"synchronized", { monitor: Expr; body: Block }>
  /** Java's own `assert`. */
  | Node<"javaAssert", { condition: Expr; message: Expr | undefined }>
  | Node<
      "constructorCall",
      { of: "this" | "super"; method: MethodSymbol; args: readonly Expr[]; implicit: boolean; jml?: CallExtras }
    >;

/** In a real routine, all ghost code is inside `ghost` statements. A lemma's body is ghost without them. */
export type GhostStmt =
  /** Opens no scope. */
  | Node<"ghost", { statement: Stmt }>
  /** The expressions inside the assertions of ghost statements may read the heap. */
  | Node<"assert", { assertion: Assertion }>
  | Node<"leak", { assertion: Assertion }>
  /** `invariant A;`: all paths that arrive consume `A`, and one goes on from `A` alone. It reads no heap. */
  | Node<"join", { assertion: Assertion }>
  | Node<"open", { coefficient: Pattern | undefined; chunk: ChunkAssertion }>
  | Node<"close", { coefficient: Pattern | undefined; chunk: ChunkAssertion }>
  | Node<"splitFraction", { chunk: ChunkAssertion; by: Expr | undefined }>
  | Node<"mergeFractions", { chunk: ChunkAssertion }>
  /** Cases do not fall through. A `break` in one names `target`. */
  | Node<"match", Match<Block> & { target: JumpTarget }>
  /** Where local predicates, fixpoints and lemmas are declared. They capture the values that variables have here. */
  | Node<"localDeclarations", { symbols: readonly LocalSymbol[] }>
  | ProduceLemmaPointer
  | Node<"duplicateLemmaPointer", { lemmaType: LemmaTypeSymbol; typeArgs: readonly Type[] }>
  /** `init_class(C.class)`. Without an argument it is the enclosing class. */
  | Node<"initClass", { of: ClassSymbol }>
  /** `produce_call_below_perm_()`. */
  | Node<"produceCallBelowPerm">
  /** `produce_limits(x)`, for a real variable. */
  | Node<"produceLimits", { variable: Variable }>
  /** The `call();` in the proof of a `produceLemmaPointer`: calls the lemma with the proof's parameters. */
  | Node<"proofCall", { result: Variable | undefined }>;

/** `produce_lemma_function_pointer_chunk(lemma) : lemmaType<typeArgs>(args)(signature.params) { proof } scope`. */
export type ProduceLemmaPointer = Node<
  "produceLemmaPointer",
  {
    /** If absent, the proof is the body of a nameless lemma, and has no `proofCall`. */
    lemma: LemmaSymbol | undefined;
    lemmaTypeArgs: readonly Type[];
    lemmaType: LemmaTypeSymbol;
    typeArgs: readonly Type[];
    args: readonly Expr[];
    /** The proof's own variables. It also sees those around it, and assigns none of them. */
    signature: Signature;
    proof: Block;
    /** The variables around the proof that it uses. */
    captures: readonly Variable[];
    /** The statement during which the chunk exists. Absent if it is followed by `;`. */
    scope: Stmt | undefined;
  }
>;
