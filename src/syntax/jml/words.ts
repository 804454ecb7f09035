/** Looks ahead in VerCors' annotations, whose words are ordinary names to the lexer. */

import type { Parser } from "../parser.js";

/**
 * A pattern for an `@` that opens an annotation though it does not touch the start of its comment.
 * The tags of Javadoc and Java's own annotations, commented out, do not.
 */
export const SPACED_OPENING =
  "@(?=[ \\t]|(?:requires|ensures|context|context_everywhere|\\w+_invariant|given|yields|signals|decreases|pure|inline" +
  "|opaque|thread_local|ghost|resource|assert|assume|refute|inhale|exhale|fold|unfold|apply|commit|label|with|then)\\b)";

/** The text of the token `ahead` places on, if it is in an annotation and not a name in backquotes. */
export function wordAt(p: Parser, ahead = 0): string {
  const { text, ghost, start } = p.peek(ahead);
  return ghost && p.file.text[start] !== "`" ? text : "";
}

/** Whether the token `ahead` places on starts an operand, and could not continue the one before it. */
export function atOperand(p: Parser, ahead: number): boolean {
  const { kind, text, ghost } = p.peek(ahead);
  if (!ghost) return false;
  if (kind === "symbol") return /^([([{|!]|\{:.*)$/.test(text);
  return !/^(then|given|yields|instanceof)$/.test(wordAt(p, ahead)) && !(kind === "keyword" && text === "in");
}

/** Skips from a `[` past its `]`; -1 if there is none. */
export function skipBrackets(p: Parser, from: number): number {
  let open = 0;
  for (let at = from; p.peek(at).ghost; at++) {
    const text = p.text(at);
    if (text === "[") open++;
    else if (text === "]" && --open === 0) return at + 1;
  }
  return -1;
}

/** Skips an annotation such as `<this>` after the name of a class. Stays at `from` if there is none. */
export function skipValueArguments(p: Parser, from: number): number {
  if (p.ghost || wordAt(p, from) !== "<") return from;
  let at = from;
  while (p.peek(at).ghost) at++;
  return at;
}
