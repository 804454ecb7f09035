/** Adds up where a run's time goes, and which tier of the prover takes its goals. */

import { type ProverStats, z3Loaded } from "../prover/prover.js";
import type { Stats } from "./results.js";

type Phase = keyof Stats["milliseconds"];

/** Unlike `performance`, this clock loads nothing. */
export function now(): number {
  return process.uptime() * 1000;
}

export class Meter {
  private readonly milliseconds = { parse: 0, resolve: 0, lower: 0, loadZ3: 0, prove: 0, fast: 0, z3: 0 };
  private readonly goals = { fast: 0, z3: 0, audited: 0, auditsUndecided: 0 };

  time<Result>(phase: Phase, work: () => Result): Result {
    const start = now();
    try {
      return work();
    } finally {
      this.add(phase, now() - start);
    }
  }

  add(phase: Phase, milliseconds: number): void {
    this.milliseconds[phase] += milliseconds;
  }

  count(stats: ProverStats): void {
    this.add("fast", stats.fastMilliseconds);
    this.add("z3", stats.z3Milliseconds);
    this.goals.fast += stats.fastGoals;
    this.goals.z3 += stats.z3Goals;
    this.goals.audited += stats.audited;
    this.goals.auditsUndecided += stats.auditsUndecided;
  }

  stats(): Stats {
    const milliseconds = { ...this.milliseconds };
    for (const phase of Object.keys(milliseconds) as Phase[]) {
      milliseconds[phase] = Math.round(milliseconds[phase] * 10) / 10;
    }
    return { milliseconds, goals: { ...this.goals }, z3Loaded: z3Loaded() };
  }
}
