// What the second tier needs of an SMT-LIB solver, and how such a solver fails.

/** The solver rejected a command or died. */
export class SolverFailure extends Error {}

export interface Solver {
  /** Commands that change the state and print nothing. */
  send(commands: string): void;
  /** The answer to `(check-sat)`. */
  check(): string;
  /** The answer to a question about the last check. */
  ask(command: string): string;
  dispose(): void;
}

/** A solver carries on after a command that it rejects, so nothing that it says afterwards can be trusted. */
export function checkedOutput(output: string): string {
  if (output.includes("(error")) throw new SolverFailure(`the SMT solver reported ${output.trim().slice(0, 500)}`);
  return output.trim();
}
