/**
 * Java's `synchronized`. Its monitors can be entered again, and such an entry must not yield the lock invariant a second
 * time. Every entry counts as a first one here, so whatever could be another is refused.
 */

import { check, exit, ne, variable } from "../../../core/build.js";
import type { Block } from "../../../core/statements.js";
import { statementsIn } from "../../../core/walk.js";
import type { ClassSymbol, MethodSymbol } from "../../../resolve/symbols.js";
import type { MethodCall } from "../../../resolve/tree.js";
import type { Type } from "../../../resolve/types.js";
import { unsupported } from "../../../source/diagnostic.js";
import type { Span } from "../../../source/span.js";
import type { Context } from "../../context.js";
import { classType, isObject, superclasses } from "../../java/classes.js";
import { intercept } from "../../java/exceptions.js";
import { checkMonitorUse } from "../../java/statements.js";
import { describe, origin } from "../../java/wording.js";
import type { Scope } from "../../scope.js";
import { checkFinalsPublished } from "../finals.js";
import { calleeOf, codeOf, overridesIn, sourceClasses, unlessBroken } from "../graph.js";
import { nodesIn } from "../walk.js";
import { framesOf, lock, unlock } from "./monitors.js";
import { enclosing, inside } from "./nesting.js";
import type { Subject } from "./tokens.js";

export function synchronize(scope: Scope, monitor: Subject, span: Span, lower: () => void): void {
  const { context } = scope;
  const { type } = monitor;
  checkMonitorUse(scope, span);
  checkFinalsPublished(scope, span);
  const guardsResources = framesOf(type).length > 0;
  if (guardsResources) requireNotEntered(scope, monitor, span);
  const body = inside(scope, { kind: "synchronized", monitor }, lower);
  if (guardsResources) refuseReentrantCalls(context, type, body);
  const release = unlock(context, monitor, span);
  scope.emit(
    ...lock(context, monitor, span),
    ...intercept(context, body, (label) => [...release, exit(label)]),
    ...release,
  );
}

/** Proves that no enclosing statement has taken resources from this monitor. */
export function requireNotEntered(scope: Scope, { name, type, shown }: Subject, span: Span): void {
  const entered = enclosing(scope).flatMap((outer) => (outer.kind === "synchronized" ? [outer.monitor] : []));
  for (const outer of entered) {
    if (framesOf(outer.type).length === 0 || !mayAlias(outer.type, type)) continue;
    if (outer.shown === shown) throw unsupported(span, "re-entering a monitor that has a lock invariant");
    const message = `${shown} might be ${outer.shown}, whose lock this thread holds already`;
    scope.emit(check(ne(variable(name), variable(outer.name)), origin(span, "re-entry", message)));
  }
}

function mayAlias(first: Type, second: Type): boolean {
  if (first.kind !== "class" || second.kind !== "class") return first.kind !== "array" && second.kind !== "array";
  const covers = (a: ClassSymbol, b: ClassSymbol): boolean => a.form === "interface" || superclasses(b).includes(a);
  return covers(first.symbol, second.symbol) || covers(second.symbol, first.symbol);
}

export function isMonitorMethod({ method }: MethodCall, ...names: readonly string[]): boolean {
  return isObject(method.owner) && names.includes(method.name);
}

function refuseReentrantCalls(context: Context, type: Type, body: Block): void {
  const seen = new Set<MethodSymbol>();
  for (const statement of statementsIn(body)) {
    if (statement.kind !== "call") continue;
    const callee = context.procedures.keyOf(statement.procedure.name);
    if (!isMethod(callee)) continue;
    const pending = [callee];
    for (let method = pending.pop(); method; method = pending.pop()) {
      if (seen.has(method)) continue;
      seen.add(method);
      const { monitors, callees } = effectsOf(context, method);
      if (monitors.some((other) => mayAlias(type, other))) {
        const construct = `re-entering a monitor that has a lock invariant, as this call might in ${describe(method)}`;
        throw unsupported(statement.origin.span, construct);
      }
      pending.push(...callees);
    }
  }
}

function isMethod(key: unknown): key is MethodSymbol {
  return typeof key === "object" && key !== null && "kind" in key && key.kind === "method";
}

/**
 * The monitors that would do harm if they were held already: those that the method takes resources from, and those that
 * it waits on without seeing a lock invariant. With them, the methods that a call of it may run next.
 */
function effectsOf(context: Context, method: MethodSymbol): { monitors: Type[]; callees: MethodSymbol[] } {
  const nodes = nodesIn(unlessBroken(() => codeOf(method)));
  const entered = nodes.flatMap((node) => (node.kind === "synchronized" ? [node.monitor.type] : []));
  if (method.isSynchronized && !method.isStatic) entered.push(classType(method.owner));
  const awaited = nodes.flatMap((node) =>
    node.kind === "call" && node.receiver && isMonitorMethod(node, "wait") ? [node.receiver.type] : [],
  );
  const called = nodes.flatMap((node) =>
    node.kind === "call" && isMonitorMethod(node, "wait", "notify", "notifyAll") ? [] : (calleeOf(node) ?? []),
  );
  return {
    monitors: [
      ...entered.filter((it) => framesOf(it).length > 0),
      ...awaited.filter((it) => framesOf(it).length === 0),
    ],
    callees: [...called, ...standIns(context, method)],
  };
}

/** The overrides of a method. For one of the library, which may call back, all overrides of the library's methods. */
function standIns(context: Context, method: MethodSymbol): MethodSymbol[] {
  if (method.form === "constructor" && isObject(method.owner)) return [];
  const isTarget = (other: MethodSymbol): boolean =>
    other === method || (method.span.file.library === true && other.span.file.library === true);
  const overrides = sourceClasses(context).flatMap((owner) => unlessBroken(() => overridesIn(owner)));
  return overrides.filter(({ promised }) => isTarget(promised)).map(({ actual }) => actual);
}
