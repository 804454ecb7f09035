/**
 * What names refer to. Symbols are compared by identity.
 *
 * Whatever is a method here is resolved on first use and remembered. It throws a `Rejection` (the same one each time)
 * if that part of the declaration is invalid or unsupported.
 */

import type { Span } from "../source/span.js";
import type { JmlClass, JmlMethod } from "./jml/symbols.js";
import type { Assertion, Block, Constant, Expr, Stmt } from "./tree.js";
import type { ClassType, Type } from "./types.js";

/** `source` is to be verified, `ownSpec` is to be implemented by the sources, and the others are taken on trust. */
export type Provenance = "library" | "spec" | "ownSpec" | "source";

export interface Declared {
  readonly name: string;
  /** With the package and the enclosing classes, as in `java.util.List.add`. Overloads and local declarations may share it. */
  readonly qualifiedName: string;
  /** The span of the name. */
  readonly span: Span;
  readonly provenance: Provenance;
  /** The place in the one order of declarations: library, dependencies, own specs, sources; then by file and offset. */
  readonly order: number;
}

export interface Variable {
  readonly name: string;
  readonly span: Span;
  readonly type: Type;
  readonly ghost: boolean;
  /** A `pattern` is bound by `?x` or a `case`. A `temporary` has no name in the user's text. */
  readonly role: "local" | "parameter" | "pattern" | "this" | "result" | "currentThread" | "old" | "temporary";
}

/** A type parameter of a ghost declaration. */
export interface TypeParameter {
  readonly kind: "typeParameter";
  readonly name: string;
}

/** A type variable of a Java class or method. */
export interface TypeVariable {
  readonly kind: "typeVariable";
  readonly name: string;
  /** Never empty: `Object` if none is written. */
  bounds(): readonly Type[];
}

// Routines: methods, constructors and lemmas.

/** The variables that a routine's contract and body share. */
export interface Signature {
  /** `this`, in constructors and in instance methods and lemmas. */
  readonly self: Variable | undefined;
  readonly params: readonly Variable[];
  readonly returnType: Type;
  /** `result` in the postcondition, unless the return type is void. */
  readonly result: Variable | undefined;
  /** `currentThread`, a ghost `int` that a call passes on. */
  readonly thread: Variable;
}

/** The variables that `requires` binds are in scope in the other clauses and in the body. */
export interface Contract {
  readonly requires: Assertion;
  readonly ensures: Assertion;
  /** The `terminates` clause. */
  readonly terminates: Span | undefined;
  /** One entry for each class of the `throws` clause. */
  readonly throws: readonly ThrowsClause[];
}

export interface ThrowsClause {
  readonly span: Span;
  readonly exception: ClassSymbol;
  /** Absent if the class is listed without a postcondition. */
  readonly ensures: Assertion | undefined;
}

// Java.

export interface ClassSymbol extends Declared {
  readonly kind: "class";
  readonly form: "class" | "interface" | "enum";
  readonly packageName: string;
  readonly outer: ClassSymbol | undefined;
  /** Interfaces are abstract. */
  readonly isAbstract: boolean;
  /** Enums are final. */
  readonly isFinal: boolean;
  readonly typeVariables: readonly TypeVariable[];
  /** Absent for `Object` and for interfaces. */
  superclass(): ClassType | undefined;
  interfaces(): readonly ClassType[];
  /** The member classes declared here. */
  nested(): readonly ClassSymbol[];
  /** Those declared here, in source order: static, ghost and enum constants included. */
  fields(): readonly FieldSymbol[];
  /** Those declared here, lemma methods included. */
  methods(): readonly MethodSymbol[];
  /** With the default constructor, if the class has one. */
  constructors(): readonly MethodSymbol[];
  predicates(): readonly InstancePredicateSymbol[];
  /** The instance methods with a body that this class inherits from a supertype and does not override. */
  inheritedMethods(): readonly InheritedMethod[];
  /** Static field initialisers (as assignments; constants are left out), enum constants and blocks, in source order. */
  staticInitializer(): Initializer;
  /** The same for an instance, constants included. It runs after each `super(...)` call of a constructor. */
  instanceInitializer(): Initializer;
  /** Present in VerCors' dialect. */
  readonly jml?: JmlClass;
}

export interface InheritedMethod {
  readonly method: MethodSymbol;
  /** The interface methods that it implements only by way of this class. */
  readonly implements: readonly MethodSymbol[];
}

export interface Initializer {
  readonly self: Variable | undefined;
  readonly thread: Variable;
  readonly statements: readonly Stmt[];
}

export type Access = "public" | "protected" | "package" | "private";

export interface FieldSymbol extends Declared {
  readonly kind: "field";
  readonly access: Access;
  readonly owner: ClassSymbol;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  readonly isVolatile: boolean;
  readonly ghost: boolean;
  /** The position of an enum constant. Reads of one are `enumConstant` expressions. */
  readonly ordinal: number | undefined;
  readonly hasInitializer: boolean;
  type(): Type;
  /** The value of a constant variable (JLS 4.12.4). Reads of a static one are folded, so it needs no permission. */
  constant(): Constant | undefined;
}

