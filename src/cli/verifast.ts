/** The command `holdfast verifast`. */

import { Files } from "../driver/files.js";
import { verifyAsVerifast } from "../driver/verifast.js";
import { styleOf } from "../report/style.js";
import { renderStats } from "../report/text.js";
import { renderVerifast } from "../report/verifast.js";
import { VERIFAST_HELP } from "./help.js";
import { EXIT_CODES, logStats, measurements, UsageError } from "./outcome.js";
import { withProgress } from "./progress.js";
import { type Terminal, wantsColour } from "./terminal.js";
import { type Job, parseVerifastArguments, withSourceOptions } from "./verifast-flags.js";

/** Stops at the first file that does not verify. */
export async function verifastCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  const { jobs, compileOnly, help, audit, stats } = parseVerifastArguments(args);
  if (help) {
    terminal.out.write(VERIFAST_HELP);
    return 0;
  }
  if (jobs.length === 0) throw new UsageError("no input files");
  for (const job of jobs) {
    const options = { ...completed(job), ...measurements(terminal, audit, stats) };
    const { report, statements } = await withProgress(terminal, (onProgress) =>
      verifyAsVerifast(job.path, { ...options, onProgress }),
    );
    terminal.out.write(renderVerifast(report, statements, styleOf(wantsColour(terminal.out, terminal))));
    if (stats && report.stats) terminal.err.write(renderStats(report.stats));
    logStats(terminal, args, report);
    if (report.verdict !== "verified") return EXIT_CODES[report.verdict];
  }
  // VeriFast goes on to link, and fails for want of a manifest, which it writes only for C.
  if (!compileOnly) throw new UsageError("a Java program cannot be linked: pass -c");
  return EXIT_CODES.verified;
}

/** A file that cannot be read is reported when it is verified. */
function completed(job: Job): Job {
  return job.readOptionsFromSource ? withSourceOptions(job, new Files().read(job.path, [])?.text ?? "") : job;
}
