// What both tiers know about divisions, bit operations, powers of two and testers: valid formulas about one term.

import type { Constructor } from "./sorts.js";
import type { Binary, Term } from "./term.js";
import type { Terms } from "./terms.js";

/** The `w` for which machine integers, signed or not, end just below 2^w. */
const widths = [7, 8, 15, 16, 31, 32, 63, 64];
const commonExponents = [0, 30, 62, ...widths];

export function factsAbout(t: Terms, term: Term): Term[] {
  switch (term.kind) {
    case "divide":
      return realQuotient(t, term);
    case "div":
      return [divisionLaw(t, term, term, t.mod(...term.args))];
    case "mod":
      return euclidean(t, term);
    case "quot":
      return [divisionLaw(t, term, term, t.rem(...term.args))];
    case "rem":
      return truncating(t, term);
    case "wrap": {
      const [value, least, modulus] = term.args;
      return [t.eq(term, t.add(t.mod(t.sub(value, least), modulus), least))];
    }
    case "pow2":
      return powerOfTwo(t, term.args[0], commonExponents);
    case "bitand":
    case "bitor":
    case "bitxor":
      return bitwise(t, term);
    default:
      return [];
  }
}

/** Pins the power down at each of the given exponents, and bounds it in between. */
export function powerOfTwo(t: Terms, n: Term, exponents: readonly number[]): Term[] {
  const power = t.pow2(n);
  const natural = t.le(t.int(0), n);
  return [
    t.implies(natural, t.lt(n, power)),
    ...exponents.flatMap((exponent) => {
      const k = t.int(exponent);
      return [
        t.implies(t.le(k, n), t.le(t.pow2(k), power)),
        t.implies(t.and(natural, t.le(n, k)), t.le(power, t.pow2(k))),
      ];
    }),
  ];
}

/** Says that `owner` built the subject, by spelling out the application. */
export function builtBy(t: Terms, owner: Constructor, subject: Term): Term {
  const fields = owner.selectors.map((selector) => t.apply(selector, [subject]));
  return t.eq(subject, t.apply(owner, fields));
}

function between(t: Terms, least: Term, value: Term, most: Term): Term {
  return t.and(t.le(least, value), t.le(value, most));
}

function below(t: Terms, least: Term, value: Term, limit: Term): Term {
  return t.and(t.le(least, value), t.lt(value, limit));
}

function realQuotient(t: Terms, quotient: Binary): Term[] {
  const [a, b] = quotient.args;
  const zero = t.real(0);
  return [
    t.or(t.eq(b, zero), t.eq(t.mul(quotient, b), a)),
    t.implies(t.and(t.lt(zero, b), t.lt(zero, a)), t.lt(zero, quotient)),
    t.implies(t.and(t.lt(zero, b), t.le(zero, a)), t.le(zero, quotient)),
  ];
}

function divisionLaw(t: Terms, { args: [a, b] }: Binary, quotient: Term, remainder: Term): Term {
  return t.or(t.eq(b, t.int(0)), t.eq(t.add(t.mul(b, quotient), remainder), a));
}

function euclidean(t: Terms, r: Binary): Term[] {
  const [a, b] = r.args;
  const q = t.div(a, b);
  const zero = t.int(0);
  const positive = t.lt(zero, b);
  const facts = [
    divisionLaw(t, r, q, r),
    t.implies(positive, below(t, zero, r, b)),
    t.implies(t.lt(b, zero), below(t, zero, r, t.neg(b))),
    t.implies(below(t, zero, a, b), t.eq(q, zero)),
    t.implies(t.and(positive, t.le(zero, a)), between(t, zero, q, a)),
  ];
  if (b.kind !== "number") facts.push(t.implies(t.and(positive, t.lt(a, zero)), below(t, a, q, zero)));
  return facts;
}

function truncating(t: Terms, r: Binary): Term[] {
  const [a, b] = r.args;
  const q = t.quot(a, b);
  const zero = t.int(0);
  const [positive, negative] = [t.lt(zero, b), t.lt(b, zero)];
  const [up, down] = [t.le(zero, a), t.le(a, zero)];
  const facts = [
    divisionLaw(t, r, q, r),
    t.implies(positive, t.and(t.lt(t.neg(b), r), t.lt(r, b))),
    t.implies(negative, t.and(t.lt(b, r), t.lt(r, t.neg(b)))),
    t.implies(t.and(t.not(t.eq(b, zero)), up), between(t, zero, r, a)),
    t.implies(t.and(t.not(t.eq(b, zero)), down), between(t, a, r, zero)),
    t.implies(below(t, zero, a, b), t.eq(q, zero)),
  ];
  if (b.kind === "number") return facts;
  return [
    ...facts,
    t.implies(t.and(positive, up), between(t, zero, q, a)),
    t.implies(t.and(positive, down), between(t, a, q, zero)),
    t.implies(t.and(negative, up), between(t, t.neg(a), q, zero)),
    t.implies(t.and(negative, down), between(t, zero, q, t.neg(a))),
    t.implies(t.and(t.lt(b, t.int(-1)), down), t.le(t.mul(t.int(2), q), t.neg(a))),
  ];
}

function bitwise(t: Terms, term: Binary): Term[] {
  const [x, y] = term.args;
  const facts = widths.map((width) => {
    const limit = t.pow2(t.int(width));
    const fits = (value: Term): Term => below(t, t.neg(limit), value, limit);
    return t.implies(t.and(fits(x), fits(y)), fits(term));
  });
  if (term.kind !== "bitand") {
    const common = t.mul(t.int(term.kind === "bitor" ? 1 : 2), t.bitand(x, y));
    return [t.eq(term, t.sub(t.add(x, y), common)), ...facts];
  }
  if (y.kind === "number") {
    const mask = y.value.numerator;
    const exact = t.eq(term, mask < 0n ? t.sub(x, t.bitand(x, t.int(~mask))) : masked(t, x, mask));
    if (mask >= 0n) return [exact, between(t, t.int(0), term, y), t.implies(t.le(t.int(0), x), t.le(term, x))];
    facts.push(exact);
  }
  return [...signsOfConjunction(t, term, x, y), ...signsOfConjunction(t, term, y, x), ...facts];
}

/** The second fact bounds `x | y`, which is `x + y - (x & y)`. */
function signsOfConjunction(t: Terms, result: Term, x: Term, y: Term): Term[] {
  const natural = t.le(t.int(0), x);
  return [
    t.implies(natural, between(t, t.int(0), result, x)),
    t.or(natural, t.and(t.le(result, y), t.lt(t.add(x, y), result))),
  ];
}

/** Each run of ones in the mask selects a field of `x`. */
function masked(t: Terms, x: Term, mask: bigint): Term {
  let sum: Term = t.int(0);
  for (const run of [...mask.toString(2)].reverse().join("").matchAll(/1+/g)) {
    const unit = t.int(1n << BigInt(run.index));
    sum = t.add(sum, t.mul(unit, t.mod(t.div(x, unit), t.int(1n << BigInt(run[0].length)))));
  }
  return sum;
}
