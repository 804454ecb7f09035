// Seeded properties: Z3 agrees with the fast tier, and the facts that both tiers share are true of actual integers.

import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { factsAbout } from "../../src/prover/facts.js";
import { loadZ3 } from "../../src/prover/prover.js";
import { show } from "../../src/prover/show.js";
import { Bool, Int } from "../../src/prover/sorts.js";
import { type Term, Terms } from "../../src/prover/terms.js";
import { Fixture } from "./fixture.js";
import { type Flavour, RandomTerms } from "./random.js";

beforeAll(loadZ3, 60_000);

const choices = fc.noBias(fc.array(fc.nat(5039), { minLength: 1500, maxLength: 1500 }));

/** Pushes, pops, assumes and asks at random, under audit. Returns how many goals the fast tier proved. */
function session(flavour: Flavour, drawn: readonly number[]): number {
  const fixture = new Fixture({ audit: true, effort: 100_000 });
  const { prover } = fixture;
  const random = new RandomTerms(fixture, flavour, drawn);
  let depth = 0;
  for (let step = 0; step < 40; step++) {
    const action = random.below(8);
    if (action < 3) {
      prover.push();
      depth++;
      prover.assume(random.formula(action));
    } else if (action > 3) {
      prover[action === 4 ? "quickly" : "thoroughly"](random.formula(1));
    }
    if (depth > 0 && (action === 3 || prover.refuted())) {
      prover.pop();
      depth--;
    }
  }
  prover.dispose();
  // Under quantifiers Z3 never has a model, so there an undecided audit is the sign of an error.
  if (flavour === "functions") expect(prover.stats.auditsUndecided).toBe(0);
  return prover.stats.audited - prover.stats.auditsUndecided;
}

test.each<Flavour>(["linear", "structures", "functions", "operations"])(
  "Z3 confirms the fast tier on random formulas: %s",
  (flavour) => {
    let confirmed = 0;
    const property = fc.property(choices, (drawn) => {
      confirmed += session(flavour, drawn);
    });
    fc.assert(property, { seed: 1, numRuns: 20, endOnFailure: true });
    expect(confirmed).toBeGreaterThan(30);
  },
  120_000,
);

/** Evaluates terms, making up a small value for each constant or application when it first comes up. */
function interpretation(t: Terms, random: RandomTerms): (term: Term) => Term {
  const values = new Map<Term, Term>();
  const makeUp = ({ sort }: Term): Term => {
    if (sort === Bool) return t.bool(random.below(2) === 0);
    return sort === Int ? t.int(random.below(7) - 3) : t.real(random.below(7) - 3, 2);
  };
  const evaluate = (term: Term): Term => {
    const reduced = t.withArguments(term, term.args.map(evaluate));
    if (reduced.kind === "bool" || reduced.kind === "number") return reduced;
    const value = values.get(reduced) ?? makeUp(reduced);
    values.set(reduced, value);
    return value;
  };
  return evaluate;
}

test.each<Flavour>(["linear", "operations"])(
  "assumptions that are true in one interpretation never prove what is false in it: %s",
  (flavour) => {
    const property = fc.property(choices, (drawn) => {
      const fixture = new Fixture();
      const { t, prover } = fixture;
      const random = new RandomTerms(fixture, flavour, drawn);
      const evaluate = interpretation(t, random);
      const truth = (): Term => {
        const formula = random.formula(random.below(2));
        return evaluate(formula) === t.true ? formula : t.not(formula);
      };
      for (let step = 0; step < 12; step++) {
        prover.assume(truth());
        prover.push();
        prover.assume(t.and(truth(), random.formula(0)));
        prover.refuted();
        prover.pop();
        prover.assume(truth());
        expect(prover.thoroughly(t.not(truth()))).toBe(false);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 25, endOnFailure: true });
  },
  120_000,
);

test("the facts about operations hold of actual integers", () => {
  const nearPower = fc
    .tuple(fc.constantFrom(7n, 8n, 15n, 16n, 31n, 32n, 63n, 64n), fc.constantFrom(1n, -1n), fc.bigInt(-2n, 2n))
    .map(([exponent, sign, offset]) => sign * (1n << exponent) + offset);
  const integer = fc.oneof(fc.bigInt(-4n, 4n), fc.bigInt(-70n, 70n), nearPower, fc.bigInt(-(2n ** 66n), 2n ** 66n));
  const property = fc.property(integer, integer, fc.boolean(), (a, b, literal) => {
    const t = new Terms();
    const [x, y] = [t.variable("x", Int), t.variable("y", Int)];
    const values = new Map<Term, Term>().set(x, t.int(a)).set(y, t.int(b));
    const kinds = ["div", "mod", "quot", "rem", "bitand", "bitor", "bitxor"] as const;
    const operations = [...kinds.map((kind) => t[kind](x, literal ? t.int(b) : y)), t.wrap(x, 8, literal)];
    if (a < 100n) operations.push(t.pow2(x));
    const facts = operations.flatMap((operation) => factsAbout(t, operation));
    expect(facts.filter((fact) => t.substitute(fact, values) !== t.true).map((fact) => show(fact))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 800 });
}, 60_000);
