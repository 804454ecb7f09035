/** The built package, as its users run it. These tests need `npm run build`, which `npm test` does first. */

import { execFileSync, type SpawnSyncReturns, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { classOf, enterFolder, method, type Tree } from "../support/cli.js";

const ROOT = process.cwd();
const PACKAGE = "node_modules/holdfast";
const BIN = `${PACKAGE}/bin/holdfast.cjs`;
const PROGRAMS = {
  "Good.java": classOf("Good", method("f", "x++;", "x < 9")),
  "Bad.java": classOf("Bad", method("f", "x++;")),
};
const [{ files: PACKED }]: [{ files: { path: string }[] }] = JSON.parse(
  execFileSync("npm", ["pack", "--dry-run", "--ignore-scripts", "--foreground-scripts=false", "--json"], {
    encoding: "utf8",
  }),
);

/** Lays out what npm would pack, with its one dependency, as an install would. */
function install(files: Tree = {}): void {
  enterFolder({ ...PROGRAMS, ...files });
  for (const { path } of PACKED) cpSync(join(ROOT, path), join(PACKAGE, path));
  symlinkSync(join(ROOT, "node_modules/z3-solver"), "node_modules/z3-solver");
}

function node(...args: readonly string[]): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, args, { encoding: "utf8" });
}

test("the command proves a program without loading Z3, and refuses its twin", () => {
  install();
  expect(node(BIN, "verify", "--stats", "Good.java")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("Z3 loaded: no"),
  });
  const { status, stdout, stderr } = node(BIN, "verify", "Bad.java");
  expect([status, stdout.split(":")[0], stderr]).toEqual([1, "error[overflow]", ""]);
});

test("a code cache that is damaged, stale or missing is passed over", () => {
  install();
  const path = `${PACKAGE}/dist/verifast.cache`;
  const cache = readFileSync(path);
  for (const spoil of [
    () => writeFileSync(path, cache.subarray(0, 40)),
    () => writeFileSync(path, Buffer.concat([Buffer.from("stale"), cache.subarray(5)])),
    () => rmSync(path),
  ]) {
    spoil();
    expect(node(BIN, "verify", "Good.java")).toMatchObject({ status: 0, stderr: "" });
  }
});

test("a missing bundle is an internal error in one line", () => {
  install();
  rmSync(`${PACKAGE}/dist/cli.js`);
  const { status, stderr } = node(BIN, "--version");
  expect(stderr).toMatch(/^error: internal error: .*\n$/);
  expect(status).toBe(4);
});

test("a reader that goes away is no error", async () => {
  install();
  const child = spawn(process.execPath, [BIN, "verify", "Good.java"]);
  child.stdout.destroy();
  const [errors, [code]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect([errors, code]).toEqual([[], 0]);
});

test("the library entry is typed, runs, and lets the process end", () => {
  const client = `import { verify } from "holdfast";
    const reports = [await verify("Good.java"), await verify(["Bad.java"], { integers: "machine" })];
    console.log(reports.map((report) => report.verdict).join());`;
  const misuse = '// @ts-expect-error\nverify("A.java", { integers: "big" });';
  install({ "client.mjs": client, "typed.mts": `${client}\n${misuse}` });
  expect(node("client.mjs").stdout).toBe("verified,failed\n");
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  expect(node(tsc, "--noEmit", "--strict", "--module", "nodenext", "typed.mts")).toMatchObject({
    status: 0,
    stdout: "",
  });
});
