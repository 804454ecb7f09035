// The in-process prover. It answers "proved" or "don't know", within limits that are counts and never times.

import type { Axioms } from "../axioms.js";
import { isNumeric } from "../sorts.js";
import type { Term, Terms } from "../terms.js";
import { zero } from "./arithmetic.js";
import { Context } from "./context.js";
import type { Node } from "./egraph.js";
import { eagerGeneration, generationStep } from "./quantifiers.js";
import { type Effort, Search } from "./search.js";

export type Patience = "little" | "full";

type Attempt = "proved" | "open" | "starved";

const quick: Effort = { splits: 12, refinements: 24, exhaustive: false };
const thorough: Effort = { splits: 1500, refinements: 150, exhaustive: true };
const instancesPerStep = 3000;
/** Past this much work on one goal, loading Z3 is the quicker way. */
const workPerGoal: Readonly<Record<Patience, number>> = { little: 10_000, full: 300_000 };
const workPerStep = 100_000;
/** The generations up to which a goal that stays open is tried again. */
const lateGenerations = [2, 3, 4, 8, 32].map((steps) => steps * generationStep);
/** How many subterms of a goal are looked at to tell which earlier facts concern it. */
const goalSample = 48;

export class FastTier {
  /** The work spent on goals beyond what little patience allows. */
  workOnHardGoals = 0;
  private readonly context: Context;

  constructor(
    private readonly terms: Terms,
    axioms: Axioms,
  ) {
    this.context = new Context(terms, axioms);
  }

  push(): void {
    this.refuted();
    this.context.push();
  }

  pop(): void {
    this.context.pop();
  }

  assume(formula: Term): void {
    this.context.assert(formula, 0);
  }

  refuted(): boolean {
    const { quantifiers, trail } = this.context;
    quantifiers.generationLimit = eagerGeneration;
    quantifiers.fuel = instancesPerStep;
    trail.allow(workPerStep);
    this.context.propagate();
    return trail.failed;
  }

  quickly(goal: Term): boolean {
    return (
      this.refuted() || (this.lookUp(goal) ?? this.attempt(goal, quick, eagerGeneration, workPerStep) === "proved")
    );
  }

  thoroughly(goal: Term, patience: Patience): boolean {
    if (this.refuted() || this.lookUp(goal)) return true;
    const { trail } = this.context;
    const start = trail.work;
    const limit = start + workPerGoal[patience];
    let outcome: Attempt = "starved";
    for (const generation of [eagerGeneration, ...lateGenerations]) {
      if (outcome === "starved" && trail.work < limit)
        outcome = this.attempt(goal, thorough, generation, limit - trail.work);
    }
    this.workOnHardGoals += Math.max(0, trail.work - start - workPerGoal.little);
    return outcome === "proved";
  }

  /** Answers from the facts as they stand, where a quick attempt would have little to add. */
  private lookUp(goal: Term): boolean | undefined {
    const { context } = this;
    const truth = context.graph.find(goal)?.truth();
    if (truth !== undefined || goal.kind !== "eq") return truth;
    const [a, b] = goal.args;
    const root = context.graph.find(a)?.root;
    if (root && root === context.graph.find(b)?.root) return true;
    if (!isPlain(a) || !isPlain(b)) return undefined;
    // Matching chunks mostly compares constants, so these stay in the graph from one goal to the next.
    const [x, y] = [context.intern(a, 0), context.intern(b, 0)];
    if (this.refuted() || x.root === y.root) return true;
    if (!isNumeric(a.sort)) return a.sort.kind === "uninterpreted" ? false : undefined;
    return context.arithmetic.nearbySigns(context.arithmetic.form(a, b)) & zero ? undefined : false;
  }

  private attempt(goal: Term, effort: Effort, generationLimit: number, work: number): Attempt {
    const { context } = this;
    const firstSerial = context.graph.nodes.length;
    let sample: ReadonlySet<Term> | undefined;
    const concernsGoal = (node: Node): boolean => {
      sample ??= outerSubterms(goal);
      return node.serial >= firstSerial || sample.has(node.term);
    };
    this.push();
    context.trail.allow(work);
    context.assert(this.terms.not(goal), 0);
    context.quantifiers.generationLimit = generationLimit;
    if (generationLimit > eagerGeneration) context.quantifiers.release();
    const search = new Search(context, effort, concernsGoal);
    const proved = search.refutes();
    context.pop();
    return proved ? "proved" : search.starved ? "starved" : "open";
  }
}

/** A constant, a literal, or the sum of two such. */
function isPlain(term: Term): boolean {
  return term.kind === "add" ? term.args.every((arg) => arg.args.length === 0) : term.args.length === 0;
}

function outerSubterms(goal: Term): Set<Term> {
  const found = new Set([goal]);
  for (const term of found) {
    for (const arg of term.args) if (found.size < goalSample) found.add(arg);
  }
  return found;
}
