/**
 * Tells Java's look-alike constructs apart without moving the cursor.
 * Each `skip` function takes and returns a distance from the cursor; it returns -1 if its construct is not there.
 */

import { atOperand, skipBrackets, skipValueArguments } from "../jml/words.js";
import { NESTING_LIMIT, type Parser } from "../parser.js";
import type { Primitive } from "../tree.js";
import { atGhostType } from "../verifast/types.js";

const PRIMITIVES: ReadonlySet<string> = new Set([
  "boolean",
  "byte",
  "short",
  "char",
  "int",
  "long",
  "float",
  "double",
  "void",
] satisfies Primitive[]);

export function isPrimitive(word: string): word is Primitive {
  return PRIMITIVES.has(word);
}

function skipParentheses(p: Parser, from: number): number {
  let open = 0;
  for (let at = from; p.peek(at).kind !== "end"; at++) {
    const text = p.text(at);
    if (text === "(") open++;
    else if (text === ")" && --open === 0) return at + 1;
    else if (text === ";" && !p.ghost) break;
  }
  return -1;
}

/** Stays at `from` if there are none. */
export function skipAnnotations(p: Parser, from: number): number {
  let at = from;
  while (!p.ghost && p.text(at) === "@" && p.atName(at + 1)) {
    at += 2;
    while (p.text(at) === "." && p.atName(at + 1)) at += 2;
    if (p.text(at) === "(") at = Math.max(at, skipParentheses(p, at));
  }
  return at;
}

export function skipType(p: Parser, from: number, depth = 0): number {
  let at = skipAnnotations(p, from);
  if (isPrimitive(p.text(at))) at++;
  else if (atGhostType(p, at)) at = skipParentheses(p, at + 1);
  else at = skipNamedType(p, at, depth);
  while (at >= 0) {
    const bracket = skipAnnotations(p, at);
    if (p.text(bracket) === "[" && p.text(bracket + 1) === "]") at = bracket + 2;
    else if (p.pvl && depth === 0 && p.text(at) === "[") at = skipBrackets(p, at);
    else if (p.verifast && p.text(at) === "*") at++;
    else break;
  }
  return at;
}

function skipNamedType(p: Parser, from: number, depth: number): number {
  if (!p.atName(from)) return -1;
  let at = from;
  for (;;) {
    at = p.text(at + 1) === "<" ? skipTypeArguments(p, at + 1, depth + 1) : at + 1;
    if (p.jml && at >= 0) at = skipValueArguments(p, at);
    if (at < 0 || p.text(at) !== ".") return at;
    const name = skipAnnotations(p, at + 1);
    if (!p.atName(name)) return at;
    at = name;
  }
}

export function skipTypeArguments(p: Parser, from: number, depth = 0): number {
  if (depth > NESTING_LIMIT) return -1;
  let at = from;
  do {
    at = skipAnnotations(p, at + 1);
    if (p.jml && p.ghost && p.text(at) === "this") at++;
    else if (p.text(at) !== "?") at = skipType(p, at, depth);
    else if (p.text(at + 1) === "extends" || p.text(at + 1) === "super") at = skipType(p, at + 2, depth);
    else at++;
    if (at < 0) return -1;
  } while (p.text(at) === ",");
  return p.text(at) === ">" ? at + 1 : -1;
}

/** A type and then a name. */
export function atVariable(p: Parser): boolean {
  const end = skipType(p, 0);
  return end > 0 && p.atName(end);
}

/** A variable and then a `:`. */
export function atForEachVariable(p: Parser): boolean {
  const modifier = skipAnnotations(p, 0);
  const name = skipType(p, p.text(modifier) === "final" ? modifier + 1 : modifier);
  if (name < 0 || !p.atName(name)) return false;
  let at = name + 1;
  while (p.text(at) === "[" || p.text(at) === "]") at++;
  return p.text(at) === ":";
}

export function atLambda(p: Parser): boolean {
  if (p.ghost) return false;
  if (!p.at("(")) return p.text(1) === "->" && p.atName();
  const end = skipParentheses(p, 0);
  return end > 0 && p.text(end) === "->";
}

/** Whether the `(` at the cursor starts a cast. */
export function atCast(p: Parser): boolean {
  if (p.pvl) return false;
  let close = skipType(p, 1);
  while (close > 0 && p.text(close) === "&" && !p.ghost) close = skipType(p, close + 1);
  if (close < 0 || p.text(close) !== ")") return false;
  const last = p.text(close - 1);
  if (isPrimitive(last) || last === "]" || last === ">" || last === "*" || (p.ghost && last === "real")) return true;
  const { kind, text, ghost } = p.peek(close + 1);
  if (ghost !== p.ghost) return ghost && text === (p.jml ? "with" : "truncating");
  // In an annotation, `(f)(x)` applies a function.
  if (kind === "symbol") return text === "!" || text === "~" || (text === "(" && !p.verifast);
  if (p.jml && ghost) return atOperand(p, close + 1);
  return kind !== "end" && text !== "instanceof";
}

/** Whether a type stands before `.class` or `::` that could not be read as an expression. */
export function atTypeOperand(p: Parser): boolean {
  const end = skipType(p, 0);
  if (end < 0 || (p.text(end - 1) !== "]" && p.text(end - 1) !== ">" && !isPrimitive(p.text()))) return false;
  return p.text(end) === "::" || (p.text(end) === "." && p.text(end + 1) === "class");
}

/** Whether the `<` after a name in an annotation opens type arguments, as in `nil<int>` or `length<t>(xs)`. */
export function atGhostTypeArguments(p: Parser): boolean {
  if (!p.ghost || !p.at("<")) return false;
  const end = skipTypeArguments(p, 0);
  if (p.jml) return end > 0 && (p.text(end) === "(" || p.text(end) === ".");
  return end > 0 && /^([(),;:?\]}]|==|!=|&&|\|\||&\*&)$/.test(p.text(end));
}
