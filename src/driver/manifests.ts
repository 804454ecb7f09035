/**
 * Gathers the program that a `.jarsrc` describes. `x.jar` in it stands for the specification `x.jarspec`, and a
 * `.jarspec` beside it with the same name is the specification that it must implement.
 */

import { existsSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import type { SourceFile, Span } from "../source/span.js";
import { type Manifest, type ManifestEntry, parseManifest } from "../syntax/java/manifest.js";
import { type Files, type Parsed, startOf } from "./files.js";
import type { Finding } from "./findings.js";
import { type Input, inputOf } from "./input.js";
import type { LazyLibrary } from "./library.js";

/** A specification that is not beside the manifest which names it is looked for in `searchPath`. */
export function readJarsrc(
  path: string,
  files: Files,
  library: LazyLibrary,
  searchPath: readonly string[] = [],
): Input {
  const findings: Finding[] = [];
  const manifests: SourceFile[] = [];
  const specs = new Set<Parsed>();
  const ownSpecs = new Set<Parsed>();
  const open = new Set<SourceFile>();

  function entriesOf(manifest: SourceFile): Manifest {
    const parsed = parseManifest(manifest);
    manifests.push(manifest);
    findings.push(...parsed.diagnostics);
    return parsed;
  }

  function addUnit({ path, span }: ManifestEntry, units: Set<Parsed>): void {
    const file = files.read(inFolder(dirname(span.file.path), path), findings, span);
    if (file) units.add(files.parse(file));
  }

  function addDependency({ path, span }: ManifestEntry): void {
    if (path.includes("%VERIFAST%")) {
      findings.push({ kind: "unsupported", code: "unsupported", message: "paths into VeriFast's library", span });
      return;
    }
    const name = path.replace(/\.jar$/, ".jarspec");
    const beside = inFolder(dirname(span.file.path), name);
    const found = [beside, ...searchPath.map((folder) => inFolder(folder, name))].find((at) => existsSync(at));
    addJarspec(found ?? beside, specs, span);
  }

  function addJarspec(path: string, units: Set<Parsed>, span?: Span): void {
    const manifest = files.read(path, findings, span);
    if (!manifest) return;
    if (open.has(manifest)) {
      findings.push({ kind: "invalid", code: "manifest", message: `\`${path}\` depends on itself`, span });
    }
    if (manifests.includes(manifest)) return;
    open.add(manifest);
    addEntries(entriesOf(manifest).entries, units);
    open.delete(manifest);
  }

  function addEntries(entries: readonly ManifestEntry[], units: Set<Parsed>): void {
    for (const entry of entries) {
      if (entry.kind === "jar" || entry.kind === "jarspec") addDependency(entry);
      else addUnit(entry, units);
    }
  }

  const jarsrc = files.read(path, findings);
  if (!jarsrc) return inputOf(library, { findings });
  const { entries, mainClass } = entriesOf(jarsrc);
  if (findings.length === 0 && !entries.some(({ kind }) => kind === "java")) {
    findings.push({ kind: "invalid", code: "manifest", message: "no `.java` file is listed", span: startOf(jarsrc) });
  }
  const ownPath = path.replace(/\.jarsrc$/, ".jarspec");
  const own = existsSync(ownPath) ? files.read(ownPath, findings) : undefined;
  if (own) {
    // It stays open: a dependency that rests on this program's own contracts would make the proof circular.
    open.add(own);
    addEntries(entriesOf(own).entries, ownSpecs);
  }
  const sources = new Set<Parsed>();
  addEntries(entries, sources);
  const mainClasses = mainClass ? [mainClass] : [];
  return {
    library,
    sources: [...sources],
    specs: [...specs],
    ownSpecs: [...ownSpecs],
    manifests,
    mainClasses,
    findings,
  };
}

function inFolder(folder: string, path: string): string {
  return isAbsolute(path) ? path : join(folder, path);
}
