// What the fast tier must prove by itself, each beside a near miss that it must not. Z3 is never loaded here.

import { describe, expect, test } from "vitest";
import { Z3Needed } from "../../src/prover/prover.js";
import { Bool, Int, Real } from "../../src/prover/sorts.js";
import { at, type Term } from "../../src/prover/term.js";
import { Fixture } from "./fixture.js";

type Case = (fixture: Fixture) => { given?: Term[]; holds: Term[]; fails: Term[] };

function rule(effort: "quickly" | "thoroughly", name: string, build: Case): void {
  test(name, () => {
    const fixture = new Fixture();
    const { given = [], holds, fails } = build(fixture);
    fixture.assume(...given);
    expect(holds.map((goal) => fixture.prover[effort](goal))).toEqual(holds.map(() => true));
    expect(fails.map((goal) => fixture.prover.thoroughly(goal))).toEqual(fails.map(() => false));
  }, 60_000);
}

const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
const int32 = (s: Fixture, value: Term): Term => s.within(-(2 ** 31), value, 2 ** 31 - 1);

describe("equality and data", () => {
  rule("quickly", "congruence", (s) => {
    const { t, x, y, z } = s;
    const f = s.fn("f", [Int], s.ref);
    return { given: [t.eq(x, y)], holds: [t.eq(f(x), f(y))], fails: [t.eq(f(x), f(z))] };
  });
  rule("quickly", "unique constants", ({ t, ref }) => {
    const [a, b, c] = [t.unique("A", ref), t.unique("B", ref), t.fresh("c", ref)];
    return { given: [t.eq(c, a)], holds: [t.not(t.eq(c, b))], fails: [t.not(t.eq(t.fresh("d", ref), b))] };
  });
  rule("quickly", "constructors, selectors and testers", ({ t, x, y, z, list, cons, nil }) => {
    const [xs, ys] = [t.fresh("xs", list), t.fresh("ys", list)];
    const owner = at(list.constructors(), 1);
    const head = (of: Term): Term => t.apply(at(owner.selectors, 0), [of]);
    return {
      given: [t.eq(xs, cons(x, nil)), t.eq(xs, cons(y, ys))],
      holds: [t.eq(x, y), t.eq(ys, nil), t.not(t.eq(xs, nil)), t.is(owner, xs), t.eq(head(xs), y)],
      fails: [t.eq(x, z), t.eq(head(ys), x)],
    };
  });
  rule("thoroughly", "no list contains itself", ({ t, x, list, cons }) => {
    const xs = t.fresh("xs", list);
    return { holds: [t.not(t.eq(xs, cons(x, cons(x, xs))))], fails: [t.not(t.eq(t.fresh("ys", list), cons(x, xs)))] };
  });
});

describe("linear arithmetic", () => {
  rule("quickly", "strict bounds tighten on integers alone", ({ t, x, y }) => {
    const [a, b] = [t.fresh("a", Real), t.fresh("b", Real)];
    return {
      given: [t.lt(x, y), t.lt(a, b)],
      holds: [t.le(t.add(x, t.int(1)), y)],
      fails: [t.le(t.add(a, t.real(1)), b)],
    };
  });
  rule("quickly", "a cycle of bounds reaches congruence", (s) => {
    const { t, x, y, z } = s;
    const f = s.fn("f", [Int], s.ref);
    const next = t.add(x, t.int(1));
    return {
      given: [t.le(next, y), t.le(y, z), t.le(z, next)],
      holds: [t.eq(f(next), f(z))],
      fails: [t.eq(f(x), f(z))],
    };
  });
  rule("quickly", "a disequality sharpens a bound", ({ t, x, y }) => ({
    given: [t.not(t.eq(x, y)), t.le(x, y)],
    holds: [t.lt(x, y)],
    fails: [t.lt(t.add(x, t.int(1)), y)],
  }));
  rule("thoroughly", "even is not odd", ({ t, x, y, z }) => ({
    given: [t.le(t.int(0), t.add(y, z)), t.le(t.int(0), x), t.eq(x, t.mul(t.int(2), y))],
    holds: [t.not(t.eq(x, t.add(t.mul(t.int(2), z), t.int(1))))],
    fails: [t.not(t.eq(x, t.add(t.mul(t.int(3), z), t.int(1))))],
  }));
});

