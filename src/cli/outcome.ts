/** How a command ends: its exit code, and the measurements that it was asked for. */

import { appendFileSync } from "node:fs";
import type { Report, Verdict } from "../driver/results.js";
import type { Terminal } from "./terminal.js";

export const EXIT_CODES: Readonly<Record<Verdict, number>> = {
  verified: 0,
  failed: 1,
  invalid: 2,
  unsupported: 3,
  internal: 4,
};

/** The command line cannot be carried out. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly verdict: "invalid" | "unsupported" = "invalid",
  ) {
    super(message);
  }
}

/** The environment can ask for an audit and for statistics where a script fixes the command line. */
export function measurements({ env }: Terminal, audit: boolean, stats: boolean): { audit: boolean; stats: boolean } {
  return { audit: audit || env.HOLDFAST_AUDIT === "1", stats: stats || Boolean(env.HOLDFAST_STATS) };
}

export function logStats({ env }: Terminal, args: readonly string[], { verdict, stats }: Report): void {
  if (!env.HOLDFAST_STATS) return;
  try {
    appendFileSync(env.HOLDFAST_STATS, `${JSON.stringify({ folder: process.cwd(), args, verdict, stats })}\n`);
  } catch {
    throw new UsageError(`cannot write to \`${env.HOLDFAST_STATS}\`, which HOLDFAST_STATS names`);
  }
}
