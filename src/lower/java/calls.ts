/** Calls of methods and constructors. */

import { check, exit, FALSE, NULL, ne, STOP, variable } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import type { Call, Continuation } from "../../core/statements.js";
import type { ClassSymbol, MethodSymbol } from "../../resolve/symbols.js";
import type * as tree from "../../resolve/tree.js";
import type { Span } from "../../source/span.js";
import { checkLemmaMethodCall } from "../logic/index.js";
import { type Scope, THROW, THROWN } from "../scope.js";
import { lowerType } from "../types.js";
import { belongsTo, classType, superclasses } from "./classes.js";
import { type Binding, declaredExceptions, methodProcedure, requiresOwnClass, specificationOf } from "./contracts.js";
import { checkCallInEnumCreation } from "./enums.js";
import { failure, isUnchecked } from "./exceptions.js";
import { evaluateAll } from "./expressions.js";
import { payForCall } from "./termination.js";
import { nullOrigin } from "./terms.js";
import { describe, origin, quote } from "./wording.js";

export interface Callee {
  readonly method: MethodSymbol;
  readonly binding: Binding;
  /** Not null. For a constructor, the new object. */
  readonly receiver: Expr | undefined;
  readonly recursion?: Call["recursion"];
}

export function lowerCall(scope: Scope, expr: tree.MethodCall, name: string): Expr {
  const { method, dispatch, span } = expr;
  const args = evaluateAll(scope, expr.receiver ? [expr.receiver, ...expr.args] : expr.args);
  const receiver = expr.receiver && args.shift();
  if (expr.receiver && receiver) scope.emit(check(ne(receiver, NULL), nullOrigin(expr.receiver.span)));
  const recursion = method.form === "lemma" ? checkLemmaMethodCall(scope, expr) : undefined;
  const binding = dispatch === "virtual" ? "dynamic" : "static";
  const callee: Callee = { method, binding, receiver, recursion };
  if (expr.receiver && method.form === "lemma") checkGhostReceiver(scope, callee, expr.receiver.span);
  return invoke(scope, callee, args, span, name);
}

/** A ghost value need not be of its type, and a lemma method holds only of the objects that have it. */
function checkGhostReceiver(scope: Scope, { method, binding, receiver }: Callee, span: Span): void {
  const { context } = scope;
  if (!receiver || !context.semantics.checkGhostTypes || (binding === "dynamic" && requiresOwnClass(method))) return;
  const blame = origin(span, "cast", `${quote(span)} might not be an instance of \`${method.owner.name}\``);
  scope.emit(check(belongsTo(context, receiver, classType(method.owner)), blame));
}

/** Emits the call, and gives its result, which users see as `name`. */
export function invoke(scope: Scope, callee: Callee, args: readonly Expr[], span: Span, name: string): Expr {
  const { context } = scope;
  if (context.dialect) return context.dialect.invoke(scope, callee, args, span, name);
  const { method, binding, receiver, recursion } = callee;
  const { result, returnType } = method.signature();
  const target = result && context.fresh(name, lowerType(context, returnType));
  if (!specificationOf(method)) {
    const blame = origin(span, "missing-contract", `${describe(method)} has no contract, so it cannot be called`);
    scope.emit(check(FALSE, blame), STOP);
    return target ? variable(target) : NULL;
  }
  if (method.form !== "lemma") {
    checkCallInEnumCreation(scope, method, span);
    payForCall(scope, callee, span);
  }
  scope.emit({
    kind: "call",
    procedure: { name: methodProcedure(context, method, binding), typeArgs: [] },
    args: [...(receiver ? [receiver] : []), ...args, scope.valueOf(scope.routine.thread)],
    continuations: [{ results: target ? [target.name] : [], body: [] }, ...abruptContinuations(scope, method, span)],
    origin: origin(span, "precondition", `the precondition of ${describe(method)} might not hold`),
    ...(recursion && { recursion }),
  });
  return target ? variable(target) : NULL;
}

/** How the caller goes on after each outcome but the first. */
export function abruptContinuations(scope: Scope, method: MethodSymbol, span: Span): Continuation[] {
  if (method.form === "lemma") return [];
  const declared = declaredExceptions(method).map((exception) => {
    return { results: [THROWN], body: [propagates(scope, method, exception) ? exit(THROW) : STOP] };
  });
  return [...declared, { results: [], body: failure(scope, span) }];
}

/**
 * Without `checkThrows`, the undeclared outcome stands for every unchecked exception. It also stands for a checked one
 * of the library that the caller neither catches nor declares, as VeriFast's library leaves some of those out.
 */
function propagates({ context, settings }: Scope, callee: MethodSymbol, exception: ClassSymbol): boolean {
  if (context.semantics.checkThrows) return true;
  if (isUnchecked(exception)) return false;
  const caller = settings.routine?.symbol;
  if (callee.provenance !== "library" || settings.guarded || caller?.kind !== "method") return true;
  const overlaps = (other: ClassSymbol): boolean =>
    superclasses(exception).includes(other) || superclasses(other).includes(exception);
  return declaredExceptions(caller).some(overlaps);
}
