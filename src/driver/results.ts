/** What a run comes to, as plain data. `verify` returns it, and `--format json` prints it. */

/** Lines and columns count from 1. A column counts UTF-16 code units, and `endColumn` is just past the end. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** The whole text of line `line`. */
  readonly lineText: string;
}

export interface Note {
  readonly message: string;
  readonly location?: Location;
}

/** The state in which a proof got stuck, in the user's own names. */
export interface ProofState {
  /** The fact or the permission that was not to be had. */
  readonly needed: string;
  /** The part of a contract or an assertion that asks for it. */
  readonly clause?: Location;
  readonly held: readonly string[];
  /** In VerCors' dialect, where one permission is lacking: how much of it was needed, and how much was held. */
  readonly amounts?: { readonly resource: string; readonly needed: string; readonly held: string };
  readonly values: readonly { readonly name: string; readonly value: string }[];
  /** Each outcome is "true", "false" or the name of a constructor. */
  readonly branches: readonly { readonly location: Location; readonly outcome: string }[];
}

/** `undecided` means that the solver ran out of effort. Only a `warning` leaves the verdict as it is. */
export type ProblemKind = "failed" | "undecided" | "invalid" | "unsupported" | "internal" | "warning";

export interface Problem {
  readonly kind: ProblemKind;
  /** A stable name for the check or the rule, such as `overflow` or `syntax`. */
  readonly code: string;
  readonly message: string;
  readonly location?: Location;
  readonly function?: string;
  readonly notes: readonly Note[];
  readonly state?: ProofState;
}

/**
 * A `verified` function meets its contract if its callees meet theirs. An `unverified` one is invalid or unsupported,
 * or depends on something that is. A `skipped` one was not asked for.
 */
export type FunctionStatus = "verified" | "failed" | "unverified" | "skipped";

export interface FunctionResult {
  readonly name: string;
  readonly status: FunctionStatus;
  readonly location: Location;
}

/**
 * Something that the proofs rely on and did not establish: a use of `assume`, a `contract` without a body, a contract
 * or an axiom of the `library`, the contract of a `skipped` callee, or a check that an `option` turned off.
 * VerCors' dialect adds a user's `axiom`, the `termination` of a recursion without a measure, and a `semantics` that
 * departs from the language's.
 */
export interface Trust {
  readonly kind: "assume" | "contract" | "library" | "skipped" | "option" | "axiom" | "termination" | "semantics";
  readonly name: string;
  readonly location?: Location;
}

export interface Stats {
  /** `prove` includes `fast` and `z3`, the time spent in the prover's two tiers. */
  readonly milliseconds: Readonly<Record<"parse" | "resolve" | "lower" | "loadZ3" | "prove" | "fast" | "z3", number>>;
  readonly goals: Readonly<Record<"fast" | "z3" | "audited" | "auditsUndecided", number>>;
  readonly z3Loaded: boolean;
}

/** Where problems of several kinds occur, the last in this list that applies. */
export type Verdict = "verified" | "failed" | "unsupported" | "invalid" | "internal";

/** Functions and problems are in source order. */
export interface Report {
  readonly verdict: Verdict;
  /** The user's files that were read as part of a program. */
  readonly files: readonly string[];
  readonly functions: readonly FunctionResult[];
  readonly problems: readonly Problem[];
  readonly trusted: readonly Trust[];
  /** Present when asked for. */
  readonly stats?: Stats;
}
