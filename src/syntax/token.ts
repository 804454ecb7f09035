/** What a lexer hands to a parser. */

import type { Span } from "../source/span.js";
import type { Literal } from "./tree.js";

export interface Token {
  /** The words of the annotation language are identifiers: they are special only where its grammar expects them. */
  readonly kind: "identifier" | "keyword" | "symbol" | "literal" | "end";
  /** Empty for a literal and for the end. `>` is always a token of its own, since it may close type arguments. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Inside an annotation. The delimiters leave no tokens, so neighbouring annotations read as one. */
  readonly ghost: boolean;
  readonly literal: Literal | undefined;
}

/** A comment that starts with `~`. It allows dead code if `allow_dead_code` follows at once, else expects a failure. */
export interface Mark {
  readonly kind: "should-fail" | "allow-dead-code";
  readonly line: number;
  /** What follows the `~`, trimmed. */
  readonly text: string;
  readonly span: Span;
}
