/** The progress line of a long run, on standard error. */

import { now } from "../driver/meter.js";
import type { Progress } from "../driver/options.js";
import { printable } from "../report/style.js";
import type { Terminal } from "./terminal.js";

const QUIET_MILLISECONDS = 300;
const LOG_INTERVAL_MILLISECONDS = 10_000;
const ERASE_LINE = "\r\x1b[K";

/** A terminal gets one line that is rewritten and at last erased. A log gets a plain line now and then. */
export async function withProgress<Result>(
  { err, env }: Terminal,
  work: (onProgress: (progress: Progress) => void) => Promise<Result>,
  clock: () => number = now,
): Promise<Result> {
  const rewrites = err.isTerminal && env.TERM !== "dumb";
  let due = clock() + (rewrites ? QUIET_MILLISECONDS : LOG_INTERVAL_MILLISECONDS);
  let shown = false;
  try {
    return await work(({ done, total, function: name }) => {
      if (clock() < due) return;
      const line = `verifying ${done + 1}/${total}: ${printable(name)}`;
      err.write(rewrites ? ERASE_LINE + line.slice(0, err.columns() - 1) : `${line}\n`);
      shown = true;
      if (!rewrites) due = clock() + LOG_INTERVAL_MILLISECONDS;
    });
  } finally {
    if (shown && rewrites) err.write(ERASE_LINE);
  }
}
