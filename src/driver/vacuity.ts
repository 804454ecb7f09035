/** From a precondition that cannot hold, anything follows, so a proof from one is refused. */

import type { Finding } from "./findings.js";
import { type Attempt, type Run, runsCode } from "./pipeline.js";
import { requiresFalse } from "./summary.js";

export function refuseVacuous(run: Run): Run {
  // In VerCors' dialect, functions and methods without a body have a check that starts from their precondition.
  const checksCount = run.input.library.dialect === "vercors";
  const judged = (attempt: Attempt): Attempt => {
    const { task, proof } = attempt;
    const counts = runsCode(task) || (checksCount && task.kind !== "override-check");
    if (attempt.finding || !proof?.vacuous || !counts || requiresFalse(proof.procedure)) return attempt;
    const finding: Finding = {
      kind: "failed",
      code: "vacuous",
      message: `the precondition of \`${task.name}\` can never hold`,
      span: task.span,
      function: task.name,
      notes: [{ message: "write `requires false` if it is never to be called" }],
    };
    return { ...attempt, finding };
  };
  return { ...run, attempts: run.attempts.map(judged) };
}
