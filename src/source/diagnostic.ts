/** What the front ends have to say about input that they cannot hand to the engine. */

import type { Span } from "./span.js";

export interface Note {
  readonly message: string;
  readonly span?: Span;
}

export interface Diagnostic {
  /** `invalid` input breaks a rule of its language; `unsupported` input is valid but not handled. */
  readonly kind: "invalid" | "unsupported" | "warning";
  /** A stable kebab-case name for the kind of problem, such as `syntax` or `type`. */
  readonly code: string;
  readonly message: string;
  readonly span: Span;
  readonly notes?: readonly Note[];
}

/** Abandons one declaration. Whoever walks the declarations records the diagnostic and carries on. */
export class Rejection extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

export function invalid(span: Span, code: string, message: string, notes: readonly Note[] = []): Rejection {
  return new Rejection({ kind: "invalid", code, message, span, notes });
}

/** `construct` names what is not handled, as in "lambda expressions". */
export function unsupported(span: Span, construct: string): Rejection {
  return new Rejection({ kind: "unsupported", code: "unsupported", message: construct, span });
}
