// Refutation by a bounded number of case splits. It gives up at the first case that stays open.
// The split that last closed a case is tried first in the next one, which skips over splits that played no part.

import type { Term } from "../term.js";
import { openCase } from "./connectives.js";
import type { Context } from "./context.js";
import { hasCycle } from "./datatypes.js";
import type { Node } from "./egraph.js";
import { fractionalAtom, violatesDivisibility } from "./integers.js";
import { consequencesOf } from "./nonlinear.js";
import { generationStep } from "./quantifiers.js";

export interface Effort {
  readonly splits: number;
  /** How often a nonlinear operation may be examined, and a consequence of it drawn. */
  readonly refinements: number;
  /** Whether to look beyond the goal, at integrality, and for cyclic values. */
  readonly exhaustive: boolean;
}

interface Split {
  readonly formula: Term;
  readonly first: boolean;
  /** What gets the credit when the split closes a case. */
  readonly subject: Term;
}

const refinementRounds = 5;
/** A search that has cost the simplex method this much leaves the goal to Z3. */
const mostWork = 300_000;
/** Branching on fractional values need not end. */
const mostIntegerSplitsInARow = 10;

export class Search {
  /** Whether an open case had instances waiting. */
  starved = false;
  private splitsLeft: number;
  private refinementsLeft: number;
  private readonly workLimit: number;
  /** Refinement is costly, so until it has closed a case it is tried only before the first split and after the last. */
  private refinementPays = false;
  private readonly lastSuccess = new Map<Term, number>();
  private successes = 0;

  constructor(
    private readonly context: Context,
    private readonly effort: Effort,
    private readonly concernsGoal: (node: Node) => boolean,
  ) {
    this.splitsLeft = effort.splits;
    this.refinementsLeft = effort.refinements;
    this.workLimit = context.arithmetic.simplex.work + mostWork;
  }

  /** Leaves the facts that it derives in the present scope. */
  refutes(integerSplits = 0, decision?: Split): boolean {
    const { context } = this;
    let last = decision;
    let depth = integerSplits;
    while (!this.isContradictory() && !((!last || this.refinementPays) && this.refine())) {
      if (context.arithmetic.simplex.work > this.workLimit || context.trail.isSpent()) return false;
      const split = this.splitsLeft-- > 0 ? this.choose(depth < mostIntegerSplitsInARow) : undefined;
      if (!split) {
        if (last && !this.refinementPays && this.refine()) break;
        this.starved = context.quantifiers.deferred.length > 0;
        return false;
      }
      if (split.subject !== split.formula) depth++;
      const node = context.intern(split.formula, 0);
      context.propagate();
      context.push();
      context.assign(node, split.first);
      const closed = this.refutes(depth, split);
      context.pop();
      if (!closed) return false;
      context.assign(node, !split.first);
      last = split;
    }
    if (last) this.lastSuccess.set(last.subject, ++this.successes);
    return true;
  }

  private isContradictory(): boolean {
    const { context } = this;
    context.propagate();
    if (context.trail.failed) return true;
    return this.effort.exhaustive && (violatesDivisibility(context.arithmetic) || hasCycle(context.graph));
  }

  /** Says whether the consequences of nonlinear operations lead to a contradiction. */
  private refine(): boolean {
    for (let round = 0; round < refinementRounds && this.drawConsequences(); round++) {
      if (!this.isContradictory()) continue;
      this.refinementPays = true;
      return true;
    }
    return false;
  }

  /** Looks at the newest operations first. Says whether anything was news. */
  private drawConsequences(): boolean {
    const { context } = this;
    let news = false;
    for (const node of context.operations.toReversed()) {
      if (!(this.effort.exhaustive || this.concernsGoal(node)) || this.refinementsLeft <= 0) continue;
      const facts = consequencesOf(context, node);
      this.refinementsLeft -= facts.length + (node.head === "mul" ? 1 : 0);
      for (const fact of facts) news = context.assertOnce(fact, node.generation + generationStep) || news;
    }
    return news;
  }

  /** Prefers recent success, then the goal, then the newest fact; arithmetic comes last. */
  private choose(mayBranchOnIntegers: boolean): Split | undefined {
    const { exhaustive } = this.effort;
    let best: Split | undefined;
    let bestRank = Number.NEGATIVE_INFINITY;
    const consider = (split: Split, rank: number): void => {
      const actual = this.lastSuccess.get(split.subject) ?? rank;
      if (actual < bestRank) return;
      best = split;
      bestRank = actual;
    };
    for (const node of this.context.splittable) {
      const relevant = this.concernsGoal(node);
      const open = relevant || exhaustive ? openCase(node) : undefined;
      if (open) consider({ formula: open[0].term, first: open[1], subject: open[0].term }, relevant ? 0 : -1);
    }
    if (exhaustive) for (const split of this.arithmeticSplits(mayBranchOnIntegers)) consider(split, -2);
    return best;
  }

  private arithmeticSplits(mayBranchOnIntegers: boolean): Split[] {
    const { terms, arithmetic, equalities } = this.context;
    const splits: Split[] = [];
    const fractional = mayBranchOnIntegers ? fractionalAtom(arithmetic) : undefined;
    if (fractional) {
      const { atom, floor } = fractional;
      splits.push({ formula: terms.le(atom, terms.int(floor.numerator)), first: floor.sign() >= 0, subject: atom });
    }
    const sides = equalities.violated();
    if (sides) splits.push({ formula: terms.lt(...sides), first: true, subject: terms.lt(...sides) });
    return splits;
  }
}