describe("products", () => {
  rule("quickly", "fractions", ({ t }) => {
    const [f, g] = [t.fresh("f", Real), t.fresh("g", Real)];
    const [zero, half] = [t.real(0), t.divide(f, t.real(2))];
    return {
      given: [t.lt(zero, f), t.lt(zero, g), t.le(g, t.real(1))],
      holds: [
        t.eq(t.add(half, half), f),
        t.lt(zero, t.mul(f, g)),
        t.le(t.mul(g, f), f),
        t.eq(t.mul(t.divide(f, g), g), f),
        t.lt(zero, t.divide(f, g)),
        t.eq(t.add(t.mul(half, g), t.mul(g, half)), t.mul(f, g)),
      ],
      fails: [t.lt(t.mul(f, g), f), t.eq(t.mul(t.divide(g, t.sub(f, g)), t.sub(f, g)), g)],
    };
  });
  rule("thoroughly", "known factors, sums and bounds", (s) => {
    const { t, x, y, z } = s;
    const w = t.fresh("w", Int);
    return {
      given: [s.within(0, x, 1000), s.within(-5, y, 1000), t.eq(z, t.add(x, t.int(1))), s.within(3, w, 3)],
      holds: [int32(s, t.mul(x, y)), t.eq(t.mul(z, y), t.add(t.mul(y, x), y)), t.eq(t.mul(w, y), t.mul(t.int(3), y))],
      fails: [t.le(t.int(0), t.mul(x, y))],
    };
  });
});

describe("division and bits", () => {
  rule("thoroughly", "a variable divisor", (s) => {
    const { t, x, y, z } = s;
    return {
      given: [int32(s, x), t.lt(t.int(0), y), t.le(t.int(0), z)],
      holds: [
        t.eq(x, t.add(t.mul(t.quot(x, y), y), t.rem(x, y))),
        int32(s, t.quot(x, y)),
        t.and(t.le(t.int(0), t.rem(z, y)), t.lt(t.rem(z, y), y)),
        t.le(t.int(0), t.mod(x, y)),
      ],
      fails: [t.le(t.int(0), t.rem(x, y)), t.le(t.int(0), t.mod(x, z))],
    };
  });
  rule("thoroughly", "a constant divisor", (s) => {
    const { t, x, y } = s;
    const [two, seven] = [t.int(2), t.int(7)];
    const middle = t.add(x, t.quot(t.sub(y, x), two));
    return {
      given: [t.le(t.int(0), x), t.lt(x, y), int32(s, x), int32(s, y)],
      holds: [
        t.and(t.le(x, middle), t.lt(middle, y)),
        t.eq(t.rem(t.add(x, seven), seven), t.rem(x, seven)),
        t.eq(t.quot(t.mul(two, x), two), x),
        t.eq(t.wrap(x, 32, true), x),
        s.within(-128, t.wrap(x, 8, true), 127),
      ],
      fails: [t.lt(x, middle), t.eq(t.wrap(x, 16, true), x)],
    };
  });
  rule("thoroughly", "bit operations", (s) => {
    const { t, x, y, z } = s;
    const byte = (value: Term): Term => t.bitand(value, t.int(255));
    return {
      given: [int32(s, x), int32(s, y), s.within(0, z, 31)],
      holds: [
        t.eq(byte(x), t.mod(x, t.int(256))),
        ...[t.bitand(x, y), t.bitor(x, y), t.bitxor(x, y), t.shiftRight(x, z)].map((value) => int32(s, value)),
        s.within(0, t.bitand(x, z), 31),
        s.within(0, t.bitor(t.shiftLeft(byte(x), t.int(8)), byte(y)), 65535),
        s.within(0, t.bitxor(byte(x), byte(y)), 255),
        t.implies(t.eq(z, t.int(5)), t.eq(t.shiftLeft(t.int(1), z), t.int(32))),
        t.eq(t.bitand(x, y), t.bitand(y, x)),
      ],
      fails: [t.le(t.int(0), t.bitand(x, y)), s.within(0, t.bitor(byte(x), z), 254)],
    };
  });
});

