/** Verifies files and folders: the work behind `holdfast verify`, and the library's entry. */

import { discover } from "./discover.js";
import { Files } from "./files.js";
import { fromException } from "./findings.js";
import type { Options } from "./options.js";
import { guessMeasures, type Run, run } from "./pipeline.js";
import type { Report } from "./results.js";
import { strictSettings, unknownFunctions, unusableOptions } from "./settings.js";
import { findingsOf, summarise } from "./summary.js";
import { refuseVacuous } from "./vacuity.js";
import { idleMarks } from "./vercors-marks.js";

/** Whatever is wrong with the files or the options comes back as a problem in the report; nothing is thrown. */
export async function verify(paths: string | readonly string[], options: Options = {}): Promise<Report> {
  const settings = strictSettings(options);
  const unusable = unusableOptions(options);
  if (unusable.length > 0) return summarise([], unusable, settings);
  try {
    const inputs = settings.meter.time("parse", () =>
      discover([paths].flat(), new Files(options.overlay, options.dialect)),
    );
    const runs: Run[] = [];
    for (const input of inputs) runs.push(refuseVacuous(await guessMeasures(await run(input, settings), settings)));
    return summarise(
      runs,
      [...runs.flatMap(findingsOf), ...inputs.flatMap(idleMarks), ...unknownFunctions(runs, options)],
      settings,
    );
  } catch (error) {
    return summarise([], [fromException(error)], settings);
  }
}
