// What integers add to the simplex method: a divisibility test on rows, and the choice of a value to branch on.

import { Rational } from "../rational.js";
import type { Term } from "../term.js";
import { type Arithmetic, commonDivisor, rangeOf } from "./arithmetic.js";
import { type Part, sumOf, type Unknown } from "./simplex.js";

/** An integer atom whose value lies strictly between `floor` and the next integer; the narrowest one. */
export function fractionalAtom({ atoms }: Arithmetic): { atom: Term; floor: Rational } | undefined {
  let best: [Unknown, Term] | undefined;
  for (const entry of atoms) {
    if (isFractional(entry[0]) && (!best || compareWidths(widthOf(entry[0]), widthOf(best[0])) <= 0)) best = entry;
  }
  return best && { atom: best[1], floor: best[0].value.floor() };
}

/** Whether some row has no solution in integers. */
export function violatesDivisibility({ simplex }: Arithmetic): boolean {
  return simplex.unknowns.some(
    (basic) => basic.row && isFractional(basic) && !isSolvable([[basic, Rational.minusOne], ...basic.row]),
  );
}

function isFractional(unknown: Unknown): boolean {
  return unknown.integer && !unknown.value.isInteger();
}

/**
 * The parts always add up to what they do now. Whichever way they are divided into narrow and wide ones, the wide ones
 * yield a multiple of their common divisor, and the narrow ones must be able to make up the difference.
 */
function isSolvable(parts: readonly Part[]): boolean {
  const sorted = parts
    .map((part) => ({ part, width: widthOf(part[0])?.times(part[1].abs()) }))
    .sort((a, b) => compareWidths(a.width, b.width));
  const divisors: Rational[] = [];
  let divisor = Rational.zero;
  for (const { part } of sorted.toReversed()) {
    if (!part[0].integer) break;
    divisor = commonDivisor([divisor, part[1]]);
    divisors.push(divisor);
  }
  let most = sumOf(parts).real;
  let slack = Rational.zero;
  for (const [index, { part, width }] of sorted.entries()) {
    const step = divisors[sorted.length - 1 - index];
    if (step && most.over(step).floor().times(step).compare(most.minus(slack)) < 0) return false;
    const [unknown, coefficient] = part;
    const least = rangeOf(unknown)[coefficient.sign() > 0 ? "lower" : "upper"];
    if (!width || !least) break;
    most = most.minus(least.real.times(coefficient));
    slack = slack.plus(width);
  }
  return true;
}

function widthOf(unknown: Unknown): Rational | undefined {
  const { lower, upper } = rangeOf(unknown);
  return lower && upper?.real.minus(lower.real);
}

function compareWidths(a: Rational | undefined, b: Rational | undefined): number {
  return a && b ? a.compare(b) : Number(!a) - Number(!b);
}
