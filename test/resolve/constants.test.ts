/** Constant folding, against JavaScript's own 32-bit arithmetic. */

import fc from "fast-check";
import { expect, it } from "vitest";
import { inMethod, nodes, resolve } from "./support.js";

function constant(type: string, expression: string): unknown {
  return resolve(`class A { static final ${type} K = ${expression}; }`).classes[0]?.fields()[0]?.constant();
}

const OPERATIONS: [string, (a: number, b: number) => number][] = [
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", Math.imul],
  ["/", (a, b) => a / b],
  ["%", (a, b) => a % b],
  ["&", (a, b) => a & b],
  ["|", (a, b) => a | b],
  ["^", (a, b) => a ^ b],
  ["<<", (a, b) => a << b],
  [">>", (a, b) => a >> b],
  [">>>", (a, b) => a >>> b],
];

it("folds int arithmetic as the language does", () => {
  const nonZero = fc.integer().filter((b) => b !== 0);
  const property = fc.property(fc.constantFrom(...OPERATIONS), fc.integer(), nonZero, ([operator, apply], a, b) => {
    expect(constant("int", `(${a}) ${operator} (${b})`)).toBe(BigInt(apply(a, b) | 0));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it.each([
  ["byte", "(byte) 0xF0", -16n],
  ["int", "0xFFFFFFFF", -1n],
  ["char", "(char) -1", 65535n],
  ["long", "1L << 65", 2n],
  ["int", "(int) 1e20", 2147483647n],
  ["String", "\"a\" + 1 + 'b' + true", "a1btrue"],
  ["int", "1 / 0", undefined],
  ["int", "A.K + 1", undefined],
])("%s K = %s", (type, expression, value) => {
  expect(constant(type, expression)).toBe(value);
});

it("leaves an overflow in a method for the verifier", () => {
  expect(nodes(inMethod("i = 2147483647 + 1; i = 2147483646 + 1;"), "binary")).toHaveLength(1);
});

it("does not bound ghost arithmetic", () => {
  expect(nodes(inMethod("//@ int g = 2147483647 + 1;"), "constant")).toMatchObject([{ value: 2147483648n }]);
});

it("copes with a very long chain of operators", () => {
  expect(constant("int", new Array(20_000).fill("1").join(" + "))).toBe(20_000n);
});
