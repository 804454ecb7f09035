/**
 * What VerCors' dialect and PVL add to the symbols. As elsewhere, methods are resolved on first use.
 *
 * The methods, functions and predicates at the top level of a file are static members of a class that stands for the file.
 *
 * Java's generics are erased, and their `variable` types are references. Those of PVL, of functions and of ghost
 * methods may stand for any type: they are `parameter` types. A generic class of PVL has no `typeVariables`, and the `args`
 * of its `ClassType` are always complete and belong to its `jml.typeParameters`. It has no subclasses, so the type arguments
 * of a field access are the `args` of the target's type. Calls and predicate instances carry theirs.
 */

import type { Span } from "../../source/span.js";
import type { ClassSymbol, Declared, MethodSymbol, TypeParameter, Variable } from "../symbols.js";
import type { Expr } from "../tree.js";
import type { Type } from "../types.js";
import type { JmlContract, Resource } from "./tree.js";

/** The `jml` of every class in this dialect. Its `predicates()` are empty. */
export interface JmlClass {
  readonly language: "java" | "pvl";
  /** It stands for a file. It has no instances, and its name is not part of the `qualifiedName` of its members. */
  readonly isTopLevel: boolean;
  readonly typeParameters: readonly TypeParameter[];
  /** `this` in the lock invariant, and in the value arguments of the types of fields and of supertypes. */
  readonly self: Variable;
  /** Those declared here, static ones and predicate parameters included. */
  resources(): readonly ResourceSymbol[];
  /** The `given` clauses of the class, in order. A predicate among them has `isParameter`. */
  parameters(): readonly (ValueParameterSymbol | ResourceSymbol)[];
  /** This class's own `lock_invariant` clauses. */
  lockInvariant(): readonly Resource[];
  /** PVL's `run` block, which is not among the class's `methods()`. */
  run(): MethodSymbol | undefined;
}

/**
 * The `jml` of every method and constructor in this dialect. Pure functions are methods too. The symbol's own
 * `contract()` is always absent. The default constructor (`isImplicit`) has the empty contract here.
 */
export interface JmlMethod {
  /** A pure function or a pure method. Every call of it is a `functionCall`. */
  readonly isPure: boolean;
  /** Only annotations see it, and its variables are ghost. Its `body()` is ghost code without `ghost` statements. */
  readonly isGhost: boolean;
  /** Calls are to be replaced by the definition. It is not recursive. */
  readonly isInline: boolean;
  /** `opaque`: callers do not see the definition. */
  readonly isOpaque: boolean;
  readonly isThreadLocal: boolean;
  /** Those of its class, unless it is static, and then its own. */
  readonly typeParameters: readonly TypeParameter[];
  given(): readonly Variable[];
  /** The body assigns them, and the postcondition reads them. */
  yields(): readonly Variable[];
  contract(): JmlContract;
  /** The value of a pure function (which has no `body()`), or the body of a pure method as one expression. */
  definition(): Expr | undefined;
}

/** One class's declaration of a predicate. */
export interface ResourceSymbol extends Declared {
  readonly kind: "resource";
  readonly owner: ClassSymbol;
  /** Absent if it is static. */
  readonly self: Variable | undefined;
  /** `\current_thread` in the body. Absent unless it is `thread_local`. */
  readonly thread: Variable | undefined;
  /** Those of its class, unless it is static. */
  readonly typeParameters: readonly TypeParameter[];
  /** It has a body that is not recursive by way of inline predicates, and it neither extends nor is extended. */
  readonly isInline: boolean;
  /** Also if only the root says so. */
  isGroup(): boolean;
  readonly isPrivate: boolean;
  readonly hasBody: boolean;
  /** A `given resource` of its class. It has no body. */
  readonly isParameter: boolean;
  /** The nearest declaration in a supertype, whose parameter types begin those of this one. */
  extended(): ResourceSymbol | undefined;
  /** The topmost declaration, which may be this one. */
  root(): ResourceSymbol;
  params(): readonly Variable[];
  body(): Resource | undefined;
}

/** `given T name;` on a class. */
export interface ValueParameterSymbol extends Declared {
  readonly kind: "valueParameter";
  readonly owner: ClassSymbol;
  type(): Type;
}

/**
 * What `C<a>` says of one of the class's `parameters()`. Only the `values` of a declared type count: that of a variable,
 * a field, a result, a cast, a `new` or a supertype. They mention only constants, `this`, and variables, final fields and
 * value parameters that never change. On the type of any other expression they are to be ignored.
 */
export type ValueArgument =
  | { readonly kind: "value"; readonly parameter: ValueParameterSymbol; readonly value: Expr }
  | {
      readonly kind: "predicate";
      readonly span: Span;
      readonly parameter: ResourceSymbol;
      /** It has the parameter's parameter types, and is a group if the parameter is. */
      readonly predicate: ResourceSymbol;
      readonly receiver: Expr | undefined;
    };

export interface AdtSymbol extends Declared {
  readonly kind: "adt";
  readonly typeParameters: readonly TypeParameter[];
  readonly functions: readonly AdtFunctionSymbol[];
  /** Booleans that do not read the heap. */
  axioms(): readonly Expr[];
}

export interface AdtFunctionSymbol extends Declared {
  readonly kind: "adtFunction";
  readonly owner: AdtSymbol;
  params(): readonly Variable[];
  returnType(): Type;
}

/** `axiom name { body }` at the top level. */
export interface AxiomSymbol extends Declared {
  readonly kind: "axiom";
  body(): Expr;
}

/** The `jml` of a program in this dialect. Its `classes` include those that stand for files, and it has no `ghosts`. */
export interface JmlProgram {
  /** Those outside the library, in order. */
  readonly adts: readonly AdtSymbol[];
  readonly axioms: readonly AxiomSymbol[];
  /** A data type of the library: one that `Library.declaring(DATA_PACKAGE, name)` leads to. */
  libraryAdt(name: string): AdtSymbol | undefined;
}

/** The package under which a `Library` lists its PVL units. Programs do not see what is in it. */
export const DATA_PACKAGE = "(data)";
