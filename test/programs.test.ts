/** Verifies every annotated program under examples/ and test/programs/, and each of its twins, with the audit on. */

import { describe, expect, test } from "vitest";
import { parseVerifyArguments } from "../src/cli/verify.js";
import { type Options, type Problem, type Report, verify } from "../src/index.js";
import { styleOf } from "../src/report/style.js";
import { renderText } from "../src/report/text.js";
import { type Expectation, type Expected, findPrograms, type TestProgram } from "./support/programs.js";

function run({ path, flags }: TestProgram, overlay: Options["overlay"] = {}): Promise<Report> {
  return verify(path, { ...parseVerifyArguments(flags).options, audit: true, overlay });
}

function fits(problem: Problem, { code, message }: Expectation): boolean {
  return problem.code === code && problem.message.includes(message);
}

function isAt(problem: Problem, expected: Expected): boolean {
  return fits(problem, expected) && problem.location?.file === expected.file && problem.location.line === expected.line;
}

function unexpected({ problems }: Report, { expected }: TestProgram): Problem[] {
  return problems.filter((problem) => !expected.some((expectation) => isAt(problem, expectation)));
}

function shown(report: Report): string {
  return `\n${renderText(report, styleOf(false))}`;
}

for (const program of findPrograms()) {
  describe(program.path, () => {
    test(program.expected.length === 0 ? "verifies" : "has the expected problems", async () => {
      const report = await run(program);
      const surplus = unexpected(report, program).map(({ location, code }) => `${location?.line}: ${code}`);
      const missing = program.expected
        .filter((expected) => !report.problems.some((problem) => isAt(problem, expected)))
        .map(({ line, code }) => `${line}: ${code}`);
      expect({ surplus, missing }, shown(report)).toEqual({ surplus: [], missing: [] });
      if (program.expected.length === 0) expect(report.verdict).toBe("verified");
    });

    for (const twin of program.twins) {
      test(`line ${twin.line}: ${twin.edit} fails with ${twin.code}`, async () => {
        const report = await run(program, { [twin.file]: twin.text });
        const caught = unexpected(report, program).some((problem) => fits(problem, twin));
        expect(caught, shown(report)).toBe(true);
        expect(["verified", "internal"], shown(report)).not.toContain(report.verdict);
      });
    }
  });
}
