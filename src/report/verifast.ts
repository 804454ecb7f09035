/** A report in VeriFast's lines, which editors and scripts match on. */

import type { Location, Problem, Report } from "../driver/results.js";
import { headline, renderDetails, severity } from "./problem.js";
import { printable, type Style } from "./style.js";

export function renderVerifast(report: Report, statements: number, style: Style): string {
  const lines = report.problems.flatMap((problem) => linesOf(problem, style));
  if (report.verdict === "verified") lines.push(`0 errors found (${statements} statements verified)`);
  return `${lines.join("\n")}\n`;
}

function linesOf(problem: Problem, style: Style): string[] {
  const at = problem.location ? `${range(problem.location)}: ` : "";
  if (problem.code === "dead-code") return [`${at}dead code`];
  return [`${at}${severity(problem)}: ${printable(headline(problem))}`, ...renderDetails(problem, style)];
}

function range({ file, line, column, endLine, endColumn }: Location): string {
  const end = endLine !== line ? `-${endLine},${endColumn}` : endColumn !== column ? `-${endColumn}` : "";
  return `${printable(file)}(${line},${column}${end})`;
}
