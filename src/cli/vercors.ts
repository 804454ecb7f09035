/** The command `holdfast vercors`. */

import { version } from "../driver/installation.js";
import { verifyAsVercors } from "../driver/vercors.js";
import { styleOf } from "../report/style.js";
import { renderStats } from "../report/text.js";
import { renderVercors } from "../report/vercors.js";
import { VERCORS_HELP } from "./help.js";
import { EXIT_CODES, logStats, measurements, UsageError } from "./outcome.js";
import { withProgress } from "./progress.js";
import { type Terminal, wantsColour } from "./terminal.js";
import { parseVercorsArguments } from "./vercors-flags.js";

export async function vercorsCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  const parsed = parseVercorsArguments(args);
  const { paths, audit = false, stats = false } = parsed;
  if (parsed.help || parsed.version) {
    terminal.out.write(parsed.help ? VERCORS_HELP : `holdfast ${version()}\n`);
    return 0;
  }
  if (paths.length === 0) throw new UsageError("no input files");
  const options = { ...parsed, ...measurements(terminal, audit, stats) };
  const report = await withProgress(terminal, (onProgress) => verifyAsVercors(paths, { ...options, onProgress }));
  terminal.out.write(renderVercors(report, parsed, styleOf(wantsColour(terminal.out, terminal))));
  if (stats && report.stats) terminal.err.write(renderStats(report.stats));
  logStats(terminal, args, report);
  return EXIT_CODES[report.verdict];
}
