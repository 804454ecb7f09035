// Builders, substitution, printing and the choice of triggers.

import { expect, test } from "vitest";
import { inferTriggers } from "../../src/prover/prover.js";
import { show } from "../../src/prover/show.js";
import { Bool, Int } from "../../src/prover/sorts.js";
import type { Term } from "../../src/prover/terms.js";
import { Fixture } from "./fixture.js";

test("equal terms are identical, and symbols of one name are not", () => {
  const { t, x, y } = new Fixture();
  expect(t.add(x, t.mul(y, t.int(2)))).toBe(t.add(x, t.mul(t.int(2), y)));
  expect(t.real(2, -4)).toBe(t.real(-1, 2));
  expect(t.fresh("x", Int)).not.toBe(x);
});

test("literals fold with the rounding of each operation", () => {
  const { t } = new Fixture();
  const [a, b] = [t.int(-7), t.int(2)];
  const folded = [t.quot(a, b), t.rem(a, b), t.div(a, b), t.mod(a, b), t.div(a, t.neg(b)), t.shiftRight(a, b)];
  expect(folded.map((term) => show(term))).toEqual(["-3", "-1", "-4", "1", "4", "-2"]);
  expect([t.wrap(t.int(200), 8, true), t.wrap(a, 16, false)].map((term) => show(term))).toEqual(["-56", "65529"]);
  expect(t.quot(a, t.int(0)).kind).toBe("quot");
});

test("a builder refuses operands of the wrong sort", () => {
  const { t, x, length } = new Fixture();
  expect(() => t.add(x, t.real(1))).toThrow("+ expects sort int, not real");
  expect(() => length(x)).toThrow("length expects sort list, not int");
});

test("substitution neither captures nor replaces a bound variable", () => {
  const { t, x } = new Fixture();
  const [i, j] = [t.variable("i", Int), t.variable("j", Int)];
  const formula = t.forall([i], t.lt(i, j));
  expect(t.substitute(formula, new Map([[i, x]]))).toBe(formula);
  expect(t.substitute(formula, new Map([[j, i]])).free).toEqual([i]);
});

test("terms print with the brackets that they need", () => {
  const { t, x, y, z, length, nil } = new Fixture();
  expect(show(t.mul(t.sub(x, t.sub(y, t.int(1))), z))).toBe("(x - (y - 1)) * z");
  expect(show(t.and(t.not(t.eq(x, y)), t.implies(t.lt(x, z), t.le(y, z))))).toBe("x != y && (x >= z || y <= z)");
  expect(show(length(nil), { special: (term, part) => term.args[0] && `${part(term.args[0])}.length` })).toBe(
    "nil.length",
  );
});

test("a term of exponential size prints within the cap", () => {
  const { t, x } = new Fixture();
  const huge = Array.from({ length: 5000 }).reduce<Term>((term) => t.add(term, term), x);
  expect(show(huge, { length: 80 }).length).toBeLessThanOrEqual(83);
});

test("inferred triggers cover the variables and avoid loops", () => {
  const s = new Fixture();
  const { t, length, append } = s;
  const [a, b] = [t.variable("a", s.list), t.variable("b", s.list)];
  const [size, sorted] = [s.fn("size", [s.list], Int), s.fn("sorted", [s.list], Bool)];
  const triggers = (body: Term): string[] =>
    inferTriggers([a, b], body).map((trigger) =>
      trigger
        .map((term) => show(term))
        .sort()
        .join(" & "),
    );
  expect(triggers(t.eq(length(append(a, a)), t.mul(t.int(2), length(a))))).toEqual(["length(append(a, a))"]);
  expect(triggers(t.eq(size(a), length(a)))).toEqual(["size(a)", "length(a)"]);
  expect(triggers(t.le(t.int(0), length(append(a, b))))).toEqual(["append(a, b)"]);
  expect(triggers(t.or(sorted(a), sorted(b)))).toEqual(["sorted(a) & sorted(b)"]);
  expect(triggers(t.eq(a, b))).toEqual([]);
});
