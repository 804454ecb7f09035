/** VerCors' `[/expect code] … [/end]` marks. The region holds what is blamed. */

import type { Span } from "../source/span.js";
import type { ExpectedError } from "../syntax/jml/tree.js";
import type { Finding } from "./findings.js";
import type { Input } from "./input.js";
import { vercorsCodes } from "./vercors-codes.js";

/** Here the clause that fails belongs to the construct that is blamed. A callee's precondition does not. */
const OWN_CLAUSE = /^(postcondition|invariant|frame-\w+|par-\w+)$/;

export class Marks {
  private readonly marks: readonly ExpectedError[];

  constructor({ sources }: Input) {
    this.marks = sources.flatMap(({ expectedErrors }) => expectedErrors);
  }

  expects(finding: Finding): boolean {
    return this.marks.some((mark) => meets(finding, mark));
  }

  /** An error for each mark that none of the findings meets. */
  unmet(findings: readonly Finding[]): Finding[] {
    return this.marks
      .filter((mark) => !findings.some((finding) => meets(finding, mark)))
      .map(({ code, mark }) => ({
        kind: "failed",
        code: "notTripped",
        message: `the error \`${code}\` is expected here, but does not occur`,
        span: mark,
      }));
  }
}

function meets(finding: Finding, { span: region, code }: ExpectedError): boolean {
  const inRegion = (span: Span | undefined): boolean =>
    span?.file === region.file && region.start <= span.start && span.end <= region.end;
  const placed = inRegion(finding.span) || (OWN_CLAUSE.test(finding.code) && inRegion(finding.failure?.clause));
  return placed && vercorsCodes(finding).includes(code);
}

/** Under `holdfast verify`, no mark excuses a failure. */
export function idleMarks({ sources }: Input): Finding[] {
  const message = "this mark excuses a failure only under `holdfast vercors`";
  return sources.flatMap(({ expectedErrors }) =>
    expectedErrors.map(({ mark }): Finding => ({ kind: "warning", code: "expect-mark", message, span: mark })),
  );
}
