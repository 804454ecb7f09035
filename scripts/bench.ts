/** Prints the whole-process time of `holdfast verify` on example and test programs, against `node -e 0`. */

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import type { Report } from "../src/index.js";
import { findPrograms, type TestProgram } from "../test/support/programs.js";

const RUNS = 5;
// Extra certificates would add tens of milliseconds to each start of Node.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? Number.NaN;
}

function time(args: readonly string[]): number {
  const start = performance.now();
  spawnSync(process.execPath, args, { env, stdio: "ignore" });
  return performance.now() - start;
}

function row(...cells: readonly string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

/** An argument is a file, a folder, or else a part of the paths of examples and test programs. */
function programsFor(argument: string): TestProgram[] {
  const programs = existsSync(argument)
    ? findPrograms([argument])
    : findPrograms().filter(({ path }) => path.includes(argument));
  if (programs.length > 0) return programs;
  console.error(`error: no program matches \`${argument}\``);
  process.exit(2);
}

const wanted = process.argv.slice(2);
const programs = wanted.length === 0 ? findPrograms() : wanted.flatMap(programsFor);
const results = [];
row("program", "verdict", "Z3 loaded", "ms", "× `node -e 0`");
row("---", "---", "---", "--:", "--:");
for (const { path, flags } of programs) {
  const args = ["bin/holdfast.cjs", "verify", ...flags, path];
  const { stdout } = spawnSync(process.execPath, [...args, "--format", "json", "--stats"], { env, encoding: "utf8" });
  const { verdict, stats }: Report = JSON.parse(stdout);
  // The two alternate, so that a busy machine slows both alike.
  const pairs = Array.from({ length: RUNS }, () => ({ bare: time(["-e", "0"]), whole: time(args) }));
  const [bare, whole] = [median(pairs.map((pair) => pair.bare)), median(pairs.map((pair) => pair.whole))];
  results.push({ bare, whole });
  row(path, verdict, stats?.z3Loaded ? "yes" : "no", whole.toFixed(0), (whole / bare).toFixed(1));
}
const [bare, whole] = [median(results.map((result) => result.bare)), median(results.map((result) => result.whole))];
row("**median**", "", "", whole.toFixed(0), (whole / bare).toFixed(1));
row("`node -e 0`", "", "", bare.toFixed(0), "1.0");
console.log(`\nMedians of ${RUNS} runs. Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}.`);
