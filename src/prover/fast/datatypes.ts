// The rules for selectors and testers, and the check that no value contains itself.
// That constructors are disjoint and injective is part of congruence closure.

import { builtBy } from "../facts.js";
import type { Selector, Tester } from "../sorts.js";
import { at } from "../term.js";
import type { Context } from "./context.js";
import type { EGraph, Node } from "./egraph.js";

export function evaluateSelector(context: Context, node: Node, { owner, index }: Selector): void {
  const subject = at(node.args, 0);
  const { value } = subject.root;
  if (value?.head === owner) context.graph.merge(node, at(value.args, index));
  else if (!value && owner.result.constructors().length === 1) {
    context.assertOnce(builtBy(context.terms, owner, subject.term), node.generation);
  }
}

export function evaluateTester(context: Context, node: Node, { owner }: Tester): void {
  const { terms } = context;
  const subject = at(node.args, 0);
  const { value } = subject.root;
  const truth = node.truth();
  if (value) context.assign(node, value.head === owner);
  else if (truth) context.assertOnce(builtBy(terms, owner, subject.term), node.generation);
  else if (truth === false) {
    const cases = owner.result.constructors().map((other) => terms.is(other, subject.term));
    context.assertOnce(terms.any(cases), node.generation);
  }
}

/** Peels off the classes that no remaining constructor application contains; a cycle is what is left. */
export function hasCycle(graph: EGraph): boolean {
  const containers = new Map<Node, number>();
  const built = graph.nodes.filter((node) => node.root === node && node.value?.args.length);
  for (const { value } of built) {
    for (const { root } of value?.args ?? []) containers.set(root, (containers.get(root) ?? 0) + 1);
  }
  const outermost = built.filter((root) => !containers.has(root));
  for (const { value } of outermost) {
    for (const { root } of value?.args ?? []) {
      const count = (containers.get(root) ?? 0) - 1;
      containers.set(root, count);
      if (count === 0) outermost.push(root);
    }
  }
  return [...containers.values()].some((count) => count > 0);
}
