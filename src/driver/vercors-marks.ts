/** VerCors' `[/expect code] … [/end]` marks. A failure meets one if it has the code, and what it blames is inside. */

import type { Failure } from "../engine/results.js";
import type { Task } from "../lower/index.js";
import type { Span } from "../source/span.js";
import type { AssertionClause, ExpectedError } from "../syntax/jml/tree.js";
import { type Finding, fromFailure } from "./findings.js";
import type { Input } from "./input.js";
import { nodesIn } from "./nodes.js";
import { vercorsCodes } from "./vercors-codes.js";

/** Here the clause that fails belongs to the construct that is blamed. A callee's precondition does not. */
const OWN_CLAUSE = /^(postcondition|invariant|frame-\w+|par-\w+)$/;
const CLAUSE = /^(requires|ensures|context|context_everywhere|loop_invariant)$/;

/** The marks of a program, and which of them have been met. */
export class Marks {
  private readonly marks: readonly ExpectedError[];
  private readonly clauses: readonly Span[];
  private readonly met = new Set<ExpectedError>();

  constructor({ sources }: Input) {
    const marked = sources.filter(({ expectedErrors }) => expectedErrors.length > 0);
    this.marks = marked.flatMap(({ expectedErrors }) => expectedErrors);
    this.clauses = marked
      .flatMap(({ unit }) => nodesIn<AssertionClause>(unit))
      .flatMap(({ kind = "", span }) => (span && CLAUSE.test(kind) ? [span] : []));
  }

  /** Records the marks that the finding meets, and says whether there are any. */
  meet(finding: Finding, task: Task): boolean {
    const { span, code, failure } = finding;
    const blamed = [span, OWN_CLAUSE.test(code) && failure?.clause, code === "postcondition" && task.span];
    const codes = vercorsCodes(finding);
    const met = this.marks.filter(
      (mark) => codes.includes(mark.code) && blamed.some((part) => part && encloses(mark.span, part)),
    );
    for (const mark of met) this.met.add(mark);
    return met.length > 0;
  }

  /**
   * Holdfast checks that a clause is well defined on a path of its own, and goes on. VerCors stops there, so whatever
   * else fails further along the same branches is excused with it.
   */
  toleratedIn(task: Task): (failure: Failure) => boolean {
    const illDefined: Failure[] = [];
    return (failure) => {
      if (illDefined.some((earlier) => comesAfter(failure, earlier))) return true;
      if (!this.meet(fromFailure(failure), task)) return false;
      const { span, code } = failure.origin;
      if (!OWN_CLAUSE.test(code) && this.clauses.some((clause) => encloses(clause, span))) illDefined.push(failure);
      return true;
    };
  }

  unmet(): Finding[] {
    return this.marks
      .filter((mark) => !this.met.has(mark))
      .map(({ code, mark }) => ({
        kind: "failed",
        code: "notTripped",
        message: `the error \`${code}\` is expected here, but does not occur`,
        span: mark,
      }));
  }
}

function encloses(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

function comesAfter(later: Failure, earlier: Failure): boolean {
  return earlier.branches.every(({ span, outcome }, i) => {
    const taken = later.branches[i];
    return taken?.span.start === span.start && taken.outcome === outcome;
  });
}

/** Under `holdfast verify`, no mark excuses a failure. */
export function idleMarks({ sources }: Input): Finding[] {
  const message = "this mark excuses a failure only under `holdfast vercors`";
  return sources.flatMap(({ expectedErrors }) =>
    expectedErrors.map(({ mark }): Finding => ({ kind: "warning", code: "expect-mark", message, span: mark })),
  );
}
