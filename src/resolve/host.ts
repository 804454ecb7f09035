/** What the ghost logic needs from the programming language around it. */

import type * as syntax from "../syntax/tree.js";
import type { Dialect } from "./java/dialect.js";
import type { Scope } from "./scope.js";
import type {
  ClassSymbol,
  ConstructorSymbol,
  Declared,
  FamilyInstanceSymbol,
  FixpointSymbol,
  InductiveSymbol,
  LemmaSymbol,
  LemmaTypeSymbol,
  PredicateSymbol,
} from "./symbols.js";
import type { ChunkAssertion, Expr, Location, Stmt } from "./tree.js";
import type { Type } from "./types.js";

/** A name may be declared once in each of these. */
export interface Spaces {
  readonly type: ClassSymbol | InductiveSymbol | LemmaTypeSymbol;
  readonly function: FixpointSymbol | ConstructorSymbol;
  readonly predicate: PredicateSymbol;
  readonly lemma: LemmaSymbol;
}

export type Space = keyof Spaces;

/** The top-level names that one file sees. */
export interface Namespace {
  readonly language: "java" | "pvl";
  /** Real code passes `ghost: false`, and sees neither ghost declarations nor ghost imports. */
  find<S extends Space>(space: S, name: string, ghost: boolean): Spaces[S] | undefined;
  findIn<S extends Space>(packageName: string, space: S, name: string): Spaces[S] | undefined;
  /** A declaration that the language itself relies on, whatever the user has declared. */
  builtin<S extends Space>(space: S, name: string): Spaces[S] | undefined;
  /** The dotted names of the classes whose static member `name` may be imported. */
  staticImports(name: string, ghost: boolean): readonly (readonly syntax.Name[])[];
  /** The qualified name in the single import of `name`, if there is one. */
  importOf(name: string): string | undefined;
  onDemandImports(): readonly string[];
  /** For suggestions. */
  visibleNames(): Iterable<string>;
  /** What a declaration of this file has in common with all others. */
  declared(name: syntax.Name, owner?: ClassSymbol): Declared;
  /** The family instances of the program and of this file. */
  familyInstances(): readonly FamilyInstanceSymbol[];
}

export interface Host {
  /** Absent for VeriFast's. */
  readonly dialect?: Dialect;
  type(name: syntax.TypeName, scope: Scope): Type;
  /** Types an expression. `expected` guides literals and inference, and is not enforced. */
  infer(expression: syntax.Expression, scope: Scope, expected?: Type): Expr;
  /** Converts as an assignment does. */
  coerce(value: Expr, type: Type, scope: Scope): Expr;
  statement(statement: syntax.Statement, scope: Scope): Stmt;
  /** Types a block's statements in `scope` itself. */
  statements(statements: readonly syntax.Statement[], scope: Scope): Stmt[];
  /** The left side of `|->`, and the type of what it holds. */
  location(expression: syntax.Expression, scope: Scope): { location: Location; type: Type };
  /** The chunk that `name(first)(second)` stands for in the host language, such as an instance predicate, if any. */
  chunk(
    call: syntax.Call,
    second: readonly syntax.Expression[] | undefined,
    whole: syntax.Node,
    scope: Scope,
  ): ChunkAssertion | undefined;
  /** The family index that a bare name stands for in the host language, if any. */
  familyIndex(name: syntax.Name, scope: Scope): Expr | undefined;
}

export function check(expression: syntax.Expression, type: Type, scope: Scope): Expr {
  return scope.host.coerce(scope.host.infer(expression, scope, type), type, scope);
}

export function unparenthesized(expression: syntax.Expression): syntax.Expression {
  let inner = expression;
  while (inner.kind === "parenthesized") inner = inner.inner;
  return inner;
}
