// The prover of one proof task: a stack of assumptions, and two tiers that decide goals under them.

import { Axioms, type Theory } from "./axioms.js";
import { FastTier, type Patience } from "./fast/fast-tier.js";
import { show } from "./show.js";
import { BundledZ3 } from "./smt/bundled.js";
import { NativeSolver } from "./smt/native.js";
import { type Answer, SmtTier } from "./smt/smt-tier.js";
import { Bool } from "./sorts.js";
import type { Term, Terms } from "./terms.js";

export type { Theory } from "./axioms.js";
export type { Patience } from "./fast/fast-tier.js";
export { loadZ3, Z3Needed, z3Loaded } from "./smt/bundled.js";
export { SolverFailure } from "./smt/solver.js";
export { inferTriggers } from "./triggers.js";

export interface ProverOptions {
  /** Has Z3 check whatever the fast tier proves. */
  readonly audit?: boolean | undefined;
  /** Z3's resource limit for one goal. */
  readonly effort?: number | undefined;
  /** A native SMT-LIB solver to use in place of the bundled one: a program and its arguments. */
  readonly solver?: readonly string[] | undefined;
}

/** "refuted": Z3 found a model or ran out of instances. "unknown": it ran out of resources. */
export type Verdict = "proved" | "refuted" | "unknown";

export interface ProverStats {
  fastGoals: number;
  fastMilliseconds: number;
  z3Goals: number;
  z3Milliseconds: number;
  audited: number;
  auditsUndecided: number;
}

/** Z3 has a counterexample to something that the fast tier proved. */
export class AuditFailure extends Error {}

export const defaultEffort = 3_000_000;
const hardTask = 250_000;

export class Prover {
  readonly stats: ProverStats = {
    fastGoals: 0,
    fastMilliseconds: 0,
    z3Goals: 0,
    z3Milliseconds: 0,
    audited: 0,
    auditsUndecided: 0,
  };
  private readonly path: Term[] = [];
  /** The length of the path at each push. */
  private readonly marks: number[] = [];
  private readonly axioms: Axioms;
  private readonly fast: FastTier;
  private smt: SmtTier | undefined;

  constructor(
    private readonly terms: Terms,
    theory: Theory,
    private readonly options: ProverOptions = {},
  ) {
    this.axioms = new Axioms(theory);
    this.fast = new FastTier(terms, this.axioms);
  }

  push(): void {
    this.marks.push(this.path.length);
    this.timed("fastMilliseconds", () => this.fast.push());
  }

  pop(): void {
    const mark = this.marks.pop();
    if (mark === undefined) throw new Error("pop without a push");
    this.path.length = mark;
    this.timed("fastMilliseconds", () => this.fast.pop());
    this.smt?.retract(mark);
  }

  assume(formula: Term): void {
    expectFormula(formula);
    if (formula === this.terms.true) return;
    this.path.push(formula);
    this.fast.assume(formula);
  }

  /** Whether the assumptions are known to contradict each other. Makes no case splits. */
  refuted(): boolean {
    return this.askFastTier(this.terms.false, () => this.fast.refuted());
  }

  /** Whether the fast tier proves the goal with little effort: it splits cases only within the goal. */
  quickly(goal: Term): boolean {
    return this.askFastTier(goal, () => this.fast.quickly(goal));
  }

  /** Whether the fast tier proves the goal by all its methods. Needs Z3 only for an audit. */
  thoroughly(goal: Term, patience: Patience = "full"): boolean {
    return this.askFastTier(goal, () => this.fast.thoroughly(goal, patience));
  }

  proves(goal: Term): Verdict {
    const hurried = this.isHard();
    if (this.thoroughly(goal, hurried ? "little" : "full")) return "proved";
    const [answer] = this.askSolver([this.terms.not(goal)]);
    this.stats.z3Goals++;
    if (answer === "unsat" || (hurried && this.thoroughly(goal))) return "proved";
    return answer === "unknown" ? "unknown" : "refuted";
  }

  /** Whether this task's goals have proved so dear that Z3 had better have them before the fast tier does its utmost. */
  isHard(): boolean {
    return this.stats.z3Goals > 0 || this.fast.workOnHardGoals > hardTask;
  }

  /** Values of the terms, as text, in a state where the goal fails; terms without a readable value are left out. */
  model(goal: Term, terms: readonly Term[]): Map<Term, string> | undefined {
    expectFormula(goal);
    const [answer, values] = this.askSolver([this.terms.not(goal)], terms);
    if (answer === "unsat" || answer === "unknown") return undefined;
    return new Map(terms.flatMap((term, i): [Term, string][] => (values[i] === undefined ? [] : [[term, values[i]]])));
  }

  /** A position in the path condition, for `assumptions`. */
  mark(): number {
    return this.path.length;
  }

  assumptions(since = 0): readonly Term[] {
    return this.path.slice(since);
  }

  /** Frees what the task holds inside Z3. */
  dispose(): void {
    this.smt?.dispose();
    this.smt = undefined;
  }

  private askFastTier(goal: Term, ask: () => boolean): boolean {
    if (goal === this.terms.true) return true;
    expectFormula(goal);
    this.stats.fastGoals++;
    const proved = this.timed("fastMilliseconds", ask);
    if (proved && this.options.audit) this.audit(goal);
    return proved;
  }

  private audit(goal: Term): void {
    const denial = this.terms.not(goal);
    let [answer] = this.askSolver([denial]);
    // The fast tier may have met symbols that the goal and the assumptions do not lead to.
    if (answer === "sat") [answer] = this.askSolver([denial, ...this.axioms.supplied()]);
    this.stats.audited++;
    if (answer === "sat") throw new AuditFailure(`Z3 refutes what the fast tier proved: ${show(goal)}`);
    if (answer !== "unsat") this.stats.auditsUndecided++;
  }

  private askSolver(extra: readonly Term[], wanted: readonly Term[] = []): [Answer, (string | undefined)[]] {
    const { solver, effort = defaultEffort } = this.options;
    return this.timed("z3Milliseconds", () => {
      this.smt ??= new SmtTier(this.terms, this.axioms, solver ? new NativeSolver(solver) : new BundledZ3(), effort);
      return this.smt.check(this.path, this.marks, extra, wanted, (operands) => this.widthOf(operands));
    });
  }

  private widthOf(operands: readonly Term[]): number {
    const { terms } = this;
    const fit = (width: number): boolean => {
      const half = 1n << BigInt(width - 1);
      return operands.every((x) =>
        this.fast.quickly(terms.and(terms.le(terms.int(-half), x), terms.lt(x, terms.int(half)))),
      );
    };
    return [9, 17, 33].find(fit) ?? 65;
  }

  private timed<Result>(account: "fastMilliseconds" | "z3Milliseconds", work: () => Result): Result {
    const start = process.hrtime.bigint();
    const result = work();
    this.stats[account] += Number(process.hrtime.bigint() - start) / 1e6;
    return result;
  }
}

function expectFormula(term: Term): void {
  if (term.sort !== Bool || term.free.length > 0) throw new Error(`${show(term)} is not a closed formula`);
}
