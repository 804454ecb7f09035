/** An index of the specification library, so that a run parses only the files that it uses. */

import { join } from "node:path";
import type { SourceFile } from "../source/span.js";
import type { CompilationUnit } from "../syntax/java/tree.js";
import type { Lemma } from "../syntax/verifast/tree.js";
import { Files, parseFile, readText } from "./files.js";
import { libraryRoot } from "./installation.js";
import { declaredNames, mentionedNames, packageOf } from "./names.js";

/** For each name, positions in `files`. */
export type NameTable = Record<string, number[]>;

/** Plain JSON, so that the build can put it in the bundle. */
export interface LibraryIndex {
  /** In the library's order, with paths relative to its root. */
  readonly files: readonly { readonly path: string; readonly text: string }[];
  readonly packages: Readonly<Record<string, NameTable>>;
  readonly autoLemmas: NameTable;
}

/** Lemma bodies matter only when the library itself is verified; `omit` leaves each of them empty. */
export function indexLibrary(lemmaBodies: "keep" | "omit", userFiles = new Files()): LibraryIndex {
  const packages: Record<string, NameTable> = Object.create(null);
  const autoLemmas: NameTable = Object.create(null);
  const files = libraryPaths().map((path, position) => {
    const fullPath = join(libraryRoot(), path);
    const file = { path, text: userFiles.overlaid(fullPath) ?? readText(fullPath), library: true };
    const { unit, findings } = parseFile(file);
    packages[packageOf(unit)] ??= Object.create(null);
    enter(packages[packageOf(unit)] ?? {}, declaredNames(unit), position);
    const autos = lemmasOf(unit).filter((lemma) => lemma.auto);
    enter(autoLemmas, mentionedNames(autos.map((lemma) => [lemma.contract, lemma.trigger])), position);
    // A file with an error stays whole, so that whoever uses it meets the error.
    const whole = lemmaBodies === "keep" || findings.length > 0;
    return { path, text: whole ? file.text : withoutLemmaBodies(file, unit) };
  });
  return { files, packages, autoLemmas };
}

function libraryPaths(): string[] {
  const lines = readText(join(libraryRoot(), "order.txt")).split("\n");
  return lines.map((line) => line.trim()).filter((line) => line !== "" && !line.startsWith("#"));
}

function enter(table: NameTable, names: readonly string[], position: number): void {
  for (const name of new Set(names)) table[name] = [...(table[name] ?? []), position];
}

function lemmasOf(unit: CompilationUnit): Lemma[] {
  return unit.declarations.filter((declaration) => declaration.kind === "lemma");
}

/** Keeps every line where it was. */
function withoutLemmaBodies({ text }: SourceFile, unit: CompilationUnit): string {
  let kept = "";
  let from = 0;
  for (const { body } of lemmasOf(unit)) {
    if (!body) continue;
    const { start, end } = body.span;
    kept += `${text.slice(from, start)}{${text.slice(start, end).replace(/[^\r\n]+/g, "")}}`;
    from = end;
  }
  return kept + text.slice(from);
}
