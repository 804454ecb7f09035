/** The options of a run. */

export interface Progress {
  /** How many of the current program's proofs are finished, and how many it has. */
  readonly done: number;
  readonly total: number;
  /** The function whose proof starts now. */
  readonly function: string;
}

export interface Options {
  /** Proves only these functions, each given as `deposit` or `Account.deposit`. */
  readonly functions?: readonly string[] | undefined;
  /** `machine`, the default, checks for overflow. `math` makes integers unbounded. */
  readonly integers?: "machine" | "math" | undefined;
  /** Z3's resource limit for one goal. */
  readonly effort?: number | undefined;
  /** A native SMT-LIB solver to use in place of the bundled Z3: a program and its arguments. */
  readonly solver?: readonly string[] | undefined;
  /** Has Z3 prove again all that the fast prover proves. */
  readonly audit?: boolean | undefined;
  /** Adds `stats` to the report. */
  readonly stats?: boolean | undefined;
  /** Texts to use in place of the files at these paths, which need not exist. */
  readonly overlay?: Readonly<Record<string, string>> | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}
