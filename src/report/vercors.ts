/** A report in VerCors' log lines, which editors and scripts match on. */

import type { Problem, Report } from "../driver/results.js";
import { headline, place, renderDetails, severity } from "./problem.js";
import { printable, type Style } from "./style.js";

export interface Verbosity {
  /** Leaves out all but errors. */
  readonly quiet?: boolean;
  readonly skipProofs?: boolean;
}

export function renderVercors(report: Report, { quiet, skipProofs }: Verbosity, style: Style): string {
  const shown = report.problems.filter((problem) => !quiet || severity(problem) === "error");
  const lines = shown.flatMap((problem) => linesOf(problem, style));
  if (report.verdict === "verified" && !quiet) {
    lines.push(skipProofs ? "[INFO] Verification skipped." : "[INFO] Verification completed successfully.");
  }
  return lines.map((line) => `${line}\n`).join("");
}

function linesOf(problem: Problem, style: Style): string[] {
  const { kind, code, location } = problem;
  const level = style[severity(problem)](kind === "warning" ? "[WARN]" : "[ERROR]");
  const text = printable(headline(problem)) + (code === kind ? "" : ` (${code})`);
  return [`${level} ${location ? `At ${place(location)}: ` : ""}${text}`, ...renderDetails(problem, style)];
}
