/** The command `holdfast verify`. */

import { parseArgs } from "node:util";
import { DIALECTS } from "../driver/dialects.js";
import { emitCore } from "../driver/emit.js";
import { version } from "../driver/installation.js";
import type { Options } from "../driver/options.js";
import type { Report } from "../driver/results.js";
import { verify } from "../driver/verify.js";
import { renderProblem } from "../report/problem.js";
import { toSarif } from "../report/sarif.js";
import { styleOf } from "../report/style.js";
import { renderStats, renderText } from "../report/text.js";
import { HELP } from "./help.js";
import { EXIT_CODES, logStats, measurements, UsageError } from "./outcome.js";
import { withProgress } from "./progress.js";
import { type Terminal, wantsColour } from "./terminal.js";

const FLAGS = {
  function: { type: "string", multiple: true },
  format: { type: "string" },
  dialect: { type: "string" },
  integers: { type: "string" },
  effort: { type: "string" },
  solver: { type: "string" },
  emit: { type: "string" },
  audit: { type: "boolean" },
  stats: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

export interface VerifyArguments {
  readonly paths: readonly string[];
  readonly options: Options;
  readonly format: "text" | "json" | "sarif";
  readonly emit: "core" | undefined;
  readonly help: boolean;
}

export function parseVerifyArguments(args: readonly string[]): VerifyArguments {
  const { values, positionals } = parseFlags(args);
  const options = {
    functions: values.function,
    dialect: oneOf("dialect", values.dialect, DIALECTS),
    integers: oneOf("integers", values.integers, ["machine", "math"]),
    effort: values.effort === undefined ? undefined : Number(values.effort),
    solver: values.solver === undefined ? undefined : words(values.solver),
    audit: values.audit,
    stats: values.stats,
  };
  const format = oneOf("format", values.format, ["text", "json", "sarif"]) ?? "text";
  const emit = oneOf("emit", values.emit, ["core"]);
  const idle = (["format", "effort", "solver", "audit", "stats"] as const).find((flag) => values[flag] !== undefined);
  if (emit && idle) throw new UsageError(`--emit proves nothing, so it cannot be used with --${idle}`);
  return { paths: positionals, options, format, emit, help: values.help ?? false };
}

function parseFlags(
  args: readonly string[],
): ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>> {
  try {
    return parseArgs({ args: [...args], options: FLAGS, allowPositionals: true });
  } catch (error) {
    const [sentence = ""] = (error as Error).message.split(/\.\s/);
    throw new UsageError(sentence.charAt(0).toLowerCase() + sentence.slice(1));
  }
}

function oneOf<const Choice extends string>(
  flag: string,
  value: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  const choice = choices.find((candidate) => candidate === value);
  if (value !== choice) throw new UsageError(`--${flag} takes ${choices.join(" or ")}, not \`${value}\``);
  return choice;
}

/** Splits a command at spaces outside quotes. No shell ever sees it. */
function words(command: string): string[] {
  const found = command.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return found.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

export async function verifyCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  const { paths, options, format, emit, help } = parseVerifyArguments(args);
  if (help) {
    terminal.out.write(HELP);
    return 0;
  }
  if (emit) return emitCommand(paths, options, terminal);
  const measured = measurements(terminal, options.audit ?? false, options.stats ?? false);
  const report = await withProgress(terminal, (onProgress) => verify(paths, { ...options, ...measured, onProgress }));
  const { stats, ...plain } = report;
  terminal.out.write(render(options.stats ? report : plain, format, terminal));
  if (stats && options.stats && format !== "json") terminal.err.write(renderStats(stats));
  logStats(terminal, args, report);
  return EXIT_CODES[report.verdict];
}

function emitCommand(paths: readonly string[], options: Options, terminal: Terminal): number {
  const { text, report } = emitCore(paths, options);
  const style = styleOf(wantsColour(terminal.err, terminal));
  terminal.out.write(text);
  for (const problem of report.problems) terminal.err.write(`${renderProblem(problem, style)}\n\n`);
  return EXIT_CODES[report.verdict];
}

function render(report: Report, format: VerifyArguments["format"], terminal: Terminal): string {
  if (format === "text") return renderText(report, styleOf(wantsColour(terminal.out, terminal)));
  return `${JSON.stringify(format === "json" ? report : toSarif(report, version()), undefined, 2)}\n`;
}
