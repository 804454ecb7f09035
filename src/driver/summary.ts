/** Sums up the runs of all programs in one report: what is verified, what is wrong, and what is taken on trust. */

import type { Procedure } from "../core/declarations.js";
import { conjuncts, statementsIn } from "../core/walk.js";
import type { TrustedUse } from "../engine/results.js";
import { type Span, textOf } from "../source/span.js";
import { declaredTrust } from "./declared-trust.js";
import { type Finding, isError, locate, located, placeOf, toProblem, verdictOf } from "./findings.js";
import { filesOf, hasJava } from "./input.js";
import type { Attempt, Run, Settings } from "./pipeline.js";
import type { FunctionResult, FunctionStatus, Report, Trust } from "./results.js";
import { contains } from "./routines.js";

/** The problems of a run. That a function which was not asked for is unsupported is none. */
export function findingsOf({ input, findings, attempts, routines }: Run): Finding[] {
  const skipped = new Set(attempts.map(({ routine }) => routine));
  for (const { routine, selected } of attempts) if (selected) skipped.delete(routine);
  skipped.delete(undefined);
  const failures = attempts.flatMap(({ finding }) => finding ?? []);
  return [
    ...findings.filter(({ kind, span }) => kind !== "unsupported" || !skipped.has(routines.withBodyAround(span))),
    ...(input.library.dialect === "vercors"
      ? failures.map((failure): Finding => ({ ...failure, notation: "permissions" }))
      : failures),
  ];
}

/** Whether the contract says in so many words that nobody may call the routine. */
export function requiresFalse(procedure: Procedure): boolean {
  return conjuncts(procedure.requires).some((part) => part.kind === "pure" && /^\(*false\)*$/.test(textOf(part.span)));
}

export function summarise(runs: readonly Run[], findings: readonly Finding[], settings: Settings): Report {
  const files = [...new Set(runs.flatMap(({ input }) => filesOf(input).map(({ path }) => path)))];
  const ranks = new Map(files.map((path, rank) => [path, rank]));
  const rankOf = (span: Span | undefined): number => (span ? (ranks.get(span.file.path) ?? files.length) : -1);
  const problems = distinct(findings, ({ span, message }) => `${placeOf(span)} ${message}`)
    .sort((a, b) => rankOf(a.span) - rankOf(b.span) || (a.span?.start ?? 0) - (b.span?.start ?? 0))
    .map(toProblem);
  const trusted = [...runs.flatMap(trustOf), ...runs.flatMap((run) => uncheckedIn(run, settings))];
  return {
    verdict: verdictOf(findings),
    files,
    functions: functionsOf(runs),
    problems,
    trusted: distinct(
      trusted,
      ({ kind, name, location: at }) => `${kind} ${name} ${at?.line}:${at?.column} ${at?.file}`,
    ),
    ...(settings.stats && { stats: settings.meter.stats() }),
  };
}

function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const first = new Map<string, Item>();
  for (const item of items) if (!first.has(keyOf(item))) first.set(keyOf(item), item);
  return [...first.values()];
}

const BEST_FIRST: readonly FunctionStatus[] = ["verified", "skipped", "unverified", "failed"];

/** A function may have several tasks, and be part of several programs. The worst outcome counts. */
function functionsOf(runs: readonly Run[]): FunctionResult[] {
  const results = new Map<string, FunctionResult>();
  for (const run of runs) {
    const doubtful = doubtfulAttempts(run);
    for (const attempt of run.attempts) {
      const { name, span } = attempt.task;
      const status = statusOf(attempt, doubtful.has(attempt));
      const key = `${name} ${placeOf(span)}`;
      const known = results.get(key)?.status ?? "verified";
      if (BEST_FIRST.indexOf(status) >= BEST_FIRST.indexOf(known)) {
        results.set(key, { name, status, location: locate(span) });
      }
    }
  }
  return [...results.values()];
}

function statusOf({ selected, finding }: Attempt, doubtful: boolean): FunctionStatus {
  if (!selected) return "skipped";
  if (finding && !isRefusal(finding)) return "failed";
  return doubtful ? "unverified" : "verified";
}

function isRefusal(finding: Finding): boolean {
  return isError(finding) && finding.kind !== "failed" && finding.kind !== "undecided";
}

/**
 * The attempts that were refused, or rest on something that was. Refusing a method affects its callers. Refusing any
 * other declaration may affect everything, since lemmas and definitions act without being called.
 */
function doubtfulAttempts(run: Run): ReadonlySet<Attempt> {
  const { attempts, routines } = run;
  const refusals = findingsOf(run).filter(isRefusal);
  if (refusals.length === 0) return new Set();
  if (refusals.some(({ span }) => routines.around(span)?.lemma ?? true)) return new Set(attempts);
  const callers = new Map<unknown, Attempt[]>();
  for (const caller of attempts) {
    for (const { span } of calleesOf(run, caller)) {
      const callee = routines.around(span) ?? placeOf(span);
      callers.set(callee, [...(callers.get(callee) ?? []), caller]);
    }
  }
  const doubtful = new Set(attempts.filter(({ finding }) => finding && isRefusal(finding)));
  for (const { routine, task } of doubtful) {
    for (const caller of callers.get(routine ?? placeOf(task.span)) ?? []) doubtful.add(caller);
  }
  return doubtful;
}

function calleesOf({ lowered }: Run, { proof }: Attempt): Procedure[] {
  return statementsIn(proof?.procedure.body ?? []).flatMap((statement) => {
    try {
      return statement.kind === "call" && lowered ? [lowered.program.procedure(statement.procedure.name)] : [];
    } catch {
      // No path reached this call, or the engine would have met the same error.
      return [];
    }
  });
}

function trustOf(run: Run): Trust[] {
  const declared = declaredTrust(run);
  const isDeclared = ({ procedure, span }: TrustedUse): boolean => {
    const at = procedure.trusted === "assume" ? span : procedure.span;
    return at !== undefined && declared.some((item) => item.kind === procedure.trusted && contains(item.span, at));
  };
  const uses = run.attempts.flatMap(({ proof }) => proof?.trusted.filter((use) => !isDeclared(use)) ?? []);
  const used = [...declared.map(({ kind, name, span }) => ({ kind, name, ...located(span) })), ...uses.map(fromUse)];
  if (run.attempts.every(({ selected }) => selected)) return used;
  const skipped = run.attempts.filter(({ selected }) => !selected).map(({ task }) => placeOf(task.span));
  const unproved = run.attempts
    .flatMap((attempt) => calleesOf(run, attempt))
    .filter(({ span }) => skipped.includes(placeOf(span)));
  return [
    ...used,
    ...unproved.map(({ display, span }): Trust => ({ kind: "skipped", name: display, ...located(span) })),
  ];
}

function fromUse({ procedure, span }: TrustedUse): Trust {
  const name = procedure.display;
  if (procedure.trusted === "assume") return { kind: "assume", name, ...located(span) };
  return { kind: procedure.span?.file.library ? "library" : "contract", name, ...located(procedure.span) };
}

function uncheckedIn({ input }: Run, { semantics }: Settings): Trust[] {
  return semantics(input).checkOverflow || !hasJava(input) ? [] : [{ kind: "option", name: "integer overflow" }];
}
