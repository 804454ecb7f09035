/** Finds the Java files that a program refers to, as VerCors does: each class in the file named after it. */

import { dirname, join, resolve, sep } from "node:path";
import type { Files, Parsed } from "./files.js";
import type { LazyLibrary } from "./library.js";
import { declaredNames, packageOf, type Reference, referencesOf } from "./names.js";

/** The library, and the folder that holds the packages of the file in hand. Any other entry is a folder. */
export const [JRE, SOURCE_ROOT] = ["@jre", "@source"] as const;

/** The given files and all that they need, at any distance. */
export function withImports(
  given: readonly Parsed[],
  classPath: readonly string[],
  files: Files,
  library: LazyLibrary,
): Parsed[] {
  const found = new Set(given);
  const declared = new Set(given.flatMap(qualifiedNames));

  function find(from: Parsed, { packages, name }: Reference): Parsed | undefined {
    for (const packageName of packages) {
      if (declared.has(`${packageName}.${name}`)) return undefined;
      for (const entry of classPath) {
        if (entry === JRE && library.declares(packageName, name)) return undefined;
        const root = entry === JRE ? undefined : entry === SOURCE_ROOT ? sourceRoot(from) : entry;
        const file = root === undefined ? root : files.read(join(root, ...packageName.split("."), `${name}.java`), []);
        if (file) return files.parse(file);
      }
    }
    return undefined;
  }

  for (const from of found) {
    for (const reference of from.unit.language === "java" ? referencesOf(from.unit) : []) {
      const parsed = find(from, reference);
      if (!parsed || given.some(({ file }) => file === parsed.file)) continue;
      found.add(parsed);
      for (const name of qualifiedNames(parsed)) declared.add(name);
    }
  }
  return [...found];
}

function qualifiedNames({ unit }: Parsed): string[] {
  return declaredNames(unit).map((name) => `${packageOf(unit)}.${name}`);
}

/** None if the file does not lie in the folder that its package names. */
function sourceRoot({ file, unit }: Parsed): string | undefined {
  const folder = dirname(file.path);
  if (!unit.package) return folder;
  const steps = packageOf(unit).split(".");
  return resolve(folder).endsWith(sep + steps.join(sep)) ? join(folder, ...steps.map(() => "..")) : undefined;
}
