/** Where a dialect other than VeriFast's takes over from the lowering of Java. */

import type { Expr, Reference } from "../core/expressions.js";
import type * as core from "../core/types.js";
import type { HeapPlace } from "../resolve/jml/tree.js";
import type * as tree from "../resolve/tree.js";
import type { Type } from "../resolve/types.js";
import type { Span } from "../source/span.js";
import type { Context } from "./context.js";
import type { Callee } from "./java/calls.js";
import type { Scope } from "./scope.js";

/** Giving `undefined` or `false` leaves the matter to Java's own rules. */
export interface Dialect {
  type(context: Context, type: Type): core.Type | undefined;
  /** What the type guarantees of a real value. */
  typing(context: Context, value: Expr, type: Type): Expr[] | undefined;
  expression(scope: Scope, expr: tree.Expr, name: string | undefined): Expr | undefined;
  statement(scope: Scope, statement: tree.Stmt): boolean;
  /** The memory predicate. */
  predicateOf(context: Context, place: HeapPlace): Reference;
  /** `load` is the ordinary read. */
  read(scope: Scope, place: HeapPlace, inputs: readonly Expr[], load: (inputs: readonly Expr[]) => Expr): Expr;
  write(scope: Scope, place: tree.Place, inputs: readonly Expr[], value: Expr): boolean;
  invoke(scope: Scope, callee: Callee, args: readonly Expr[], span: Span, name: string): Expr;
  hasText(context: Context, string: Expr, text: string): Expr;
}
