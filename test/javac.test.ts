/** What Holdfast verifies must be Java. */

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { findPrograms } from "./support/programs.js";

/** The JDK has no Java Card classes. */
function needsOnlyTheJdk(path: string): boolean {
  return !readFileSync(path, "utf8").includes("import javacard");
}

test("javac compiles every single-file Java program that verifies", () => {
  const paths = findPrograms()
    .filter(({ path, expected }) => path.endsWith(".java") && expected.length === 0 && needsOnlyTheJdk(path))
    .map(({ path }) => path);
  expect(paths.length).toBeGreaterThan(100);
  expect(execFileSync("java", ["test/support/CompileEach.java", ...paths], { encoding: "utf8" })).toBe("");
});
