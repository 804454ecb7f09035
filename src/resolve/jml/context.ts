/** What a scope knows in VerCors' dialect, beyond its names. */

import { invalid, type Rejection } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import { isPvl, type Scope } from "../scope.js";
import type { Variable } from "../symbols.js";
import type { Expr, JumpTarget } from "../tree.js";
import { BOOLEAN } from "../types.js";
import type { Label, ParBlock, Resource, Send, SharedInvariant } from "./tree.js";

/** The written triggers of one quantifier: by group, and then by where they stand. */
export type Triggers = Map<number, Map<number, Expr>>;

export interface JmlContext {
  /** What `\old(e)` means: `e` at the routine's entry, or `e` itself. Absent where it means nothing. */
  readonly old?: "entry" | "now";
  readonly result?: Variable | undefined;
  readonly thread?: Variable | undefined;
  /** Set in the precondition and the postcondition of a routine. */
  readonly inContract?: boolean;
  /** Set in the body of a pure method. */
  readonly inPureMethod?: boolean;
  /** Set in the definition of an inline predicate or function. */
  readonly inInline?: boolean;
  /** Set in a ghost statement that no real loop or other target of a jump encloses. */
  readonly runsOnce?: boolean;
  /** Set in the proof of a `package`. */
  readonly inPackage?: boolean;
  /** Set inside a statement that hides the jumps around it. */
  readonly isSealed?: boolean;
  /** The `context_everywhere` clauses that hold here. */
  readonly everywhere?: readonly Resource[];
  /** Each list has the innermost first. */
  readonly labels?: readonly Label[];
  readonly gotos?: readonly { readonly name: string; readonly take: () => JumpTarget }[];
  readonly binders?: readonly Triggers[];
  readonly blocks?: readonly ParBlock[];
  readonly invariants?: readonly SharedInvariant[];
  /** The `send` statements of the loop with an iteration contract. */
  readonly sends?: { readonly sent: Map<string, Send>; readonly received: (() => Send)[] } | undefined;
}

export function withContext(scope: Scope, changes: JmlContext): Scope {
  return { ...scope, jml: { ...scope.jml, ...changes } };
}

/** The scope of a statement that no jump may leave. */
export function sealed(scope: Scope): Scope {
  return { ...withContext(scope, { gotos: [], isSealed: true }), jumps: [], returns: undefined };
}

/** The scope of an annotation's statement inside other code. */
export function ghostly(scope: Scope): Scope {
  return isPvl(scope) || scope.mode !== "real" ? scope : { ...sealed(scope), mode: "ghost" };
}

/** Real Java sees nothing that annotations declare. */
export function isRealJava(scope: Scope): boolean {
  return scope.mode === "real" && !isPvl(scope);
}

export function checkEffect(span: Span, what: string, scope: Scope): void {
  if (scope.mode === "pure") throw invalid(span, "purity", `a specification cannot ${what}`);
  if (scope.jml?.inPureMethod) throw invalid(span, "purity", `a pure method cannot ${what}`);
}

export function notBoolean(span: Span): Rejection {
  return invalid(span, "type", "a resource cannot stand here: a value is needed");
}

export function truth(span: Span): Expr {
  return { kind: "constant", span, type: BOOLEAN, value: true };
}

export function valueOfVariable(variable: Variable, span = variable.span): Expr & { kind: "variable" } {
  return { kind: "variable", span, type: variable.type, variable };
}

export function logical(span: Span, operator: "&&" | "==>", left: Expr, right: Expr): Expr {
  return { kind: "binary", span, type: BOOLEAN, operator, left, right, truncating: false };
}
