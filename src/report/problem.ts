/** One problem as text, in the manner of rustc. */

import type { Location, Note, Problem, ProofState } from "../driver/results.js";
import { excerpt, quote } from "./excerpt.js";
import { printable, type Style } from "./style.js";

/** A whole statement of the problem, for any format. */
export function headline({ kind, message }: Problem): string {
  switch (kind) {
    case "unsupported":
      return `unsupported: ${message}`;
    case "undecided":
      return `could not decide: ${message}`;
    case "internal":
      return `internal error: ${message}`;
    case "failed":
    case "invalid":
    case "warning":
      return message;
  }
}

export function severity({ kind }: Problem): "error" | "warning" {
  return kind === "warning" ? "warning" : "error";
}

export function place({ file, line, column }: Location): string {
  return printable(`${file}:${line}:${column}`);
}

/** The clause that asks for what is missing, unless the problem already points at it, and then the other notes. */
export function notesOf({ state, location, notes }: Problem): readonly Note[] {
  const clause = state?.clause;
  if (!clause || (location && place(clause) === place(location))) return notes;
  return [{ message: "required by this clause", location: clause }, ...notes];
}

/** What a stuck proof had and lacked, as labelled lists. */
export function factsOf({ needed, held, amounts, values, branches }: ProofState): [string, readonly string[]][] {
  const facts: [string, readonly string[]][] = [
    ["needed", [needed]],
    ["held", held.length > 0 ? held : ["nothing"]],
    ["amount", amounts ? [`of \`${amounts.resource}\`, ${amounts.needed} is needed and ${amounts.held} is held`] : []],
    ["values", values.map(({ name, value }) => `${name} = ${value}`)],
    ["path", branches.map(({ location, outcome }) => `line ${location.line}: \`${quote(location)}\` is ${outcome}`)],
  ];
  return facts.filter(([, items]) => items.some((item) => item !== ""));
}

export function renderProblem(problem: Problem, style: Style): string {
  const level = severity(problem);
  const code = problem.code === problem.kind ? "" : `[${problem.code}]`;
  const title = style[level](level + code) + style.strong(`: ${printable(headline(problem))}`);
  return [title, ...renderDetails(problem, style)].join("\n");
}

/** All that stands under a problem's first line. */
export function renderDetails(problem: Problem, style: Style): string[] {
  const notes = notesOf(problem);
  const digits = Math.max(...[problem, ...notes].map(({ location }) => String(location?.line ?? 0).length));
  const margin = " ".repeat(digits);

  function frame(location: Location, marker: string, paint: Style["error"], label: string): string[] {
    const { line, indent, width } = excerpt(location);
    const underline = paint(`${marker.repeat(width)} ${printable(label)}`.trimEnd());
    return [
      `${margin}${style.frame("-->")} ${place(location)}`,
      style.frame(`${margin} |`),
      `${style.frame(`${String(location.line).padStart(digits)} |`)} ${line}`.trimEnd(),
      `${style.frame(`${margin} |`)} ${" ".repeat(indent)}${underline}`,
    ];
  }

  function fact(label: string, items: readonly string[], width: number): string[] {
    const head = `${margin} ${style.frame("=")} ${style.strong(`${label}:`.padEnd(width))}`;
    return items.map((item, i) => `${i === 0 ? head : " ".repeat(digits + 3 + width)} ${printable(item)}`);
  }

  const label = problem.function === undefined ? "" : `in \`${problem.function}\``;
  return [
    ...(problem.location ? frame(problem.location, "^", style[severity(problem)], label) : []),
    ...notes.flatMap(({ message, location }) => (location ? frame(location, "-", style.frame, message) : [])),
    ...(problem.state ? factsOf(problem.state) : []).flatMap(([name, items]) => fact(name, items, "needed:".length)),
    ...[...notes.filter(({ location }) => !location).map(({ message }) => message), ...advice(problem)].flatMap(
      (message) => fact("note", [message], "note:".length),
    ),
  ];
}

function advice({ kind }: Problem): string[] {
  if (kind === "undecided") return ["the solver ran out of effort, so this may yet be true; a lemma can help it"];
  return kind === "internal" ? ["this is a fault in Holdfast or its solver, and says nothing about the program"] : [];
}
