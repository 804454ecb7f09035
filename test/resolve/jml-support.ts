/** Resolves small programs in VerCors' dialect against its library. */

import { expect, it } from "vitest";
import { LazyLibrary } from "../../src/driver/library.js";
import { librarySnapshot } from "../../src/driver/library-snapshot.js";
import { resolveJmlProgram } from "../../src/resolve/jml/index.js";
import type { Program } from "../../src/resolve/program.js";
import type { MethodSymbol } from "../../src/resolve/symbols.js";
import { parseJava } from "../../src/syntax/java/parse.js";
import { parsePvl } from "../../src/syntax/pvl/parse.js";
import { errorsOf } from "./support.js";

export const library = new LazyLibrary(librarySnapshot("vercors"));

type Language = "java" | "pvl";

export function resolve(language: Language, text: string): Program {
  const file = { path: `Test.${language}`, text };
  const { unit, diagnostics } = language === "pvl" ? parsePvl(file) : parseJava(file, "vercors");
  expect(diagnostics.map(({ message }) => message)).toEqual([]);
  return resolveJmlProgram({ sources: [unit], specs: [], ownSpecs: [], library });
}

/** `«good¦bad»` marks where a valid program and its twin differ. */
export function twins(language: Language, title: string, text: string, error: string): void {
  it(title, () => {
    const errors = (choice: string): string[] => errorsOf(resolve(language, text.replace(/«(.*?)¦(.*?)»/gs, choice)));
    expect(errors("$1")).toEqual([]);
    expect(errors("$2")).toContainEqual(expect.stringContaining(error));
  });
}

/** The method `m` of a valid program. */
export function methodOf(language: Language, text: string): MethodSymbol {
  const program = resolve(language, text);
  expect(errorsOf(program)).toEqual([]);
  const found = program.classes.flatMap((symbol) => symbol.methods()).find(({ name }) => name === "m");
  if (!found) throw new Error("the program has no method `m`");
  return found;
}

/** The values of one property all over a tree, outermost first. */
export function collect(tree: unknown, property: string): unknown[] {
  if (typeof tree !== "object" || tree === null || "qualifiedName" in tree || "file" in tree) return [];
  return Object.entries(tree)
    .sort(([a], [b]) => Number(b === property) - Number(a === property))
    .flatMap(([key, value]) => (key === property ? [value] : collect(value, property)));
}
