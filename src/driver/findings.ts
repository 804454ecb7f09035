/** Problems as the driver holds them, with spans, and their conversion to the plain data of a report. */

import type { Failure } from "../engine/results.js";
import { type Note, Rejection } from "../source/diagnostic.js";
import { lineText, positionOf } from "../source/position.js";
import type { Span } from "../source/span.js";
import { type Notation, writeFailure } from "./permissions.js";
import type { Location, Problem, ProblemKind, ProofState, Verdict } from "./results.js";

/** Every `Diagnostic` is one. */
export interface Finding {
  readonly kind: ProblemKind;
  readonly code: string;
  readonly message: string;
  readonly span?: Span | undefined;
  readonly notes?: readonly Note[];
  readonly function?: string;
  readonly failure?: Failure;
  /** How to write the failure's resources, if not as `points-to`. */
  readonly notation?: Notation;
}

export function isError(finding: Finding): boolean {
  return finding.kind !== "warning";
}

export function fromFailure(failure: Failure): Finding {
  return { ...failure.origin, kind: failure.reason === "undecided" ? "undecided" : "failed", failure };
}

/** Accounts for anything thrown while working on `span`. */
export function fromException(error: unknown, span?: Span): Finding {
  if (error instanceof Rejection) return error.diagnostic;
  if (error instanceof RangeError && error.message.includes("call stack")) {
    return { kind: "unsupported", code: "limit", message: "code that is nested or branches this deeply", span };
  }
  const message = error instanceof Error ? error.message : String(error);
  const stack = process.env.HOLDFAST_DEBUG && error instanceof Error ? error.stack?.split("\n").slice(1) : undefined;
  const notes = (stack ?? []).map((frame) => ({ message: frame.trim() }));
  return { kind: "internal", code: "internal", message, span, notes };
}

export function verdictOf(findings: readonly Finding[]): Verdict {
  const worst = (["internal", "invalid", "unsupported"] as const).find((kind) => findings.some((f) => f.kind === kind));
  return worst ?? (findings.some(isError) ? "failed" : "verified");
}

/** Equal for spans that start at the same place. */
export function placeOf(span: Span | undefined): string {
  return span ? `${span.start}:${span.file.path}` : "";
}

export function locate({ file, start, end }: Span): Location {
  const { line, column } = positionOf(file, start);
  const last = positionOf(file, end);
  return { file: file.path, line, column, endLine: last.line, endColumn: last.column, lineText: lineText(file, line) };
}

export function located(span: Span | undefined): { location?: Location } {
  return span ? { location: locate(span) } : {};
}

export function toProblem(finding: Finding): Problem {
  return {
    kind: finding.kind,
    code: finding.code,
    message: finding.message,
    ...located(finding.span),
    ...(finding.function !== undefined && { function: finding.function }),
    notes: (finding.notes ?? []).map(({ message, span }) => ({ message, ...located(span) })),
    ...(finding.failure && { state: toState(finding.failure, finding.notation) }),
  };
}

function toState(failure: Failure, notation: Notation = "points-to"): ProofState {
  const { clause, branches } = failure;
  return {
    ...writeFailure(failure, notation),
    ...(clause && { clause: locate(clause) }),
    branches: branches.map(({ span, outcome }) => ({ location: locate(span), outcome })),
  };
}
