/**
 * `AutoValue` in a method's contract. The method borrows a share so small that the caller need not say which: the body
 * starts with it and must end with it, and the caller only shows that it keeps some of the location.
 */

import type { ContractCase, HeapPlace, Resource } from "../../resolve/jml/tree.js";
import type { Variable } from "../../resolve/symbols.js";
import type { Expr } from "../../resolve/tree.js";
import { BOOLEAN, REAL } from "../../resolve/types.js";
import { invalid } from "../../source/diagnostic.js";
import { type Span, textOf } from "../../source/span.js";
import { nodesIn } from "./walk.js";

type AutoValue = Extract<Resource, { kind: "autoValue" }>;

export interface Borrowing {
  /** Stands for the share. */
  readonly share: Variable;
  readonly conditions: ContractCase;
  /** What the body must still hold when it ends. */
  readonly returned: readonly Resource[];
}

function nothing(span: Span): Resource {
  return { kind: "pure", condition: { kind: "constant", value: true, type: BOOLEAN, span }, span };
}

function hasAutoValue(part: object): boolean {
  return nodesIn(part).some((node) => node.kind === "autoValue");
}

interface Rewriting {
  readonly autoValue: (node: AutoValue) => Resource;
  /** What becomes of a part without any. */
  readonly other: (resource: Resource) => Resource;
  readonly expr: (expr: Expr) => Expr;
}

function rewrite(resource: Resource, how: Rewriting): Resource {
  if (!hasAutoValue(resource)) return how.other(resource);
  const go = (part: Resource): Resource => rewrite(part, how);
  switch (resource.kind) {
    case "autoValue":
      return how.autoValue(resource);
    case "star":
      return { ...resource, left: go(resource.left), right: go(resource.right) };
    case "conditional": {
      const condition = how.expr(resource.condition);
      return { ...resource, condition, whenTrue: go(resource.whenTrue), whenFalse: go(resource.whenFalse) };
    }
    case "each":
      return { ...resource, condition: how.expr(resource.condition), triggers: [], body: go(resource.body) };
    case "let":
      return { ...resource, value: how.expr(resource.value), body: go(resource.body) };
    default:
      throw invalid(resource.span, "auto-value", "`AutoValue` cannot stand inside this resource");
  }
}

function onEntry(operand: Expr): Expr {
  return { kind: "jml", form: "old", label: undefined, operand, type: operand.type, span: operand.span };
}

function placeOnEntry(place: HeapPlace): HeapPlace {
  if (place.kind === "field") return { ...place, target: onEntry(place.target) };
  return place.kind === "element" ? { ...place, array: onEntry(place.array), index: onEntry(place.index) } : place;
}

function someHeld({ location, span }: AutoValue): Resource {
  const left: Expr = { kind: "jml", form: "perm", location, type: REAL, span };
  const right: Expr = { kind: "constant", value: 0n, type: REAL, span };
  const condition: Expr = { kind: "binary", operator: ">", left, right, truncating: false, type: BOOLEAN, span };
  return { kind: "pure", condition, span };
}

function refuseCombination(requires: readonly Resource[]): void {
  const nodes = nodesIn(requires);
  const owned = new Set(nodes.flatMap((node) => (node.kind === "perm" ? [textOf(node.location.span)] : [])));
  const both = nodes.find((node) => node.kind === "autoValue" && owned.has(textOf(node.location.span)));
  if (both)
    throw invalid(both.span, "auto-value", "`AutoValue` cannot be combined with another permission to its location");
}

/** Nothing, if the contract has no `AutoValue`. */
export function borrowing(written: ContractCase, span: Span): Borrowing | undefined {
  const { requires, ensures, signals } = written;
  if (!hasAutoValue([requires, ensures, signals])) return undefined;
  refuseCombination(requires);
  const share: Variable = { name: "share", span, type: { kind: "real", name: "frac" }, ghost: true, role: "temporary" };
  const amount: Expr = { kind: "variable", variable: share, type: share.type, span };
  const same = <Part>(part: Part): Part => part;
  const none = (part: Resource): Resource => nothing(part.span);
  const lent = (node: AutoValue): Resource => ({
    kind: "polar",
    produced: { kind: "perm", location: node.location, amount, span: node.span },
    consumed: none(node),
    span: node.span,
  });
  const shown = (node: AutoValue): Resource => ({
    kind: "polar",
    produced: none(node),
    consumed: someHeld(node),
    span: node.span,
  });
  const back = ({ location, span }: AutoValue): Resource => ({
    kind: "perm",
    location: placeOnEntry(location),
    amount,
    span,
  });
  const without = (clause: Resource): Resource => rewrite(clause, { autoValue: none, other: same, expr: same });
  return {
    share,
    conditions: {
      // The caller shows what it keeps only after it has given everything else away.
      requires: [
        ...requires.map((clause) => rewrite(clause, { autoValue: lent, other: same, expr: same })),
        ...requires.map((clause) => rewrite(clause, { autoValue: shown, other: none, expr: same })),
      ],
      ensures: ensures.map(without),
      signals: signals.map((clause) => ({ ...clause, body: without(clause.body) })),
    },
    returned: requires.map((clause) => rewrite(clause, { autoValue: back, other: none, expr: onEntry })),
  };
}
