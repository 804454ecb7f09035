/** The comments that turn a program into a test. */

import { expect, test } from "vitest";
import { readDirectives } from "./programs.js";

test("a line may hold several expectations and twins", () => {
  const line = 'a + a; // expect: overflow "fit" // twin: "a" => "$&" fails type // twin: "+" => "/" fails division';
  const { expected, twins } = readDirectives("A.java", `first\n${line}\nlast`);
  expect(expected).toEqual([{ file: "A.java", line: 2, code: "overflow", message: "fit" }]);
  expect(twins.map(({ code, text }) => [code, text])).toEqual([
    ["type", "first\n$& + a; \nlast"],
    ["division", "first\na / a; \nlast"],
  ]);
});

test.each([
  ["x; // expect:", "malformed"],
  ['x; // twin: "x" => "y"', "malformed"],
  ['x; // twin: "y" => "z" fails type', 'the line has no "y"'],
])("%s is refused", (line, message) => {
  expect(() => readDirectives("A.java", line)).toThrow(message);
});
