// E-matching: finds the ways in which a trigger matches nodes, modulo the known equalities.

import { isAtom } from "../linear.js";
import { isNumeric } from "../sorts.js";
import type { Term } from "../term.js";
import { type Head, headOf, isCommutative, type Node } from "./egraph.js";

export type Bindings = ReadonlyMap<Term, Node>;

export interface MatchSource {
  nodesWith(head: Head): readonly Node[];
  /** The node of a pattern all of whose variables are bound, made if need be. */
  nodeOf(pattern: Term, bindings: Bindings): Node;
}

/** A pattern with the class that it must match, or with none if any node will do. */
type Goal = readonly [pattern: Term, node: Node | undefined];

export class Matcher {
  private readonly bindings = new Map<Term, Node>();

  constructor(
    private readonly source: MatchSource,
    /** Must copy what it keeps of the bindings. */
    private readonly found: (bindings: Bindings) => void,
    /** How many more candidates may be tried. */
    private steps: number,
  ) {}

  /** Matches one pattern against this very node, and the others anywhere. Returns the steps that are left. */
  match(pattern: Term, node: Node, others: readonly Term[]): number {
    const rest = others.map((other): Goal => [other, undefined]);
    this.descend(pattern, node, rest);
    return this.steps;
  }

  private descend(pattern: Term, node: Node, rest: readonly Goal[]): void {
    if (this.steps-- <= 0 || node.term.sort !== pattern.sort) return;
    // The graph keeps no arguments for linear terms.
    const args = isAtom(node.term) ? node.args : node.term.args.map((arg) => this.source.nodeOf(arg, this.bindings));
    for (const order of isCommutative(node.head) || node.head === "add" ? [args, args.toReversed()] : [args]) {
      this.solve([...pattern.args.map((arg, i): Goal => [arg, order[i]]), ...rest]);
    }
  }

  private solve(goals: readonly Goal[]): void {
    // Sums come last: by then their variables may be bound, and their value counts rather than their shape.
    const goal =
      goals.find(([pattern]) => pattern.kind === "variable") ?? goals.find(([pattern]) => isAtom(pattern)) ?? goals[0];
    if (!goal) {
      this.found(this.bindings);
      return;
    }
    const [pattern, node] = goal;
    const rest = goals.filter((other) => other !== goal);
    if (node && pattern.kind === "variable" && !this.bindings.has(pattern)) {
      this.bindings.set(pattern, node);
      this.solve(rest);
      this.bindings.delete(pattern);
    } else if (node && this.isDetermined(pattern)) {
      if (this.source.nodeOf(pattern, this.bindings).root === node.root) this.solve(rest);
    } else {
      const head = headOf(pattern);
      for (const candidate of node ? node.members() : [...this.source.nodesWith(head)]) {
        if (candidate.head === head && !candidate.redundant) this.descend(pattern, candidate, rest);
      }
    }
  }

  private isDetermined(pattern: Term): boolean {
    // A number may equal a term that no function has been applied to, and which is therefore in no class with it.
    if (pattern.kind === "apply" && !isNumeric(pattern.sort)) return pattern.free.length === 0;
    return pattern.free.every((variable) => this.bindings.has(variable));
  }
}
