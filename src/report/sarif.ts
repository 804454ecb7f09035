/** A report in SARIF 2.1.0, for code-scanning services and editors. */

import { isAbsolute, sep } from "node:path";
import type * as Sarif from "sarif";
import type { Location, Problem, Report, Trust } from "../driver/results.js";
import { factsOf, headline, notesOf, severity } from "./problem.js";
import { describeTrust } from "./text.js";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

export function toSarif(report: Report, version: string): Sarif.Log {
  // What kept Holdfast from analysing the program is a notification; what it found in the program is a result.
  const isResult = ({ kind, location }: Problem): boolean => location !== undefined && kind !== "internal";
  const found = report.problems.filter(isResult);
  const rules = [...new Set(found.map(({ code }) => code))];
  const run: Sarif.Run = {
    tool: { driver: { name: "Holdfast", semanticVersion: version, rules: rules.map((id) => ({ id })) } },
    columnKind: "utf16CodeUnits",
    invocations: [
      {
        executionSuccessful: report.verdict === "verified" || report.verdict === "failed",
        toolExecutionNotifications: [
          ...report.problems.filter((problem) => !isResult(problem)).map(toNotification),
          ...report.trusted.map(trustNotification),
        ],
      },
    ],
    results: found.map((problem) => toResult(problem, rules.indexOf(problem.code))),
  };
  return { $schema: SCHEMA, version: "2.1.0", runs: [run] };
}

function toResult(problem: Problem, ruleIndex: number): Sarif.Result {
  const facts = problem.state ? factsOf(problem.state).map(([label, items]) => `${label}: ${items.join(", ")}`) : [];
  const notes = notesOf(problem);
  const remarks = notes.filter(({ location }) => !location).map(({ message }) => message);
  const logical = problem.function && {
    logicalLocations: [{ fullyQualifiedName: problem.function, kind: "function" }],
  };
  return {
    ruleId: problem.code,
    ruleIndex,
    level: severity(problem),
    message: toMessage([headline(problem), ...facts, ...remarks].join("\n")),
    locations: toLocations(problem.location).map((location) => ({ ...location, ...logical })),
    relatedLocations: notes.flatMap(({ message, location }, id) =>
      toLocations(location).map((related) => ({ id, ...related, message: toMessage(message) })),
    ),
  };
}

function toNotification(problem: Problem): Sarif.Notification {
  return { level: severity(problem), message: toMessage(headline(problem)), locations: toLocations(problem.location) };
}

function trustNotification(trust: Trust): Sarif.Notification {
  const message = toMessage(`taken on trust: ${describeTrust(trust)}`);
  return { level: "note", message, locations: toLocations(trust.location) };
}

/** In a SARIF message, `{0}` is a placeholder (section 3.11.5) and `[text](target)` is a link (section 3.11.6). */
function toMessage(text: string): Sarif.Message {
  const unlinked = text.includes("](") ? text.replace(/[[\]\\]/g, "\\$&") : text;
  return { text: unlinked.replace(/[{}]/g, "$&$&") };
}

function toLocations(location: Location | undefined): Sarif.Location[] {
  if (!location) return [];
  const { file, line, column, endLine, endColumn } = location;
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return [{ physicalLocation: { artifactLocation: { uri: toUri(file) }, region } }];
}

function toUri(path: string): string {
  const encoded = Buffer.from(path).toString().split(sep).map(encodeURIComponent).join("/");
  return isAbsolute(path) ? `file:///${encoded.replace(/^\//, "").replace(/^(\w)%3A/, "$1:")}` : encoded;
}
