/** The specification library as the resolver sees it: a file is parsed when one of its names is first asked for. */

import { join, sep } from "node:path";
import type { Library, LibraryUnit } from "../resolve/program.js";
import { invalid } from "../source/diagnostic.js";
import { type Parsed, parseFile, startOf } from "./files.js";
import { isError } from "./findings.js";
import { libraryRoot } from "./installation.js";
import type { LibraryIndex } from "./library-index.js";
import type { Dialect } from "./options.js";

export class LazyLibrary implements Library {
  private readonly loaded = new Map<number, Parsed & LibraryUnit>();

  constructor(private readonly index: LibraryIndex) {}

  get dialect(): Dialect {
    return this.index.dialect;
  }

  declaring(packageName: string, name: string): readonly LibraryUnit[] {
    return this.units(own(own(this.index.packages, packageName), name));
  }

  withAutoLemmasOn(name: string): readonly LibraryUnit[] {
    return this.units(own(this.index.autoLemmas, name));
  }

  namesIn(packageName: string): readonly string[] {
    return Object.keys(own(this.index.packages, packageName) ?? {});
  }

  declares(packageName: string, name: string): boolean {
    return own(own(this.index.packages, packageName), name) !== undefined;
  }

  /** The library's files at or below any of these absolute paths, in its order. */
  filesUnder(paths: readonly string[]): Parsed[] {
    return this.index.files.flatMap((file, order) => {
      const full = join(libraryRoot(this.dialect), file.path);
      return paths.some((path) => isWithin(full, path)) ? [this.load(order)] : [];
    });
  }

  private units(positions: readonly number[] = []): LibraryUnit[] {
    return positions.map((order) => {
      const loaded = this.load(order);
      const error = loaded.findings.find(isError);
      if (error) throw invalid(error.span ?? startOf(loaded.file), error.code, error.message);
      return loaded;
    });
  }

  private load(order: number): Parsed & LibraryUnit {
    const known = this.loaded.get(order);
    if (known) return known;
    const entry = this.index.files[order];
    if (!entry) throw new Error("the index of the library is inconsistent");
    const file = { path: shownPath(entry.path, this.dialect), text: entry.text, library: true };
    const loaded = { ...parseFile(file, this.dialect), order };
    this.loaded.set(order, loaded);
    return loaded;
  }
}

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder + sep);
}

function shownPath(path: string, dialect: Dialect): string {
  const full = `${libraryRoot(dialect)}${sep}${path}`;
  const here = process.cwd();
  return isWithin(full, here) ? full.slice(here.length + 1) : full;
}

/** The keys are the user's names, which may be `constructor` or `toString`. */
function own<Value>(table: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}