describe("quantifiers", () => {
  rule("quickly", "functions unfold over a list of fifty", (s) => {
    const { t, length, append, nth } = s;
    const xs = t.fresh("xs", s.list);
    return {
      given: [t.eq(xs, s.listOf(range(50).map((i) => t.int(i * i))))],
      holds: [t.eq(length(append(xs, xs)), t.int(100)), t.eq(nth(t.int(99), append(xs, xs)), t.int(49 * 49))],
      fails: [t.eq(length(xs), t.int(49))],
    };
  });
  rule("quickly", "a later equality sets off a trigger", ({ t, x, y, list, length, cons }) => {
    const [xs, ys] = [t.fresh("xs", list), t.fresh("ys", list)];
    const unfolded = t.eq(t.add(length(ys), t.int(1)), y);
    return { given: [t.eq(length(xs), y)], holds: [t.implies(t.eq(xs, cons(x, ys)), unfolded)], fails: [unfolded] };
  });
  rule("quickly", "a lemma with inferred triggers", (s) => {
    const { t, length, append } = s;
    const [a, b] = [t.variable("a", s.list), t.variable("b", s.list)];
    s.axiom(append, t.forall([a, b], t.eq(length(append(a, b)), t.add(length(a), length(b)))));
    s.axiom(length, t.forall([a], t.le(t.int(0), length(a))));
    const lists = range(12).map(() => t.fresh("xs", s.list));
    const all = lists.reduce((left, right) => append(left, right));
    return { holds: [t.le(length(at(lists, 0)), length(all))], fails: [t.lt(length(at(lists, 0)), length(all))] };
  });
  rule("quickly", "a trigger with arithmetic", (s) => {
    const { t, x, y, z } = s;
    const p = s.fn("p", [Int, Int], Bool);
    const i = t.variable("i", Int);
    const pattern = p(i, t.add(i, t.int(1)));
    s.axiom(p, t.forall([i], pattern, [[pattern]]));
    return { given: [t.eq(t.sub(y, x), t.int(1))], holds: [p(x, y)], fails: [p(x, z)] };
  });
  rule("thoroughly", "quantified goals and assumptions", (s) => {
    const { t, x } = s;
    const a = s.fn("a", [Int], Int);
    const i = t.variable("i", Int);
    const upTo = (end: Term): Term => t.forall([i], t.implies(t.lt(i, end), t.eq(a(i), t.int(0))));
    return {
      given: [upTo(x), t.eq(a(x), t.int(0))],
      holds: [upTo(t.add(x, t.int(1)))],
      fails: [upTo(t.add(x, t.int(2)))],
    };
  });
  rule("thoroughly", "a branching matching loop ends", (s) => {
    const { t, x } = s;
    const [f, g, h] = [s.fn("f", [Int], Int), s.fn("g", [Int], Int), s.fn("h", [Int], Int)];
    const i = t.variable("i", Int);
    s.axiom(f, t.forall([i], t.and(t.lt(f(i), f(g(i))), t.lt(f(i), f(h(i)))), [[f(i)]]));
    return { holds: [t.lt(f(x), f(g(h(x))))], fails: [t.lt(f(x), t.int(0))] };
  });
  rule("thoroughly", "a guarded recursive definition", (s) => {
    const { t } = s;
    const factorial = s.fn("factorial", [Int], Int);
    const n = t.variable("n", Int);
    s.define(factorial, factorial(n), t.ite(t.le(n, t.int(0)), t.int(1), t.mul(n, factorial(t.sub(n, t.int(1))))));
    return { holds: [t.eq(factorial(t.int(10)), t.int(3628800))], fails: [t.lt(t.int(1), factorial(s.x))] };
  });
});

describe("scale", () => {
  rule("thoroughly", "irrelevant disjunctions do not multiply the cases", ({ t, x, y }) => {
    const noise = (): Term[] => range(40).map(() => t.or(t.fresh("p", Bool), t.fresh("q", Bool)));
    const oneOrTwo = (value: Term): Term => t.or(t.eq(value, t.int(1)), t.eq(value, t.int(2)));
    return {
      given: [oneOrTwo(x), ...noise(), oneOrTwo(y), ...noise()],
      holds: [t.le(t.add(x, y), t.int(4))],
      fails: [t.le(t.add(x, y), t.int(3))],
    };
  });
  rule("quickly", "forty joined branches", ({ t, x }) => {
    const count = range(40).reduce((n) => t.ite(t.fresh("c", Bool), t.add(n, t.int(1)), n), x);
    return { holds: [t.le(count, t.add(x, t.int(40)))], fails: [t.le(count, t.add(x, t.int(39)))] };
  });
  rule("quickly", "thousands of nested terms", (s) => {
    const { t, x, y } = s;
    const f = s.fn("f", [Int], Int);
    const values = range(5000).map(() => t.fresh("v", Int));
    const sum = values.reduce((a, b) => t.add(a, b));
    const tower = (base: Term): Term => values.reduce((inner) => f(inner), base);
    return {
      given: [values.map((value) => s.within(0, value, 9)).reduce((a, b) => t.and(a, b)), t.eq(x, y)],
      holds: [t.le(sum, t.int(45000)), t.eq(tower(x), tower(y))],
      fails: [t.lt(sum, t.int(45000))],
    };
  });
  rule("quickly", "a long chain of bounded equations", (s) => {
    const { t } = s;
    const values = range(1000).map(() => t.fresh("v", Int));
    const steps = values.slice(1).map((value, i) => t.eq(value, t.add(at(values, i), t.int(1))));
    const distance = t.sub(at(values, 999), at(values, 0));
    return {
      given: [...values.map((value) => int32(s, value)), ...steps],
      holds: [t.eq(distance, t.int(999))],
      fails: [t.eq(distance, t.int(1000))],
    };
  });
});

describe("scopes", () => {
  test("pop forgets assumptions and contradictions, but not axioms", () => {
    const { t, x, prover, length, nil } = new Fixture();
    const start = prover.mark();
    const empty = t.eq(x, length(nil));
    prover.push();
    prover.assume(empty);
    expect(prover.assumptions(start)).toEqual([empty]);
    expect(prover.refuted()).toBe(false);
    prover.assume(t.lt(t.int(0), x));
    expect(prover.refuted()).toBe(true);
    prover.pop();
    expect(prover.assumptions()).toEqual([]);
    expect(prover.quickly(empty)).toBe(false);
    expect(prover.proves(t.eq(length(nil), t.int(0)))).toBe("proved");
  });

  test("an open goal asks for Z3", () => {
    const { t, x, y, prover } = new Fixture();
    expect(() => prover.proves(t.lt(x, y))).toThrow(Z3Needed);
  });
});
