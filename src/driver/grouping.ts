/**
 * Decides which files belong together when no manifest says so. A file needs those that declare the names it
 * uses; files that need nothing of each other are separate programs, and may declare the same classes.
 */

import { readdirSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import type { SourceFile } from "../source/span.js";
import type { Libraries } from "./dialects.js";
import type { Files, Parsed } from "./files.js";
import { isError } from "./findings.js";
import { type Input, inputOf } from "./input.js";
import { declaredNames, packageOf, referencesOf } from "./names.js";

export function groupFiles(given: readonly Parsed[], files: Files, libraries: Libraries): Input[] {
  const graph = new Dependencies(given, files, libraries);
  const groups: Set<Parsed>[] = [];
  const roots = given.filter(({ file }) => !isSpec(file));
  for (const root of roots) {
    if (groups.some((group) => group.has(root))) continue;
    const needed = [...graph.closure(root)];
    const host = groups.find((group) => needed.some((file) => group.has(file)) && !clash([...group, ...needed]));
    if (host) for (const file of needed) host.add(file);
    else groups.push(new Set(needed));
  }
  const rank = (parsed: Parsed): number => roots.indexOf(parsed);
  return groups.map((group) => {
    // A file has a larger closure than each file that it needs, unless they need each other.
    const ordered = [...group].sort((a, b) => graph.closure(a).size - graph.closure(b).size || rank(a) - rank(b));
    const sources = ordered.filter(({ file }) => !isSpec(file));
    return inputOf(libraries.of("verifast"), { sources, specs: ordered.filter(({ file }) => isSpec(file)) });
  });
}

function isSpec(file: SourceFile): boolean {
  return file.path.endsWith(".javaspec");
}

function clash(group: readonly Parsed[]): boolean {
  const names = [...new Set(group)].flatMap(({ unit }) =>
    [...new Set(declaredNames(unit))].map((name) => `${packageOf(unit)}.${name}`),
  );
  return new Set(names).size < names.length;
}

function memoise<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}

class Dependencies {
  private readonly givenByName = new Map<string, Parsed[]>();

  constructor(
    given: readonly Parsed[],
    private readonly files: Files,
    private readonly libraries: Libraries,
  ) {
    for (const parsed of given) {
      for (const name of new Set(declaredNames(parsed.unit))) {
        this.givenByName.set(name, [...(this.givenByName.get(name) ?? []), parsed]);
      }
    }
  }

  /** A file and all that it needs, at any distance. */
  readonly closure = memoise((root: Parsed): ReadonlySet<Parsed> => {
    const found = new Set([root]);
    for (const file of found) for (const next of this.needs(file)) found.add(next);
    return found;
  });

  private readonly needs = memoise((from: Parsed): Parsed[] =>
    referencesOf(from.unit).flatMap(({ packages, name }) => this.find(from, packages, name) ?? []),
  );

  private readonly listing = memoise((folder: string): ReadonlySet<string> => {
    try {
      return new Set(readdirSync(folder).filter((name) => /\.(java|javaspec|pvl)$/.test(name)));
    } catch {
      return new Set();
    }
  });

  /** For a folder and a name, the files there that declare it. Only those that spell the name out are parsed. */
  private readonly declaringIn = memoise((folder: string) => {
    const contents = this.read(folder, [...this.listing(folder)]);
    return memoise((name: string): Parsed[] =>
      contents
        .filter((file) => file.text.includes(name))
        .map((file) => this.files.parse(file))
        .filter(({ unit }) => declaredNames(unit).includes(name)),
    );
  });

  private read(folder: string, names: readonly string[]): SourceFile[] {
    const present = names.filter((name) => this.listing(folder).has(name));
    return present.flatMap((name) => this.files.read(join(folder, name), []) ?? []);
  }

  /**
   * As with `javac`, the file named after a class in its package's folder comes first. Other files count only for a
   * name that the library lacks: those of that folder, then those that the user named.
   */
  private find(from: Parsed, packages: readonly string[], name: string): Parsed | undefined {
    const visible = ({ unit }: Parsed): boolean =>
      unit.language === from.unit.language && packages.includes(packageOf(unit));
    const folders = [...new Set(packages.map((packageName) => folderOf(packageName, from)))];
    const namesake = folders
      .flatMap((folder) => this.read(folder, [`${name}.java`, `${name}.javaspec`, `${name}.pvl`]))
      .map((file) => this.files.parse(file))
      .find(
        (parsed) => visible(parsed) && (declaredNames(parsed.unit).includes(name) || parsed.findings.some(isError)),
      );
    const library = this.libraries.of(from.unit.dialect);
    if (namesake || packages.some((packageName) => library.declares(packageName, name))) return namesake;
    const near = folders.flatMap((folder) => this.declaringIn(folder)(name)).filter(visible);
    const named = (this.givenByName.get(name) ?? []).filter(visible);
    return sole(near.filter((parsed) => named.includes(parsed))) ?? sole(near) ?? sole(named);
  }
}

/** The one source among the candidates, or else the one specification. */
function sole(candidates: readonly Parsed[]): Parsed | undefined {
  const sources = candidates.filter(({ file }) => !isSpec(file));
  const best = sources.length > 0 ? sources : candidates;
  return best.length === 1 ? best[0] : undefined;
}

/** Where a package lies, judging by where `from` lies. */
function folderOf(packageName: string, from: Parsed): string {
  const folder = dirname(from.file.path);
  const own = packageOf(from.unit);
  if (packageName === own) return folder;
  const steps = own === "" ? [] : own.split(".");
  const nested = resolve(folder).endsWith(sep + steps.join(sep));
  return join(folder, ...(nested ? steps.map(() => "..") : []), ...packageName.split("."));
}
