/** Takes one program through the front end, and each of its proof tasks through the engine. */

import type { Procedure, Program } from "../core/declarations.js";
import type { Failure, Verification } from "../engine/results.js";
import { verifyProcedure } from "../engine/verify.js";
import { type Assumption, type Lowered, lowerProgram, type Semantics, type Task } from "../lower/index.js";
import { lowerJmlProgram } from "../lower/jml/index.js";
import { loadZ3, Z3Needed } from "../prover/prover.js";
import { resolveProgram } from "../resolve/index.js";
import { resolveJmlProgram } from "../resolve/jml/index.js";
import { Rejection } from "../source/diagnostic.js";
import { type Parsed, startOf } from "./files.js";
import { type Finding, fromException, fromFailure, isError } from "./findings.js";
import { type Input, unitsOf } from "./input.js";
import { type Meter, now } from "./meter.js";
import type { Options } from "./options.js";
import { type Routine, Routines } from "./routines.js";

export interface Settings extends Options {
  readonly semantics: (input: Input) => Semantics;
  readonly meter: Meter;
  readonly selects: (task: Task, routine: Routine | undefined) => boolean;
  /** Picks out the failures of one proof that are expected. Each ends only its own path. */
  readonly tolerates?: (task: Task) => (failure: Failure) => boolean;
}

/** A task that was not selected has neither a finding nor a proof. */
export interface Attempt {
  readonly task: Task;
  readonly routine: Routine | undefined;
  readonly selected: boolean;
  /** Why the task is not proved. */
  readonly finding?: Finding;
  /** Present if the engine came to an end, in success or in failure. */
  readonly proof?: Verification & { readonly procedure: Procedure };
}

export interface Translation {
  readonly input: Input;
  readonly routines: Routines;
  /** What the front end has to say. */
  readonly findings: readonly Finding[];
  /** Absent if the front end had to stop. */
  readonly lowered?: Lowered;
}

export interface Run extends Translation {
  readonly attempts: readonly Attempt[];
  /** The recursions for which no measure was given, and none of those guessed would do. */
  readonly unbounded?: readonly Assumption[];
}

export function translate(input: Input, { semantics, meter }: Settings): Translation {
  const trees = (files: readonly Parsed[]): Parsed["unit"][] => files.map(({ unit }) => unit);
  const sources = trees(input.sources);
  const routines = new Routines(sources);
  const findings = [...input.findings, ...unitsOf(input).flatMap((parsed) => parsed.findings)];
  const [first] = input.sources;
  // After a syntax error, parts of the tree are missing, and whatever else was reported would be noise.
  if (!first || findings.some(isError)) return { input, routines, findings };
  try {
    const given = { sources, specs: trees(input.specs), ownSpecs: trees(input.ownSpecs), library: input.library };
    const resolved = meter.time("resolve", () =>
      (input.library.dialect === "vercors" ? resolveJmlProgram : resolveProgram)(given),
    );
    findings.push(...resolved.diagnostics);
    const lowered = meter.time("lower", () =>
      input.library.dialect === "vercors"
        ? lowerJmlProgram(resolved, semantics(input))
        : lowerProgram(resolved, semantics(input), input.mainClasses),
    );
    return { input, routines, findings: [...findings, ...lowered.diagnostics], lowered };
  } catch (error) {
    return { input, routines, findings: [...findings, fromException(error, startOf(first.file))] };
  }
}

export function tasksInOrder({ input, lowered }: Translation): Task[] {
  const files = unitsOf(input).map(({ file }) => file);
  const rank = ({ span }: Task): number => files.indexOf(span.file);
  return (lowered?.tasks ?? []).toSorted((a, b) => rank(a) - rank(b) || a.span.start - b.span.start);
}

export async function run(input: Input, settings: Settings): Promise<Run> {
  const translation = translate(input, settings);
  const { routines, findings, lowered } = translation;
  const attempts: Attempt[] = [];
  if (!lowered) return { ...translation, attempts };

  const faults = new Map(findings.filter(isError).map((finding) => [routines.around(finding.span), finding]));
  const tasks = tasksInOrder(translation).map((task) => {
    const routine = routines.around(task.span);
    return { task, routine, selected: settings.selects(task, routine) };
  });
  const total = tasks.filter(({ selected }) => selected).length;
  let done = 0;
  for (const entry of tasks) {
    const { task, routine, selected } = entry;
    if (selected) settings.onProgress?.({ done: done++, total, function: task.name });
    const fault = routine && faults.get(routine);
    if (!selected) attempts.push(entry);
    else if (fault) attempts.push({ ...entry, finding: fault });
    else attempts.push({ ...entry, ...(await attempt(lowered.program, task, settings)) });
  }
  return { ...translation, attempts };
}

async function attempt(program: Program, task: Task, settings: Settings): Promise<Pick<Attempt, "finding" | "proof">> {
  try {
    const procedure = settings.meter.time("lower", () => task.procedure());
    const proof = { ...(await prove(program, procedure, settings, settings.tolerates?.(task))), procedure };
    return { proof, ...(proof.failure && { finding: { ...fromFailure(proof.failure), function: task.name } }) };
  } catch (error) {
    return { finding: fromException(error, task.span) };
  }
}

async function prove(
  program: Program,
  procedure: Procedure,
  settings: Settings,
  tolerates?: (failure: Failure) => boolean,
): Promise<Verification> {
  const { meter, audit, effort, solver } = settings;
  const once = (): Verification => {
    const result = meter.time("prove", () => verifyProcedure(program, procedure, { audit, effort, solver, tolerates }));
    meter.count(result.stats);
    return result;
  };
  try {
    return once();
  } catch (error) {
    if (!(error instanceof Z3Needed)) throw error;
    const start = now();
    await loadZ3();
    meter.add("loadZ3", now() - start);
    return once();
  }
}

/** Tries the measures that the lowering guesses. One that does not work out is no error. */
export async function guessMeasures(result: Run, settings: Settings): Promise<Run> {
  const { lowered } = result;
  if (!lowered?.unprovedTermination) return result;
  const works = async (guesses: readonly (() => Procedure)[]): Promise<boolean> => {
    for (const guess of guesses) {
      try {
        if (!(await prove(lowered.program, guess(), settings)).failure) return true;
      } catch (error) {
        // The routine's own task has met the same.
        if (!(error instanceof Rejection)) throw error;
      }
    }
    return false;
  };
  const unbounded: Assumption[] = [];
  for (const recursion of lowered.unprovedTermination()) {
    if (!(await works(recursion.attempts))) unbounded.push(recursion);
  }
  return { ...result, unbounded };
}

/** Only these tasks stand for code that the user wrote; a check may well have nothing to check. */
export function runsCode({ kind }: Task): boolean {
  return kind === "method" || kind === "constructor" || kind === "lemma";
}
