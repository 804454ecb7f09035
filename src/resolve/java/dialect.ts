/**
 * The points at which a dialect other than VeriFast's changes how Java is resolved. Where a hook may give nothing,
 * the ordinary rule then applies.
 */

import type { Span } from "../../source/span.js";
import type { Specification } from "../../syntax/jml/tree.js";
import type * as syntax from "../../syntax/tree.js";
import type { JmlProgram } from "../jml/symbols.js";
import type { JmlLoopSpec } from "../jml/tree.js";
import type { Scope } from "../scope.js";
import type { ClassSymbol } from "../symbols.js";
import type { Expr, Stmt } from "../tree.js";
import type { Type } from "../types.js";
import type { Lookup } from "./calls.js";
import type { Attempt } from "./class-checks.js";
import type { ClassSource } from "./classes.js";
import type { File, Packages } from "./packages.js";

export interface Dialect {
  /** Takes the top-level declarations that are no classes, and gives the classes that stand for them. */
  declare(file: File, packages: Packages): ClassSymbol[];
  /** What replaces or adds to the parts of a class's symbol. */
  classParts(source: ClassSource): Partial<ClassSymbol>;
  /** Resolves and checks all that the dialect adds to a program. */
  check(packages: Packages, classes: readonly ClassSymbol[], attempt: Attempt): JmlProgram;
  type(name: syntax.TypeName, scope: Scope): Type | undefined;
  isConvertible(from: Type, to: Type): boolean | undefined;
  coerce(value: Expr, type: Type, scope: Scope): Expr | undefined;
  /** The type of a conditional. */
  join(first: Expr, second: Expr, scope: Scope): Type | undefined;
  expression(written: syntax.Expression, scope: Scope, expected: Type | undefined): Expr | undefined;
  operation(span: Span, operator: syntax.BinaryOperator, left: Expr, right: Expr, scope: Scope): Expr | undefined;
  /** `target.name`, or `name` alone, where that is no field. */
  member(span: Span, target: Expr | undefined, name: syntax.Name, scope: Scope): Expr | undefined;
  /** A call on a value whose type is no class. */
  builtinCall(target: Expr, written: syntax.Call, scope: Scope): Expr | undefined;
  invoke(written: syntax.Call, lookup: Lookup, scope: Scope, expected: Type | undefined): Expr;
  statement(written: syntax.Statement, scope: Scope): Stmt | undefined;
  statements(written: readonly syntax.Statement[], scope: Scope): Stmt[];
  loopSpec(written: Specification, scope: Scope): JmlLoopSpec;
}
