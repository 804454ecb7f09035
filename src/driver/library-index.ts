/** An index of the specification library, so that a run parses only the files that it uses. */

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { DATA_PACKAGE } from "../resolve/jml/symbols.js";
import type { SourceFile } from "../source/span.js";
import type { CompilationUnit } from "../syntax/java/tree.js";
import type { Lemma } from "../syntax/verifast/tree.js";
import { Files, parseFile, readText } from "./files.js";
import { libraryRoot } from "./installation.js";
import { calledNames, declaredNames, packageOf } from "./names.js";
import type { Dialect } from "./options.js";

/** For each name, positions in `files`. */
export type NameTable = Record<string, number[]>;

/** Plain JSON, so that the build can put it in the bundle. */
export interface LibraryIndex {
  readonly dialect: Dialect;
  /** In the library's order, with paths relative to its root. */
  readonly files: readonly { readonly path: string; readonly text: string }[];
  readonly packages: Readonly<Record<string, NameTable>>;
  readonly autoLemmas: NameTable;
}

/** Lemma bodies matter only when the library itself is verified; `omit` leaves each of them empty. */
export function indexLibrary(
  lemmaBodies: "keep" | "omit",
  dialect: Dialect = "verifast",
  userFiles = new Files(),
): LibraryIndex {
  const packages: Record<string, NameTable> = Object.create(null);
  const autoLemmas: NameTable = Object.create(null);
  const declaredAt = new Map<string, number>();
  const predicates = new Set<string>();
  const files = libraryPaths(dialect).map((path, position) => {
    const fullPath = join(libraryRoot(dialect), path);
    const file = { path, text: userFiles.overlaid(fullPath) ?? readText(fullPath), library: true };
    const { unit, findings } = parseFile(file, dialect);
    const packageName = unit.language === "pvl" ? DATA_PACKAGE : packageOf(unit);
    packages[packageName] ??= Object.create(null);
    enter(packages[packageName] ?? {}, declaredNames(unit), position);
    for (const name of declaredNames(unit)) declaredAt.set(name, position);
    for (const each of unit.declarations) if (each.kind === "predicate") predicates.add(each.name.text);
    const autos = lemmasOf(unit).filter((lemma) => lemma.auto);
    enter(
      autoLemmas,
      autos.flatMap((lemma) => keysOf(lemma, declaredAt, predicates)),
      position,
    );
    // A file with an error stays whole, so that whoever uses it meets the error.
    const whole = lemmaBodies === "keep" || findings.length > 0;
    return { path, text: whole ? file.text : withoutLemmaBodies(file, unit) };
  });
  return { dialect, files, packages, autoLemmas };
}

/**
 * The names to file an auto lemma under. It cannot apply before its predicate, or every function of its trigger, is in
 * use; filing it under the last of these alone keeps a common function such as `length` from loading the whole library.
 */
function keysOf(lemma: Lemma, declaredAt: ReadonlyMap<string, number>, predicates: ReadonlySet<string>): string[] {
  const taken = calledNames(lemma.contract.requires).filter((name) => predicates.has(name));
  if (taken.length > 0) return taken;
  if (!lemma.trigger) return calledNames(lemma.contract);
  const names = calledNames(lemma.trigger);
  const last = Math.max(...names.map((name) => declaredAt.get(name) ?? -1));
  return names.filter((name) => declaredAt.get(name) === last);
}

/** VerCors' dialect has no order of declarations, so its library needs no list. */
function libraryPaths(dialect: Dialect): string[] {
  const root = libraryRoot(dialect);
  if (dialect === "vercors") {
    const names = existsSync(root) ? readdirSync(root, { recursive: true, encoding: "utf8" }) : [];
    return names.filter((name) => /\.(java|pvl)$/.test(name)).sort();
  }
  const lines = readText(join(root, "order.txt")).split("\n");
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
