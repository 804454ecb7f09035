/** From the paths that the user names to the programs that they hold. */

import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { DIALECTS, inOneDialect, Libraries } from "./dialects.js";
import { type Files, identity, unreadable } from "./files.js";
import type { Finding } from "./findings.js";
import { groupFiles } from "./grouping.js";
import { filesOf, type Input, inputOf, notAProgram, otherLanguage } from "./input.js";
import { libraryRoot } from "./installation.js";
import { isWithin, LazyLibrary } from "./library.js";
import { indexLibrary } from "./library-index.js";
import { readJarsrc } from "./manifests.js";
import type { Dialect } from "./options.js";

/** Each `.jarsrc` is a program. The files that none of them lists are grouped by what they refer to. */
export function discover(paths: readonly string[], files: Files): Input[] {
  const libraries = new Libraries();
  const library = libraries.of("verifast");
  const search = new Search(files);
  for (const path of paths) search.visit(path, true);
  const { jarsrcs, sources, inLibrary, findings } = search;

  const listed = jarsrcs.map((path) => readJarsrc(path, files, library));
  const claimed = new Set(listed.flatMap(filesOf));
  const loose = sources.flatMap((path) => files.read(path, findings) ?? []).filter((file) => !claimed.has(file));
  const inputs = [
    ...listed,
    ...groupFiles(
      loose.map((file) => files.parse(file)),
      files,
      libraries,
    ),
  ].map((input) => inOneDialect(input, files, libraries));
  for (const [dialect, own] of inLibrary) inputs.push(libraryInput(own, dialect, files));

  if (findings.length === 0 && inputs.every((input) => input.sources.length + input.findings.length === 0)) {
    const where = paths.map((path) => `\`${path}\``).join(", ");
    const message = where ? `no .java, .pvl or .jarsrc files to verify in ${where}` : "no input files";
    findings.push({ kind: "invalid", code: "no-input", message });
  }
  const used = new Set(inputs.flatMap(filesOf));
  for (const file of loose.filter((each) => !used.has(each))) {
    findings.push({ kind: "warning", code: "unused-file", message: `no program uses \`${file.path}\`` });
  }
  return findings.length > 0 ? [inputOf(library, { findings }), ...inputs] : inputs;
}

/** Holdfast's own library, as it is on disk now, with its lemma bodies. */
function libraryInput(paths: readonly string[], dialect: Dialect, files: Files): Input {
  const library = new LazyLibrary(indexLibrary("keep", dialect, files));
  return inputOf(library, { sources: library.filesUnder(paths) });
}

class Search {
  readonly jarsrcs: string[] = [];
  readonly sources: string[] = [];
  readonly inLibrary = new Map<Dialect, string[]>();
  readonly findings: Finding[] = [];
  private readonly seen = new Set<string>();

  constructor(private readonly files: Files) {}

  visit(path: string, named: boolean): void {
    const real = identity(path);
    if (this.seen.has(real)) return;
    this.seen.add(real);
    try {
      // A dangling link inside a folder matters only if its name is that of a program.
      const isFolder =
        this.files.overlaid(path) === undefined && statSync(path, { throwIfNoEntry: named })?.isDirectory();
      const dialect = DIALECTS.find((each) => isWithin(real, libraryRoot(each)));
      if (dialect) this.inLibrary.set(dialect, [...(this.inLibrary.get(dialect) ?? []), real]);
      else if (isFolder) this.visitFolder(path);
      else this.visitFile(path, named);
    } catch (error) {
      this.findings.push(unreadable(path, error));
    }
  }

  private visitFolder(folder: string): void {
    for (const name of readdirSync(folder).sort()) {
      if (!name.startsWith(".") && name !== "node_modules") this.visit(join(folder, name), false);
    }
  }

  private visitFile(path: string, named: boolean): void {
    if (path.endsWith(".jarsrc")) this.jarsrcs.push(path);
    else if (/\.(java|javaspec|pvl)$/.test(path)) this.sources.push(path);
    else {
      const refusal = named ? notAProgram(path, ".java, .pvl or .jarsrc") : otherLanguage(path);
      if (refusal) this.findings.push(refusal);
    }
  }
}
