/** The specification library: Holdfast proves its lemmas, and its index leaves out nothing but their bodies. */

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LazyLibrary } from "../src/driver/library.js";
import { indexLibrary } from "../src/driver/library-index.js";
import { verify } from "../src/index.js";
import { styleOf } from "../src/report/style.js";
import { renderText } from "../src/report/text.js";

const ROOT = join(process.cwd(), "lib/java");
const whole = indexLibrary("keep");

function lemmasWithBodies(library: LazyLibrary): { name: string; statements: number }[] {
  return library
    .filesUnder([ROOT])
    .flatMap(({ unit }) => unit.declarations)
    .flatMap((declaration) =>
      declaration.kind === "lemma" && declaration.body
        ? [{ name: declaration.name.text, statements: declaration.body.statements.length }]
        : [],
    );
}

test("every lemma with a body is proved", async () => {
  const report = await verify("lib/java", { audit: true });
  expect(report.verdict, renderText(report, styleOf(false))).toBe("verified");
  const proved = report.functions.map(({ name }) => name.split(".").at(-1));
  const lemmas = lemmasWithBodies(new LazyLibrary(whole)).map(({ name }) => name);
  expect(lemmas.length).toBeGreaterThan(0);
  expect(lemmas.filter((name) => !proved.includes(name))).toEqual([]);
});

test("a false lemma in the library is refused", async () => {
  const path = "lib/java/ghost/list.javaspec";
  const lemma = "/*@ lemma void all_empty(list<int> xs) requires true; ensures xs == nil; {} @*/";
  const report = await verify(path, { overlay: { [path]: `${readFileSync(path, "utf8")}\n${lemma}` } });
  expect(report.problems.map(({ kind, location }) => [kind, location?.lineText])).toEqual([["failed", lemma]]);
});

test("order.txt lists each file once", () => {
  const onDisk = readdirSync(ROOT, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".javaspec"));
  expect(whole.files.map(({ path }) => path).sort()).toEqual(onDisk.sort());
});

test("the index that programs use has the same lemmas on the same lines, with empty bodies", () => {
  const stripped = indexLibrary("omit");
  const lineCounts = ({ files }: typeof whole): number[] => files.map(({ text }) => text.split("\n").length);
  const library = new LazyLibrary(stripped);
  expect(library.filesUnder([ROOT]).flatMap(({ findings }) => findings.map(({ message }) => message))).toEqual([]);
  expect(lineCounts(stripped)).toEqual(lineCounts(whole));
  expect(lemmasWithBodies(library)).toEqual(
    lemmasWithBodies(new LazyLibrary(whole)).map(({ name }) => ({ name, statements: 0 })),
  );
});

test("names that every JavaScript object has are not in the library", () => {
  const library = new LazyLibrary(JSON.parse(JSON.stringify(whole)));
  expect(library.declaring("java.lang", "Object")).toHaveLength(1);
  expect(library.declaring("java.lang", "constructor")).toEqual([]);
  expect(library.withAutoLemmasOn("toString")).toEqual([]);
  expect(library.namesIn("__proto__")).toEqual([]);
});
