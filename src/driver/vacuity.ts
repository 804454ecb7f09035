/** From a precondition that cannot hold, anything follows, so a proof from one is refused. */

import type { Finding } from "./findings.js";
import { type Attempt, type Run, runsCode } from "./pipeline.js";
import { requiresFalse } from "./summary.js";

export function refuseVacuous(run: Run): Run {
  const judged = (attempt: Attempt): Attempt => {
    const { task, proof } = attempt;
    if (attempt.finding || !proof?.vacuous || !runsCode(task)) return attempt;
    if (task.unreachable ?? requiresFalse(proof.procedure)) return attempt;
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
