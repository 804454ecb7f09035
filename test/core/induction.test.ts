import { describe, expect, it } from "vitest";
import { assign, variable } from "../../src/core/build.js";
import { dischargeInduction } from "../../src/core/induction.js";
import type { Block, Statement } from "../../src/core/statements.js";
import { statementsIn } from "../../src/core/walk.js";
import { data, named, origin, span } from "./fixture.js";

const [m, n] = [named("m", data("nat")), named("n", data("nat"))];

function recurse(args: string[], name = "lemma"): Statement {
  const procedure = { name, typeArgs: [] };
  const recursion = { byDerivation: true, origin };
  return { kind: "call", procedure, args: args.map(variable), continuations: [], origin, recursion };
}

/** Binds the predecessor of `m` to `m0`, and likewise for `n`. */
function split(subject: string, ...body: Block): Statement {
  const cases = [{ constructorName: "succ", variables: [named(`${subject}0`)], body }];
  return { kind: "match", subject: variable(subject), cases, otherwise: [], span };
}

/** What is left to check at each call. */
function remaining(body: Block, switched?: typeof m): string[] {
  const lowered = dischargeInduction(
    { params: [m, n], switched, isCalledBy: ({ procedure }) => procedure.name === "lemma" },
    body,
  );
  return statementsIn(lowered)
    .filter((statement) => statement.kind === "call")
    .map(({ recursion }) => (!recursion ? "nothing" : recursion.byDerivation ? "heap or derivation" : "heap"));
}

describe("structural recursion of lemma(m, n)", () => {
  it("accepts a component in the switched position only", () => {
    const body = [split("m", recurse(["m0", "m"]), recurse(["m", "m0"]))];
    expect(remaining(body, m)).toEqual(["nothing", "heap"]);
  });

  it("compares lexicographically", () => {
    const body = [split("m", split("n", recurse(["m", "n0"]), recurse(["n", "n0"])))];
    expect(remaining(body, m)).toEqual(["nothing", "heap"]);
  });

  it("does not trust a variable that is assigned", () => {
    expect(remaining([split("m", assign("m0", variable(m)), recurse(["m0", "n"]))], m)).toEqual(["heap"]);
    expect(remaining([assign(m, variable(n)), split("m", recurse(["m0", "n"]))])).toEqual(["heap or derivation"]);
  });

  it("never mixes arguments and derivations", () => {
    const structural = split("n", recurse(["m", "n0"]));
    expect(remaining([structural])).toEqual(["nothing"]);
    expect(remaining([structural, recurse(["m", "n"])])).toEqual(["heap or derivation", "heap or derivation"]);
  });

  it("leaves the recursion of a nested lemma alone", () => {
    const body = [split("m", recurse(["m0", "n"]), recurse(["m0", "n"], "nested"))];
    expect(remaining(body, m)).toEqual(["nothing", "heap or derivation"]);
  });
});
