/** Which routines call and override which. The program is whole: only the overrides that it shows can run. */

import { classBounds } from "../../resolve/java/subtyping.js";
import type { JmlMethod, ResourceSymbol } from "../../resolve/jml/symbols.js";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../resolve/symbols.js";
import type { Expr } from "../../resolve/tree.js";
import { Rejection } from "../../source/diagnostic.js";
import type { Context } from "../context.js";
import { superclasses } from "../java/classes.js";
import { contractOf } from "./contracts.js";
import { memoized } from "./memo.js";
import { nodesIn, type TreeNode } from "./walk.js";

export function jmlOf(method: MethodSymbol): JmlMethod {
  if (!method.jml) throw new Error(`${method.qualifiedName} is not of this dialect`);
  return method.jml;
}

/** A broken declaration is reported by its own task. Here it has no parts. */
export function unlessBroken<Part>(parts: () => readonly Part[]): readonly Part[] {
  try {
    return parts();
  } catch (error) {
    if (error instanceof Rejection) return [];
    throw error;
  }
}

export function sourceClasses(context: Context): ClassSymbol[] {
  return context.resolved.classes.filter((symbol) => symbol.provenance === "source");
}

export function routinesOf(owner: ClassSymbol): MethodSymbol[] {
  const run = owner.jml?.run();
  return [...owner.constructors(), ...owner.methods(), ...(run ? [run] : [])];
}

export function isSubclass(symbol: ClassSymbol, of: ClassSymbol): boolean {
  const parents = [symbol.superclass() ?? [], symbol.interfaces()].flat();
  return symbol === of || parents.some((parent) => isSubclass(parent.symbol, of));
}

/** On objects of the class `within` and of its subclasses, `actual` stands in for `promised`. */
export interface Override {
  readonly promised: MethodSymbol;
  readonly actual: MethodSymbol;
  readonly within: ClassSymbol;
}

export function overridesIn(within: ClassSymbol): Override[] {
  const pairs = (actual: MethodSymbol, all: readonly MethodSymbol[]): Override[] =>
    all.map((promised) => ({ promised, actual, within }));
  return [
    ...within.methods().flatMap((method) => pairs(method, method.overrides())),
    ...within.inheritedMethods().flatMap((inherited) => pairs(inherited.method, inherited.implements)),
  ];
}

const allOverrides = memoized((context: Context) =>
  sourceClasses(context).flatMap((owner) => unlessBroken(() => overridesIn(owner))),
);

export function overridesOf(context: Context, method: MethodSymbol): Override[] {
  return allOverrides(context).filter(({ promised }) => promised === method);
}

/** What runs when the method is called. */
export function codeOf(method: MethodSymbol): object[] {
  const jml = jmlOf(method);
  const body = jml.isPure ? jml.definition() : method.body();
  const initializers = method.form === "constructor" ? method.owner.instanceInitializer().statements : [];
  return [...(body ? [body] : []), ...initializers];
}

type Declaration = MethodSymbol | ResourceSymbol;

const nodesOf = memoized((symbol: Declaration) =>
  unlessBroken(() => nodesIn(symbol.kind === "resource" ? symbol.body() : [contractOf(symbol), codeOf(symbol)])),
);

/** What runs when an object is joined to a string. */
function converterOf({ type }: Expr): MethodSymbol | undefined {
  const methods = classBounds(type).flatMap(({ symbol }) => superclasses(symbol).flatMap((owner) => owner.methods()));
  const named = (name: string): MethodSymbol | undefined =>
    methods.find((it) => it.name === name && it.signature().params.length === 0);
  return named("toString") ?? named("hashCode");
}

export function calleeOf(node: TreeNode): MethodSymbol | undefined {
  if (node.kind === "convert" && node.conversion === "toString") return converterOf(node.operand);
  return "method" in node ? node.method : "run" in node ? node.run : undefined;
}

function reachable(start: Declaration, next: (from: Declaration) => Declaration[]): Set<Declaration> {
  const found = new Set(next(start));
  for (const symbol of found) for (const other of next(symbol)) found.add(other);
  return found;
}

function mentionedBy(context: Context, from: Declaration): Declaration[] {
  const overriders = from.kind === "method" ? overridesOf(context, from).map(({ actual }) => actual) : [];
  const named = nodesOf(from).flatMap((node): Declaration | Declaration[] =>
    node.kind === "predicate" ? [node.predicate] : (calleeOf(node) ?? []),
  );
  return [...overriders, ...named];
}

const callees = memoized((context: Context) =>
  memoized((method: MethodSymbol) =>
    reachable(method, (from) => mentionedBy(context, from).filter((to) => to.kind === "method" || to.isInline)),
  ),
);

/** The routines that the method is recursive with, itself included. Empty if it is not recursive. */
export function cycleOf(context: Context, method: MethodSymbol): MethodSymbol[] {
  const from = callees(context);
  if (!from(method).has(method)) return [];
  return [...from(method)].filter((other): other is MethodSymbol => other.kind === "method" && from(other).has(method));
}

/** Whether a part of the tree calls one of the routines, itself or in an inline predicate. */
export function callsOneOf(part: object | undefined, routines: readonly MethodSymbol[]): boolean {
  return nodesIn(part).some((node) =>
    node.kind === "predicate"
      ? node.predicate.isInline && callsOneOf(node.predicate.body(), routines)
      : routines.some((routine) => routine === calleeOf(node)),
  );
}

/** The routines that some code calls, directly or not, with their overrides. */
export function routinesRunBy(context: Context, code: object): Set<MethodSymbol> {
  const calledIn = (part: object): MethodSymbol[] => nodesIn(part).flatMap((node) => calleeOf(node) ?? []);
  const found = new Set(calledIn(code));
  for (const method of found) {
    const overrides = overridesOf(context, method).map(({ actual }) => actual);
    for (const next of [...overrides, ...calledIn(unlessBroken(() => codeOf(method)))]) found.add(next);
  }
  return found;
}

/** The final fields that a call may read, in code or in specifications, also by way of a thread that it starts. */
export function finalsReadBy(context: Context, method: MethodSymbol): Set<FieldSymbol> {
  const next = (from: Declaration): Declaration[] => {
    const starts = from.qualifiedName === "java.lang.Thread.start";
    const runs = starts
      ? sourceClasses(context)
          .flatMap(routinesOf)
          .filter(({ name }) => name === "run")
      : [];
    return [...mentionedBy(context, from), ...runs];
  };
  const nodes = [method, ...reachable(method, next)].flatMap(nodesOf);
  const written = new Set<TreeNode>(nodes.flatMap((node) => (node.kind === "assign" ? [node.target] : [])));
  const fields = nodes.flatMap((node) =>
    (node.kind === "field" || node.kind === "staticField") && !written.has(node) ? [node.field] : [],
  );
  return new Set(fields.filter((field) => field.isFinal && field.constant() === undefined));
}
