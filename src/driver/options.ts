/** The options of a run. */

/** The style of a program's annotations. PVL is in VerCors'. */
export type Dialect = "verifast" | "vercors";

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
  /** By default, each program's is told from its annotations. */
  readonly dialect?: Dialect | undefined;
  /** `machine`, the default, checks for overflow in Java. `math` makes integers unbounded, as they always are in PVL. */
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
