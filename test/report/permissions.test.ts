/** The engine's chunks in the notation of VerCors' dialect. */

import { expect, test } from "vitest";
import { type Finding, fromFailure } from "../../src/driver/findings.js";
import { withPermissions } from "../../src/driver/permissions.js";
import type { Failure } from "../../src/engine/results.js";

function restated(needed: string, held: readonly string[], reason: Failure["reason"] = "missing"): Finding["failure"] {
  const origin = { span: { file: { path: "a.pvl", text: "" }, start: 0, end: 0 }, code: "permission", message: "" };
  return withPermissions(fromFailure({ origin, reason, needed, held, values: [], branches: [] })).failure;
}

test.each([
  ["x.f |-> _", "Perm(x.f, write)"],
  ["[1/2]x.f |-> _", "Perm(x.f, 1\\2)"],
  ["[_]a[i + 1] |-> _", "Perm(a[i + 1], read)"],
  ["[1 / (real) (n / 2)]x.f |-> _", "Perm(x.f, 1 \\ (n / 2))"],
  ["[shares[0]]x.f |-> _", "Perm(x.f, shares[0])"],
  ["x.list(3)", "x.list(3)"],
  ["[1/4]x.list(3)", "[1\\4]x.list(3)"],
  ["a[k] |-> _ for all k where k < n", "(\\forall* k; k < n; Perm(a[k], write))"],
  ["but not [p]a[0] |-> _ where b", "but not b ==> Perm(a[0], p)"],
])("%s is %s", (chunk, shown) => {
  expect(restated("false", [chunk], "unproved")?.held).toEqual([shown]);
});

test("amounts are compared for the location that is needed, and contents become values", () => {
  expect(restated("[3/4]x.f |-> _", ["[1/2]x.f |-> 7", "y.f |-> y.f"])).toMatchObject({
    amounts: { resource: "x.f", needed: "3\\4", held: "1\\2" },
    values: [{ name: "x.f", value: "7" }],
  });
  expect(restated("[_]x.f |-> _", [])?.amounts).toEqual({ resource: "x.f", needed: "read", held: "none" });
});

test("a fact is left as it is", () => {
  const failure = restated("x / 2 > 0", [], "unproved");
  expect(failure?.needed).toBe("x / 2 > 0");
  expect(failure?.amounts).toBeUndefined();
});
