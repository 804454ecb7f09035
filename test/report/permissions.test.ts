/** The engine's resources in the notation of each dialect. */

import { expect, test } from "vitest";
import { type Notation, writeFailure } from "../../src/driver/permissions.js";
import type { Resource } from "../../src/engine/results.js";

function written(needed: string | Resource, held: Resource[], notation: Notation = "permissions") {
  const origin = { span: { file: { path: "a.pvl", text: "" }, start: 0, end: 0 }, code: "permission", message: "" };
  return writeFailure({ origin, reason: "missing", needed, held, values: [], branches: [] }, notation);
}

const field = { subject: "x.f", value: "_" };

test.each<[Resource, string]>([
  [field, "Perm(x.f, write)"],
  [{ ...field, amount: "1/2" }, "Perm(x.f, 1\\2)"],
  [{ ...field, amount: "_" }, "Perm(x.f, read)"],
  [{ ...field, amount: "1 / (real) (n / 2)" }, "Perm(x.f, 1 \\ (n / 2))"],
  [{ subject: "x.list(3)" }, "x.list(3)"],
  [{ subject: "x.list(3)", amount: "1/4" }, "[1\\4]x.list(3)"],
  [{ subject: "a[k]", value: "_", variables: ["k"], condition: "k < n" }, "(\\forall* k; k < n; Perm(a[k], write))"],
  [{ ...field, amount: "p", condition: "b", lost: true }, "but not b ==> Perm(x.f, p)"],
])("%j is %s", (resource, shown) => {
  expect(written("false", [resource]).held).toEqual([shown]);
});

test("VeriFast's notation has coefficients and values", () => {
  const held = [{ subject: "x.f", amount: "1/2", value: "7" }, { subject: "list(x)" }];
  expect(written(field, held, "points-to")).toEqual({
    needed: "x.f |-> _",
    held: ["[1/2]x.f |-> 7", "list(x)"],
    values: [],
  });
});

test("amounts are compared for the location that is needed, and contents become values", () => {
  const held = [
    { ...field, amount: "1/2", value: "7" },
    { subject: "y.f", value: "y.f" },
  ];
  expect(written({ ...field, amount: "3/4" }, held)).toMatchObject({
    amounts: { resource: "x.f", needed: "3\\4", held: "1\\2" },
    values: [{ name: "x.f", value: "7" }],
  });
  expect(written({ ...field, amount: "_" }, []).amounts).toEqual({ resource: "x.f", needed: "read", held: "none" });
});

test("a fact is left as it is", () => {
  expect(written("x / 2 > 0", [])).toEqual({ needed: "x / 2 > 0", held: [], values: [] });
});
