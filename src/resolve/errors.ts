/** The wording of the errors that several parts of the resolver report. */

import { invalid, type Rejection } from "../source/diagnostic.js";
import type { Span } from "../source/span.js";
import type { Name } from "../syntax/tree.js";
import { showType, type Type } from "./types.js";

export function mismatch(span: Span, expected: Type, found: Type): Rejection {
  return invalid(span, "type", `expected \`${showType(expected)}\`, found \`${showType(found)}\``);
}

export function ghostError(span: Span, message: string): Rejection {
  return invalid(span, "ghost", message);
}

export function duplicate(name: Name, earlier: Span): Rejection {
  return invalid(name.span, "duplicate", `\`${name.text}\` is already declared`, [
    { message: "the earlier declaration", span: earlier },
  ]);
}

/** `what` is the kind of thing that was looked for, and `place` completes the sentence, as in " in `Account`". */
export function unknownName(name: Name, what: string, candidates: Iterable<string>, place = ""): Rejection {
  const near = nearest(name.text, candidates);
  const notes = near === undefined ? [] : [{ message: `did you mean \`${near}\`?` }];
  return invalid(name.span, "unknown-name", `cannot find ${what} \`${name.text}\`${place}`, notes);
}

export function checkCount(span: Span, name: string, noun: string, expected: number, found: number): void {
  if (expected === found) return;
  throw invalid(span, "arity", `\`${name}\` takes ${expected} ${noun}${expected === 1 ? "" : "s"}, not ${found}`);
}

/** Pairs each argument with its parameter. */
export function zipArguments<A, P>(span: Span, name: string, args: readonly A[], params: readonly P[]): [A, P][] {
  checkCount(span, name, "argument", params.length, args.length);
  return args.map((arg, index) => [arg, params[index] as P]);
}

/** The candidate that `name` is most likely a misspelling of. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.min(3, Math.floor(name.length / 3));
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > limit) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance > limit) continue;
    best = candidate;
    limit = distance - 1;
  }
  return best;
}

/** Insertions, deletions, replacements and swaps of neighbours each count as one. */
function editDistance(a: string, b: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number): number => (i === 0 || j === 0 ? i + j : (rows[i]?.[j] ?? 0));
  for (let i = 1; i <= a.length; i++) {
    const row: number[] = [];
    rows[i] = row;
    for (let j = 1; j <= b.length; j++) {
      const replace = at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(replace, at(i - 1, j) + 1, at(i, j - 1) + 1, swapped ? at(i - 2, j - 2) + 1 : replace);
    }
  }
  return at(a.length, b.length);
}
