// A solver that runs as a program of its own and reads SMT-LIB from standard input.
// The engine is synchronous, so each question starts the program anew and replays the commands so far.

import { createRequire } from "node:module";
import { checkedOutput, type Solver, SolverFailure } from "./solver.js";

const mostOutputBytes = 1 << 26;

export class NativeSolver implements Solver {
  private transcript = "";

  constructor(private readonly command: readonly string[]) {}

  send(commands: string): void {
    this.transcript += `${commands}\n`;
  }

  check(): string {
    return this.ask("");
  }

  ask(command: string): string {
    // Loading this module takes longer than many a proof.
    const { spawnSync } = createRequire(import.meta.url)("node:child_process") as typeof import("node:child_process");
    const [program, ...args] = this.command;
    if (!program) throw new SolverFailure("the solver command is empty");
    const input = `${this.transcript}(check-sat)\n${command}\n`;
    const { error, status, signal, stdout } = spawnSync(program, args, {
      input,
      encoding: "utf8",
      maxBuffer: mostOutputBytes,
    });
    if (error) throw new SolverFailure(`cannot run the solver ${program}: ${error.message}`);
    // A solver other than Z3 may decline Z3's options.
    const lines = checkedOutput(stdout)
      .split(/\r?\n/)
      .filter((line) => line !== "unsupported");
    if (status !== 0) throw new SolverFailure(`the solver ${program} ended with ${signal ?? `status ${status}`}`);
    return lines.slice(command === "" ? 0 : 1).join("\n");
  }

  dispose(): void {
    this.transcript = "";
  }
}
