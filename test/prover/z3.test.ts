// The second tier: its verdicts, its limits, and what it is told.

import { beforeAll, expect, onTestFinished, test } from "vitest";
import { AuditFailure, loadZ3, type ProverOptions, SolverFailure } from "../../src/prover/prover.js";
import { Bool, type DataSort, Int, Real } from "../../src/prover/sorts.js";
import { at, type Term } from "../../src/prover/term.js";
import { Fixture } from "./fixture.js";

beforeAll(loadZ3, 60_000);

function setUp(options?: ProverOptions): Fixture {
  const fixture = new Fixture(options);
  onTestFinished(() => fixture.prover.dispose());
  return fixture;
}

/** A solver that reads its input and prints the same answer whatever it was. */
function cannedSolver(answer: string): string[] {
  return [process.execPath, "-e", "require('fs').readFileSync(0); console.log(process.argv[1])", answer];
}

test("Z3 proves what the fast tier cannot, within the scope only", () => {
  const { t, x, y, z, prover } = setUp();
  const goal = t.le(t.mul(x, z), t.mul(y, z));
  prover.assume(t.le(x, y));
  prover.push();
  prover.assume(t.le(t.int(0), z));
  expect(prover.proves(goal)).toBe("proved");
  prover.pop();
  expect(prover.proves(goal)).toBe("refuted");
  expect(prover.stats.z3Goals).toBe(2);
});

test("a goal that needs induction is refuted, not unfolded without end", () => {
  const s = setUp({ effort: 20_000 });
  const { t, length, append, prover } = s;
  const [xs, ys] = [t.fresh("xs", s.list), t.fresh("ys", s.list)];
  prover.assume(t.lt(t.int(0), length(xs)));
  expect(prover.proves(t.eq(length(append(xs, ys)), t.add(length(xs), length(ys))))).toBe("refuted");
});

test("nonlinear goals and matching loops run out of effort, and later goals are still decided", () => {
  const s = setUp({ effort: 200_000 });
  const { t, x, y, z, prover } = s;
  const cube = (n: Term): Term => t.mul(n, t.mul(n, n));
  expect(prover.proves(t.not(t.eq(t.add(cube(x), t.add(cube(y), cube(z))), t.int(33))))).toBe("unknown");
  const [f, g, h] = [s.fn("f", [Int], Int), s.fn("g", [Int], Int), s.fn("h", [Int], Int)];
  const i = t.variable("i", Int);
  s.axiom(f, t.forall([i], t.lt(f(i), t.add(f(g(i)), f(h(i)))), [[f(i)]]));
  expect(prover.proves(t.lt(f(x), t.int(0)))).toBe("unknown");
  expect(prover.proves(t.lt(x, y))).toBe("refuted");
}, 60_000);

test("nothing is known at a zero divisor", () => {
  const { t, x, prover } = setUp();
  for (const kind of ["div", "mod", "quot", "rem"] as const) {
    for (const value of [x, t.int(0)]) expect(prover.proves(t.eq(t[kind](x, t.int(0)), value))).toBe("refuted");
  }
  const f = t.fresh("f", Real);
  expect(prover.proves(t.eq(t.divide(f, f), t.real(1)))).toBe("refuted");
});

test("bounded bit operations are read exactly", () => {
  const s = setUp();
  const { t, x, y, prover } = s;
  s.assume(s.within(-(2 ** 31), x, 2 ** 31 - 1), s.within(-(2 ** 31), y, 2 ** 31 - 1));
  expect(prover.proves(t.eq(t.bitxor(t.bitxor(x, y), y), x))).toBe("proved");
  expect(prover.proves(t.eq(t.bitand(t.bitor(x, y), x), x))).toBe("proved");
  expect(prover.proves(t.eq(t.bitand(t.bitor(x, y), x), y))).toBe("refuted");
}, 60_000);

test("a model speaks in the user's names, whatever they are", () => {
  const { t, x, prover, list, cons, nil, ref } = setUp();
  const [xs, f] = [t.fresh("|) (assert false) ;", list), t.fresh("f", Real)];
  const [a, b] = [t.unique("A", ref), t.fresh("b", ref)];
  prover.assume(t.and(t.eq(xs, cons(x, nil)), t.eq(t.add(f, f), t.real(1)), t.eq(a, b)));
  const model = prover.model(t.not(t.eq(x, t.int(-3))), [x, xs, f, b]);
  expect([...(model?.values() ?? [])]).toEqual(["-3", "cons(-3, nil)", "1/2", "#0"]);
  expect(prover.model(t.eq(a, b), [x])).toBeUndefined();
});

test("nested data sorts are declared together", () => {
  const { t, prover } = setUp();
  const tree: DataSort = t.dataSort("tree", () => [{ name: "node", fields: [{ name: "children", sort: forest }] }]);
  const forest: DataSort = t.dataSort("list<tree>", () => [
    { name: "nil", fields: [] },
    {
      name: "cons",
      fields: [
        { name: "head", sort: tree },
        { name: "tail", sort: forest },
      ],
    },
  ]);
  const leaf = t.apply(at(tree.constructors(), 0), [t.apply(at(forest.constructors(), 0), [])]);
  expect(prover.proves(t.eq(t.fresh("t", tree), leaf))).toBe("refuted");
});

test("operations and conditionals work in and under triggers", () => {
  const s = setUp({ audit: true });
  const { t, x, y, prover } = s;
  const f = s.fn("f", [Int, Int], Int);
  const i = t.variable("i", Int);
  const choice = t.ite(t.fresh("c", Bool), x, y);
  prover.assume(t.forall([i], t.eq(f(choice, i), t.rem(t.bitand(i, y), t.int(4)))));
  expect(prover.proves(t.lt(f(choice, x), t.int(4)))).toBe("proved");
  expect(prover.stats).toMatchObject({ audited: 1, auditsUndecided: 0 });
});

test("an audit fails when the solver has a model", () => {
  const { t, x, prover } = setUp({ audit: true, solver: cannedSolver("sat") });
  expect(() => prover.quickly(t.lt(x, t.add(x, t.int(1))))).toThrow(AuditFailure);
});

test("a native solver is believed only when it reports no error", () => {
  const verdict = (solver: string[]): string => {
    const { t, x, y, prover } = setUp({ solver });
    return prover.proves(t.lt(x, y));
  };
  expect(verdict(cannedSolver("unsat"))).toBe("proved");
  expect(() => verdict(cannedSolver('(error "bad")\nunsat'))).toThrow(SolverFailure);
  expect(() => verdict(cannedSolver("maybe"))).toThrow(SolverFailure);
  expect(() => verdict(["no-such-solver"])).toThrow(/cannot run the solver no-such-solver/);
});
