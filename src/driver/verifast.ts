/** Verifies one file by VeriFast's rules: its semantics, its `//~` marks and its ban on dead code. */

import { VERIFAST } from "../lower/index.js";
import { positionOf } from "../source/position.js";
import type { Span } from "../source/span.js";
import type { Mark } from "../syntax/token.js";
import { Files, identity } from "./files.js";
import { type Finding, fromException, isError, placeOf } from "./findings.js";
import { type Input, inputOf, notAProgram, unitsOf } from "./input.js";
import { LazyLibrary } from "./library.js";
import { librarySnapshot } from "./library-snapshot.js";
import { readJarsrc } from "./manifests.js";
import { Meter } from "./meter.js";
import type { Options } from "./options.js";
import { type Run, run, runsCode, type Settings } from "./pipeline.js";
import type { Report } from "./results.js";
import type { Routine } from "./routines.js";
import { misuse } from "./settings.js";
import { findingsOf, requiresFalse, summarise } from "./summary.js";

export interface VerifastOptions extends Pick<Options, "audit" | "stats" | "overlay" | "onProgress"> {
  readonly disableOverflowCheck?: boolean;
  readonly allowAssume?: boolean;
  readonly allowShouldFail?: boolean;
  readonly allowDeadCode?: boolean;
  readonly searchPath?: readonly string[];
  /** Verifies only the routine around this line. */
  readonly focus?: { readonly path: string; readonly line: number };
}

export interface VerifastResult {
  readonly report: Report;
  /** How many statements some path reached. */
  readonly statements: number;
}

export async function verifyAsVerifast(path: string, options: VerifastOptions): Promise<VerifastResult> {
  const { focus } = options;
  const settings: Settings = {
    ...options,
    semantics: { ...VERIFAST, checkOverflow: !options.disableOverflowCheck, allowAssume: options.allowAssume ?? false },
    meter: new Meter(),
    selects: (_, routine) => !focus || isFocused(routine, focus),
  };
  try {
    const input = settings.meter.time("parse", () => gather(path, options));
    const result = await run(input, settings);
    const reached = new Set(result.attempts.flatMap(({ proof }) => proof?.reached.map(placeOf) ?? []));
    return { report: summarise([result], judge(result, reached, options), settings), statements: reached.size };
  } catch (error) {
    return { report: summarise([], [fromException(error)], settings), statements: 0 };
  }
}

function gather(path: string, { overlay, searchPath }: VerifastOptions): Input {
  const files = new Files(overlay);
  const library = new LazyLibrary(librarySnapshot());
  if (path.endsWith(".jarsrc")) return readJarsrc(path, files, library, searchPath);
  if (!/\.java(spec)?$/.test(path)) return inputOf(library, { findings: [notAProgram(path)] });
  const findings: Finding[] = [];
  const file = files.read(path, findings);
  return inputOf(library, { sources: file ? [files.parse(file)] : [], findings });
}

function lineOf({ file, start }: Span): number {
  return positionOf(file, start).line;
}

function isFocused(routine: Routine | undefined, { path, line }: NonNullable<VerifastOptions["focus"]>): boolean {
  if (!routine || identity(routine.span.file.path) !== identity(path)) return false;
  return lineOf(routine.span) <= line && line <= positionOf(routine.span.file, routine.span.end).line;
}

function isOn(mark: Mark, span: Span | undefined): boolean {
  return span?.file === mark.span.file && lineOf(span) === mark.line;
}

/** As in VeriFast, marks without an error count only once all else is well, and dead code only after that. */
function judge(result: Run, reached: ReadonlySet<string>, options: VerifastOptions): Finding[] {
  const marks = unitsOf(result.input).flatMap((parsed) => parsed.marks);
  const expected = marks.filter(({ kind }) => kind === "should-fail");
  if (expected.length > 0 && !options.allowShouldFail) {
    const message = "a `//~` mark needs the option -allow_should_fail";
    return expected.map(({ span }) => ({ kind: "invalid", code: "should-fail", message, span }));
  }
  const { remaining, swallowed, stopped } = swallow(result, expected);
  if (remaining.some(isError)) return remaining;
  if (options.focus && !stopped && !result.attempts.some(({ selected }) => selected)) {
    return [misuse(`no function with a body is at ${options.focus.path}:${options.focus.line}`)];
  }
  const unmet = expected
    .filter((mark) => !swallowed.some((finding) => satisfies(finding, mark)))
    .map(({ span }): Finding => ({ kind: "failed", code: "should-fail", message: "No error found on line.", span }));
  if (unmet.length > 0 || stopped || options.allowDeadCode) return [...remaining, ...unmet];
  const excused = marks.filter(({ kind }) => kind === "allow-dead-code");
  return [...remaining, ...deadCode(result, reached, excused)];
}

function satisfies({ kind, span, failure }: Finding, mark: Mark): boolean {
  const genuine = kind === "failed" || kind === "undecided" || kind === "invalid";
  return genuine && (isOn(mark, span) || isOn(mark, failure?.clause));
}

interface Swallowing {
  readonly remaining: Finding[];
  readonly swallowed: Finding[];
  /** A marked error in a declaration ended the run. */
  readonly stopped: boolean;
}

/** A marked error in a body ends that routine. One anywhere else ends the run, and nothing is verified. */
function swallow(result: Run, marks: readonly Mark[]): Swallowing {
  const findings = findingsOf(result);
  const marked = findings.filter((finding) => marks.some((mark) => satisfies(finding, mark)));
  const bodyOf = ({ span }: Finding): Routine | undefined => result.lowered && result.routines.withBodyAround(span);
  const fatal = marked.filter((finding) => finding.kind === "invalid" && !bodyOf(finding));
  if (fatal.length > 0) {
    return { remaining: findings.filter(({ kind }) => kind === "internal"), swallowed: fatal, stopped: true };
  }
  const follows = (later: Finding, earlier: Finding): boolean =>
    bodyOf(later) !== undefined &&
    bodyOf(later) === bodyOf(earlier) &&
    (later.span?.start ?? 0) >= (earlier.span?.start ?? 0);
  const ended = (finding: Finding): boolean => finding.kind === "invalid" && marked.some((m) => follows(finding, m));
  const remaining = findings.filter((finding) => !marked.includes(finding) && !ended(finding));
  return { remaining, swallowed: marked, stopped: false };
}

/** Statements can be shared between tasks, as field initialisers are: one is dead if no task reached it. */
function deadCode({ attempts }: Run, reached: ReadonlySet<string>, excused: readonly Mark[]): Finding[] {
  return attempts
    .flatMap(({ task, proof, finding }) =>
      proof && !finding && runsCode(task) && !requiresFalse(proof.procedure) ? proof.unreached : [],
    )
    .filter((span) => !reached.has(placeOf(span)) && !excused.some((mark) => isOn(mark, span)))
    .map((span) => ({ kind: "failed", code: "dead-code", message: "dead code", span }));
}
