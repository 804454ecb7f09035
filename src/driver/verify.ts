/** Verifies files and folders: the work behind `holdfast verify`, and the library's entry. */

import { discover } from "./discover.js";
import { Files } from "./files.js";
import { type Finding, fromException } from "./findings.js";
import type { Options } from "./options.js";
import { type Attempt, type Run, run, runsCode } from "./pipeline.js";
import type { Report } from "./results.js";
import { strictSettings, unknownFunctions, unusableOptions } from "./settings.js";
import { findingsOf, requiresFalse, summarise } from "./summary.js";

/** Whatever is wrong with the files or the options comes back as a problem in the report; nothing is thrown. */
export async function verify(paths: string | readonly string[], options: Options = {}): Promise<Report> {
  const settings = strictSettings(options);
  const unusable = unusableOptions(options);
  if (unusable.length > 0) return summarise([], unusable, settings);
  try {
    const inputs = settings.meter.time("parse", () => discover([paths].flat(), new Files(options.overlay)));
    const runs: Run[] = [];
    for (const input of inputs) {
      const result = await run(input, settings);
      runs.push({ ...result, attempts: result.attempts.map(refuseVacuous) });
    }
    return summarise(runs, [...runs.flatMap(findingsOf), ...unknownFunctions(runs, options)], settings);
  } catch (error) {
    return summarise([], [fromException(error)], settings);
  }
}

/** From a precondition that cannot hold, anything follows. */
function refuseVacuous(attempt: Attempt): Attempt {
  const { task, proof } = attempt;
  if (attempt.finding || !proof?.vacuous || !runsCode(task) || requiresFalse(proof.procedure)) return attempt;
  const finding: Finding = {
    kind: "failed",
    code: "vacuous",
    message: `the precondition of \`${task.name}\` can never hold`,
    span: task.span,
    function: task.name,
    notes: [{ message: "write `requires false` if it is never to be called" }],
  };
  return { ...attempt, finding };
}
