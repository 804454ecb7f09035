/** The command line's entry. It gives an exit code, and lets no exception out. */

import { fromException, toProblem, verdictOf } from "../driver/findings.js";
import { version } from "../driver/installation.js";
import { renderProblem } from "../report/problem.js";
import { printable, styleOf } from "../report/style.js";
import { HELP } from "./help.js";
import { EXIT_CODES, UsageError } from "./outcome.js";
import { processTerminal, type Terminal } from "./terminal.js";
import { vercorsCommand } from "./vercors.js";
import { verifastCommand } from "./verifast.js";
import { verifyCommand } from "./verify.js";

const HELP_COMMANDS = new Map<string | undefined, string>([
  ["verifast", "holdfast verifast -help"],
  ["vercors", "holdfast vercors --help"],
]);

export async function main(args: readonly string[], terminal: Terminal = processTerminal()): Promise<number> {
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    if (error instanceof UsageError) {
      const help = HELP_COMMANDS.get(args[0]) ?? "holdfast --help";
      const kind = error.verdict === "unsupported" ? "unsupported: " : "";
      terminal.err.write(`error: ${kind}${printable(error.message)}\nSee \`${help}\`.\n`);
      return EXIT_CODES[error.verdict];
    }
    const finding = fromException(error);
    terminal.err.write(`${renderProblem(toProblem(finding), styleOf(false))}\n`);
    return EXIT_CODES[verdictOf([finding])];
  }
}

async function dispatch([command, ...args]: readonly string[], terminal: Terminal): Promise<number> {
  switch (command) {
    case "verify":
      return verifyCommand(args, terminal);
    case "verifast":
      return verifastCommand(args, terminal);
    case "vercors":
      return vercorsCommand(args, terminal);
    case "help":
    case "--help":
    case "-h":
      terminal.out.write(HELP);
      return 0;
    case "--version":
      terminal.out.write(`holdfast ${version()}\n`);
      return 0;
    case undefined:
      terminal.err.write(HELP);
      return EXIT_CODES.invalid;
    default:
      throw new UsageError(`unknown command \`${command}\`: the commands are \`verify\`, \`verifast\` and \`vercors\``);
  }
}