export interface MethodSymbol extends Declared {
  readonly kind: "method";
  /** A `lemma` is a ghost instance method, dispatched like any other. A constructor is named after its class. */
  readonly form: "method" | "constructor" | "lemma";
  readonly owner: ClassSymbol;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isFinal: boolean;
  readonly access: Access;
  readonly isPrivate: boolean;
  readonly isSynchronized: boolean;
  readonly isNative: boolean;
  readonly isVariadic: boolean;
  /** A default constructor. It has no contract, and its body is `super();`. */
  readonly isImplicit: boolean;
  readonly hasBody: boolean;
  readonly typeVariables: readonly TypeVariable[];
  signature(): Signature;
  /** The classes of the `throws` clause. */
  exceptions(): readonly ClassSymbol[];
  contract(): Contract | undefined;
  /** A constructor's body has exactly one `constructorCall`, preceded by ghost code at most. `Object`'s has none. */
  body(): Block | undefined;
  /** The nearest method that this one overrides or implements along each path of supertypes. */
  overrides(): readonly MethodSymbol[];
  /** Present in VerCors' dialect. */
  readonly jml?: JmlMethod;
}

/** One class's declaration of an instance predicate. The declarations with the same `root` form a family. */
export interface InstancePredicateSymbol extends Declared {
  readonly kind: "instancePredicate";
  readonly owner: ClassSymbol;
  readonly self: Variable;
  /** The topmost declaration, which may be this one. */
  root(): InstancePredicateSymbol;
  /** They have the types of the root's parameters. */
  params(): readonly Variable[];
  body(): Assertion | undefined;
}

// The ghost logic.

export interface GhostDeclared extends Declared {
  /** Its own. A local declaration may also mention those of the lemma around it. */
  readonly typeParameters: readonly TypeParameter[];
}

/** A declaration that may also stand in a block. */
export interface Capturing {
  readonly isLocal: boolean;
  /** The variables of the enclosing routine that it uses, directly or through other local declarations. */
  captures(): readonly Variable[];
}

export interface InductiveSymbol extends GhostDeclared {
  readonly kind: "inductive";
  readonly constructors: readonly ConstructorSymbol[];
}

export interface ConstructorSymbol extends Declared {
  readonly kind: "constructor";
  readonly owner: InductiveSymbol;
  /** The types are in terms of the owner's type parameters. */
  params(): readonly { readonly name: string | undefined; readonly type: Type }[];
}

export interface FixpointSymbol extends GhostDeclared, Capturing {
  readonly kind: "fixpoint";
  params(): readonly Variable[];
  returnType(): Type;
  /** A body that switches on a parameter is a `match` expression. Absent if the function is uninterpreted. */
  body(): Expr | undefined;
}

export interface PredicateSymbol extends GhostDeclared, Capturing {
  readonly kind: "predicate";
  /** `lemmaPointer` is the `is_NAME` of a lemma type: its parameters are the pointer, then the type's own. */
  readonly form: "plain" | "copredicate" | "family" | "constructor" | "lemmaPointer";
  /** How many of `params` are inputs, if the predicate is precise. */
  readonly inputCount: number | undefined;
  /** The lemma type of a `lemmaPointer` predicate. */
  readonly lemmaType: LemmaTypeSymbol | undefined;
  /** The first parameter list: a family's indices or a predicate constructor's parameters. Otherwise empty. */
  leadingParams(): readonly Variable[];
  params(): readonly Variable[];
  /** Absent for a family and for an abstract predicate. */
  body(): Assertion | undefined;
  /** A family's instances in the program, and in the library unit that declares it. */
  instances(): readonly FamilyInstanceSymbol[];
}

export interface FamilyInstanceSymbol extends GhostDeclared {
  readonly kind: "familyInstance";
  family(): PredicateSymbol;
  /** Each is a `classLiteral` or a `lemmaValue`. */
  indices(): readonly Expr[];
  /** A reference parameter may be declared with a narrower class than the family's. */
  params(): readonly Variable[];
  body(): Assertion;
}

export interface LemmaSymbol extends GhostDeclared, Capturing {
  readonly kind: "lemma";
  readonly isAuto: boolean;
  readonly nonghostCallersOnly: boolean;
  readonly hasBody: boolean;
  signature(): Signature;
  contract(): Contract | undefined;
  /** The term in `lemma_auto(term)`. */
  trigger(): Expr | undefined;
  body(): Block | undefined;
}

/** `typedef lemma R NAME<typeParameters>(leadingParams)(signature.params); contract`. */
export interface LemmaTypeSymbol extends GhostDeclared {
  readonly kind: "lemmaType";
  readonly predicate: PredicateSymbol;
  leadingParams(): readonly Variable[];
  /** Its `self` is the pointer. */
  signature(): Signature;
  contract(): Contract;
}

export type GhostSymbol =
  InductiveSymbol | FixpointSymbol | PredicateSymbol | FamilyInstanceSymbol | LemmaSymbol | LemmaTypeSymbol;

export type LocalSymbol = FixpointSymbol | PredicateSymbol | LemmaSymbol;
