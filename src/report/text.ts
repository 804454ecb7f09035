/** A report for people: each problem, then what was taken on trust, then the verdict. */

import type { FunctionStatus, Report, Stats, Trust, Verdict } from "../driver/results.js";
import { place, renderProblem } from "./problem.js";
import { counted, printable, type Style } from "./style.js";

export function renderText(report: Report, style: Style): string {
  const problems = report.problems.map((problem) => renderProblem(problem, style));
  const sections = [...problems, renderTrust(report.trusted, style), renderVerdict(report, style)];
  return `${sections.filter((section) => section !== "").join("\n\n")}\n`;
}

const LINE_WIDTH = 100;

function renderTrust(trusted: readonly Trust[], style: Style): string {
  const library = new Set(trusted.filter(({ kind }) => kind === "library").map(({ name }) => printable(name)));
  const lines = [
    ...trusted.filter(({ kind }) => kind !== "library").map((trust) => `  ${describeTrust(trust)}`),
    ...wrap("  library contracts and axioms:", [...library].sort()),
  ];
  return lines.length === 0 ? "" : [style.strong("taken on trust:"), ...lines].join("\n");
}

export function describeTrust({ kind, name, location }: Trust): string {
  const at = location ? ` at ${place(location)}` : "";
  const shown = printable(name);
  switch (kind) {
    case "assume":
      return `\`${shown}\`${at}`;
    case "contract":
      return `the contract of \`${shown}\`${at}, which has no body`;
    case "library":
      return `the library's \`${shown}\``;
    case "skipped":
      return `the contract of \`${shown}\`${at}, whose proof was skipped`;
    case "axiom":
      return `the axiom \`${shown}\`${at}`;
    case "termination":
      return `that \`${shown}\`${at} terminates`;
    case "semantics":
      return `${shown}${at}`;
    case "option":
      return `${shown} is not checked`;
  }
}

function wrap(lead: string, items: readonly string[]): string[] {
  const lines: string[] = [];
  let line = lead;
  for (const [i, item] of items.entries()) {
    if (line.length + item.length + 2 > LINE_WIDTH) {
      lines.push(line);
      line = "   ";
    }
    line += ` ${item}${i < items.length - 1 ? "," : ""}`;
  }
  return items.length === 0 ? [] : [...lines, line];
}

const VERDICTS: Readonly<Record<Verdict, string>> = {
  verified: "verified",
  failed: "not verified",
  unsupported: "not verified (unsupported)",
  invalid: "not verified (invalid input)",
  internal: "not verified (internal error)",
};

function renderVerdict({ verdict, functions, files }: Report, style: Style): string {
  const title = style[verdict === "verified" ? "success" : "error"](VERDICTS[verdict]);
  if (functions.length === 0) return verdict === "verified" ? `${title}: there is no function to prove` : title;
  const count = (status: FunctionStatus): number => functions.filter((result) => result.status === status).length;
  const others = (["failed", "unverified", "skipped"] as const).filter((status) => count(status) > 0);
  const all = `${counted(functions.length, "function")} in ${counted(files.length, "file")}`;
  if (others.length === 0 && verdict === "verified") return `${title}: ${all}`;
  const tally = ["verified" as const, ...others].map((status) => `${count(status)} ${status}`);
  return `${title}: of ${all}, ${tally.join(", ")}`;
}

export function renderStats({ milliseconds: ms, goals, z3Loaded }: Stats): string {
  const audit = goals.audited > 0 ? `; ${goals.audited} audited, ${goals.auditsUndecided} of them undecided` : "";
  return [
    `time (ms): parse ${ms.parse}, resolve ${ms.resolve}, lower ${ms.lower}, load Z3 ${ms.loadZ3}, prove ${ms.prove}`,
    `goals: ${goals.fast} in the fast tier (${ms.fast} ms), ${goals.z3} in Z3 (${ms.z3} ms)${audit}`,
    `Z3 loaded: ${z3Loaded ? "yes" : "no"}\n`,
  ].join("\n");
}
