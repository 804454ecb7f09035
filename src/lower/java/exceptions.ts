/**
 * `throw`, `catch` and `finally`. An exception leaves by one of two labels: `THROW` if the code or a contract announces
 * it, and `UNDECLARED` for the unchecked exceptions that may end any call or allocation, taking the call's precondition
 * with them. A handler is a block that shadows those labels.
 */

import {
  and,
  assign,
  assume,
  block,
  branch,
  check,
  choose,
  exit,
  FALSE,
  havoc,
  NULL,
  ne,
  not,
  or,
  STOP,
  variable,
} from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import type { Block, Statement } from "../../core/statements.js";
import { displayName, REF } from "../../core/types.js";
import { assignedVariables, escapingLabels } from "../../core/walk.js";
import type { ClassSymbol } from "../../resolve/symbols.js";
import type * as tree from "../../resolve/tree.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { RETURN, type Scope, THROW, THROWN, UNDECLARED } from "../scope.js";
import { belongsTo, classType, libraryClass, superclasses } from "./classes.js";
import { lowerExpr } from "./expressions.js";
import { lowerStmt, type StmtOf } from "./statements.js";
import { yieldVariable } from "./switches.js";
import { nullOrigin } from "./terms.js";
import { origin } from "./wording.js";

const UNCHECKED_ROOTS = ["RuntimeException", "Error"];
const thrown: Expr = { kind: "variable", name: THROWN };

export function isUnchecked(exception: ClassSymbol): boolean {
  return superclasses(exception).some(
    ({ name, packageName }) => packageName === "java.lang" && UNCHECKED_ROOTS.includes(name),
  );
}

export function isOneOf(context: Context, exception: Expr, classes: readonly ClassSymbol[]): Expr {
  return or(...classes.map((symbol) => belongsTo(context, exception, classType(symbol))));
}

function isUncheckedValue(context: Context, exception: Expr): Expr {
  return isOneOf(
    context,
    exception,
    UNCHECKED_ROOTS.map((name) => libraryClass(context, name)),
  );
}

/** Raises some unchecked exception. Outside any `try`, that ends the method with nothing left to prove. */
export function failure(scope: Scope, span: Span): Block {
  if (!scope.settings.guarded) return [STOP];
  const facts = and(ne(thrown, NULL), isUncheckedValue(scope.context, thrown));
  return [havoc({ name: THROWN, type: REF }), assume(facts, span), exit(UNDECLARED)];
}

export function mayFail(scope: Scope, span: Span): void {
  if (scope.settings.guarded) scope.emit(choose([], failure(scope, span)));
}

export function failUnless(scope: Scope, condition: Expr, span: Span): void {
  scope.emit(branch(not(condition), failure(scope, span)));
}

export function lowerThrow(scope: Scope, { value, span }: StmtOf<"throw">): void {
  const { context } = scope;
  const exception = scope.save("exception", lowerExpr(scope, value));
  if (context.semantics.checkThrows) scope.emit(check(ne(exception, NULL), nullOrigin(value.span)));
  else failUnless(scope, ne(exception, NULL), span);
  if (value.type.kind !== "null") scope.emit(assume(belongsTo(context, exception, value.type), span));
  scope.emit(assign(THROWN, exception), exit(THROW));
}

/** Runs `handler(label)` instead of each jump out of the body for which there is one. Jumps in a handler go outward. */
export function intercept(context: Context, body: Block, handler: (label: string) => Block | undefined): Block {
  const handled = [...escapingLabels(body)].flatMap((label) => {
    const instead = handler(label);
    return instead ? [{ label, instead, entry: context.freshName("handler") }] : [];
  });
  if (handled.length === 0) return body;
  const done = context.freshName("done");
  let result: Block = [...body, exit(done)];
  // No handler may stand inside a block that shadows a label, so each jump first moves on to a label of its own.
  for (const { label, entry } of handled) result = [block(label, result), exit(entry)];
  for (const { entry, instead } of handled) result = [block(entry, result), ...instead, exit(done)];
  return [block(done, result)];
}

export function lowerTry(scope: Scope, { body, catches, finalizer, span }: StmtOf<"try">): void {
  const { context } = scope;
  const inside = scope.with({ guarded: context.semantics.undeclaredExceptions });
  const attempt = scope.block(() => {
    // The virtual machine may fail even before the first statement.
    mayFail(inside, span);
    lowerStmt(inside, body);
  });
  const handlers = catches.map((clause) => lowerCatch(finalizer ? inside : scope, clause));
  const caught = intercept(context, attempt, (label) => {
    if (catches.length === 0 || (label !== THROW && label !== UNDECLARED)) return undefined;
    return handlers.reduceRight<Block>((others, handler) => [handler(others)], [exit(label)]);
  });
  scope.emit(...(finalizer ? withFinalizer(scope, caught, finalizer) : caught));
}

/** Gives the clause's test and body, in front of what happens to the exceptions that it does not catch. */
function lowerCatch(
  scope: Scope,
  { exceptions, variable: caught, body, span }: tree.Catch,
): (others: Block) => Statement {
  const handler = scope.block(() =>
    scope.nested(() => {
      scope.emit(assign(scope.context.variable(caught), thrown));
      scope.declare(caught);
      lowerStmt(scope, body);
    }),
  );
  return (others) => branch(isOneOf(scope.context, thrown, exceptions), handler, others, span);
}

/** The variable that a jump to the label carries along, which a finalizer may overwrite on its way. */
function carriedBy(scope: Scope, label: string, body: Block): string | undefined {
  if (label === THROW || label === UNDECLARED) return THROWN;
  const { result } = scope.routine;
  if (label === RETURN) return result && scope.context.variable(result).name;
  return assignedVariables(body).has(yieldVariable(label)) ? yieldVariable(label) : undefined;
}

function withFinalizer(scope: Scope, body: Block, finalizer: tree.Block): Block {
  const cleanup = scope.block(() => lowerStmt(scope, finalizer));
  const onJump = (label: string): Block => {
    const carried = carriedBy(scope, label, body);
    if (carried === undefined) return [...cleanup, exit(label)];
    const kept = scope.context.freshName(displayName(carried));
    return [assign(kept, variable(carried)), ...cleanup, assign(carried, variable(kept)), exit(label)];
  };
  return [...intercept(scope.context, body, onJump), ...cleanup];
}

export function throwsLabel(index: number): string {
  return `throws#${index}`;
}

/**
 * Sends each exception that leaves a method's body to the outcome of the first `throws` clause that covers it. A clause
 * for `Exception` says nothing of unchecked exceptions.
 */
export function withThrowsOutcomes(context: Context, body: Block, declared: readonly ClassSymbol[], span: Span): Block {
  const send = (exception: ClassSymbol, index: number): Statement =>
    branch(isOneOf(context, thrown, [exception]), [exit(throwsLabel(index))]);
  const clauses = (unchecked: boolean): Statement[] =>
    declared.flatMap((exception, index) => (isUnchecked(exception) === unchecked ? [send(exception, index)] : []));
  const escapes = origin(span, "exception", "an exception that the `throws` clause does not list might escape");
  return intercept(context, body, (label) =>
    label === THROW
      ? [
          ...(context.semantics.checkThrows ? clauses(true) : []),
          branch(isUncheckedValue(context, thrown), [STOP]),
          ...clauses(false),
          check(FALSE, escapes),
          STOP,
        ]
      : undefined,
  );
}
