// Refutation by a bounded number of case splits. It gives up at the first case that stays open.
// The split that last closed a case is tried first in the next one, which skips over splits that played no part.

import type { Term } from "../term.js";
import { openCase } from "./connectives.js";
import type { Context } from "./context.js";
import { hasCycle } from "./datatypes.js";
import type { Node } from "./egraph.js";
import { fractionalAtom, violatesDivisibility } from "./integers.js";
import { refineOperations } from "./nonlinear.js";

export interface Effort {
  readonly splits: number;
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
/** Branching on fractional values need not end. */
const mostIntegerSplitsInARow = 10;

export class Search {
  /** Whether an open case had instances waiting. */
  starved = false;
  private splitsLeft: number;
  private readonly lastSuccess = new Map<Term, number>();
  private successes = 0;

  constructor(
    private readonly context: Context,
    private readonly effort: Effort,
    private readonly concernsGoal: (node: Node) => boolean,
  ) {
    this.splitsLeft = effort.splits;
  }

  /** Leaves the facts that it derives in the present scope. */
  refutes(integerSplits = 0, decision?: Split): boolean {
    const { context } = this;
    for (let last = decision, depth = integerSplits; ; ) {
      if (this.saturate()) {
        if (last) this.lastSuccess.set(last.subject, ++this.successes);
        return true;
      }
      last = this.splitsLeft-- > 0 ? this.choose(depth < mostIntegerSplitsInARow) : undefined;
      if (!last) {
        this.starved = context.quantifiers.deferred.length > 0;
        return false;
      }
      if (last.subject !== last.formula) depth++;
      const node = context.intern(last.formula, 0);
      context.propagate();
      context.push();
      context.assign(node, last.first);
      const closed = this.refutes(depth, last);
      context.pop();
      if (!closed) return false;
      context.assign(node, !last.first);
    }
  }

  /** Says whether a contradiction follows without a split. */
  private saturate(): boolean {
    const { context } = this;
    const { exhaustive } = this.effort;
    context.propagate();
    for (let round = 0; round < refinementRounds && !context.trail.failed; round++) {
      if (!refineOperations(context, (node) => exhaustive || this.concernsGoal(node))) break;
      context.propagate();
    }
    return (
      context.trail.failed || (exhaustive && (violatesDivisibility(context.arithmetic) || hasCycle(context.graph)))
    );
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
