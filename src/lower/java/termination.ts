/**
 * `terminates`. Such a method may call a statically bound method that is declared before it. Any other call, and each
 * repeat of a loop without a measure, costs one of a finite stock of call permissions.
 */

import type { Assertion } from "../../core/assertions.js";
import { check, chunk, consume, exact, FALSE, predicateValue, produce } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import type { ClassSymbol, MethodSymbol } from "../../resolve/symbols.js";
import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { builtinName } from "../logic/index.js";
import { realOwner, type Scope } from "../scope.js";
import type { Callee } from "./calls.js";
import { classConstant, getClass, superclasses } from "./classes.js";
import { terminates } from "./contracts.js";
import { superConstructor } from "./default-constructors.js";
import { describe, origin } from "./wording.js";

function permission(scope: Scope, name: "call_perm_" | "call_below_perm_", of: Expr, span: Span): Assertion {
  const thread = scope.valueOf(scope.routine.thread);
  return chunk(predicateValue(builtinName(scope.context, name)), [exact(thread), exact(of)], span);
}

/** A default constructor that terminates calls nothing but the superclass's, so it can share its place. */
function precedes(callee: MethodSymbol, order: number): boolean {
  const parent = callee.isImplicit ? superConstructor(callee) : undefined;
  if (parent) return precedes(parent, order);
  return callee.provenance !== "source" || callee.order < order;
}

export function payForCall(scope: Scope, { method, binding, receiver }: Callee, span: Span): void {
  const { context, routine } = scope;
  if (!routine.terminates) return;
  if (!terminates(method)) {
    const message = `${describe(method)} might not terminate: its contract has no \`terminates\` clause`;
    scope.emit(check(FALSE, origin(span, "termination", message)));
    return;
  }
  // A static initialiser runs only once, so no cycle of calls passes through it.
  if (!routine.symbol) return;
  const isVirtual = binding === "dynamic" && !method.owner.isFinal;
  if ((!isVirtual || method.isFinal) && precedes(method, routine.symbol.order)) return;
  const target = isVirtual && receiver ? getClass(context, receiver) : classConstant(context, method.owner);
  const why = isVirtual ? "is dispatched dynamically" : "is not declared before its caller";
  const message = `this call might not terminate: ${describe(method)} ${why}, so it needs a call permission`;
  scope.emit(consume(permission(scope, "call_perm_", target, span), origin(span, "termination", message)));
}

/** Whether a method that `terminates` might be the first to use the class, and so wait for its static initialiser. */
export function mustInitializeInTime({ resolved }: Context, owner: ClassSymbol): boolean {
  const routines = (symbol: ClassSymbol): MethodSymbol[] => [...symbol.constructors(), ...symbol.methods()];
  const sources = resolved.classes.filter(({ provenance }) => provenance === "source");
  if (!sources.flatMap(routines).some((method) => !method.isImplicit && terminates(method))) return false;
  if (owner.form !== "class") return true;
  const family = sources.filter((symbol) => superclasses(symbol).includes(owner));
  return family
    .flatMap(routines)
    .some((method) => (method.isStatic || method.form === "constructor") && terminates(method));
}

export function payForRepeat(scope: Scope, span: Span): void {
  const { owner, terminates: mustTerminate } = scope.routine;
  if (!mustTerminate || !owner) return;
  const message = "this loop might not terminate: it needs a `decreases` clause, or a call permission for each repeat";
  const needed = permission(scope, "call_perm_", classConstant(scope.context, owner), span);
  scope.emit(consume(needed, origin(span, "termination", message)));
}

export function produceCallBelowPermission(scope: Scope, span: Span): void {
  const owner = realOwner(scope.routine);
  if (!owner) {
    throw invalid(span, "termination", "`produce_call_below_perm_` can be used only in a method or a constructor");
  }
  scope.emit(produce(permission(scope, "call_below_perm_", classConstant(scope.context, owner), span)));
}
