/** Carries on after a syntax error, from the next statement or declaration. */

import { Rejection } from "../source/diagnostic.js";
import type { Parser } from "./parser.js";

/** Words that belong to the statement or declaration before them. */
const CONTINUATION = /^(else|catch|finally|requires|ensures|terminates|decreases|producing_\w+_predicate)$/;
/** The same where contracts come before their declarations. */
const STATEMENT_CONTINUATION = /^(else|catch|finally)$/;

/** Runs `rule`. If it fails, records why and skips what it was reading, which is at least one token. */
export function recovering<T>(p: Parser, rule: (p: Parser) => T): T | undefined {
  const { index, ghost, depth } = p;
  try {
    return rule(p);
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    p.record(error.diagnostic);
    const failure = p.index;
    p.seek(index);
    p.ghost = p.token.ghost;
    skipPast(p, failure);
    if (p.index === index) p.next();
    p.ghost = ghost;
    p.depth = depth;
    return undefined;
  }
}

/** Parses items up to a `}` or, in an annotation, to its end. */
export function recoveringList<T>(p: Parser, item: (p: Parser) => T | undefined, stop?: (p: Parser) => boolean): T[] {
  const items: T[] = [];
  while (!p.at("}") && !p.atEnd() && (p.token.ghost || !p.ghost) && !stop?.(p)) {
    const result = recovering(p, item);
    if (result !== undefined) items.push(result);
  }
  return items;
}

function skipPast(p: Parser, failure: number): void {
  let braces = 0;
  let parentheses = 0;
  while (!p.atEnd() && (p.token.ghost || !p.ghost)) {
    const text = p.text();
    if (text === "}" && braces === 0) return;
    p.next();
    if (text === "{") braces++;
    else if (text === "}") braces--;
    else if (text === "(") parentheses++;
    else if (text === ")") parentheses--;
    if (braces > 0 || p.index <= failure || (text !== ";" && text !== "}")) continue;
    const continues = (p.jml ? STATEMENT_CONTINUATION : CONTINUATION).test(p.token.text) || (text === ";" && p.at("{"));
    if (!continues && (parentheses <= 0 || p.startsLine())) return;
  }
}
