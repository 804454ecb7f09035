// Propagation through boolean structure, and the case splits that remain when it stops.

import { Bool } from "../sorts.js";
import { at, type Conditional } from "../term.js";
import type { Context } from "./context.js";
import type { Node } from "./egraph.js";

export function evaluateNot(context: Context, node: Node): void {
  const operand = at(node.args, 0);
  const [outer, inner] = [node.truth(), operand.truth()];
  if (outer !== undefined) context.assign(operand, !outer);
  else if (inner !== undefined) context.assign(node, !inner);
}

/** One true part decides a disjunction, and one false part a conjunction. */
export function evaluateJunction(context: Context, node: Node): void {
  const decisive = node.head === "or";
  const truth = node.truth();
  if (truth === !decisive) {
    for (const part of node.args) context.assign(part, truth);
    return;
  }
  let open: Node | undefined;
  let openCount = 0;
  for (const part of node.args) {
    const value = part.truth();
    if (value === decisive) {
      context.assign(node, decisive);
      return;
    }
    if (value === undefined) {
      open = part;
      openCount++;
    }
  }
  if (!open) context.assign(node, !decisive);
  else if (truth === decisive && openCount === 1) context.assign(open, decisive);
}

/** An arm enters the graph only once it is chosen, so that a guarded recursive definition stops unfolding. */
export function evaluateConditional(context: Context, node: Node, { args }: Conditional): void {
  const truth = at(node.args, 0).truth();
  if (truth !== undefined) context.graph.merge(node, context.intern(args[truth ? 1 : 2], node.generation));
}

export function evaluateEquation(context: Context, node: Node): void {
  const [a, b] = [at(node.args, 0), at(node.args, 1)];
  const [x, y] = [a.root.value, b.root.value];
  const truth = node.truth();
  if (a.root === b.root) context.assign(node, true);
  else if (x && y && (x.head !== y.head || x.args.length === 0)) context.assign(node, false);
  else if (truth) context.graph.merge(a, b);
  else if (truth === false && a.term.sort === Bool && (x || y)) context.assign(x ? b : a, !(x ? a : b).truth());
}

/** Whether `openCase` can ever have an answer for this node. */
export function maySplit({ head, args }: Node): boolean {
  return head !== "not" && args.some((arg) => arg.term.sort === Bool);
}

/** An undecided formula on which the node's meaning hangs, and the value to try first. */
export function openCase(node: Node): readonly [Node, boolean] | undefined {
  const isJunction = node.head === "and" || node.head === "or";
  const first = node.head !== "and";
  if (isJunction && (node.truth() !== first || node.args.some((part) => part.truth() === first))) return undefined;
  if (node.redundant || (node.head === "eq" && node.truth() === undefined)) return undefined;
  const open = node.args.find((arg) => arg.term.sort === Bool && arg.truth() === undefined);
  return open && [open, first];
}
