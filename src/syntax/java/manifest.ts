/** Reads `.jarsrc` and `.jarspec` files: one path a line, `#` comments, and for a `.jarsrc` perhaps a main class. */

import type { Diagnostic } from "../../source/diagnostic.js";
import type { SourceFile, Span } from "../../source/span.js";
import type { Name } from "../tree.js";

export interface ManifestEntry {
  readonly kind: "jar" | "java" | "jarspec" | "javaspec";
  /** As written: relative to the manifest's folder, unless it is absolute. */
  readonly path: string;
  readonly span: Span;
}

export interface Manifest {
  readonly entries: readonly ManifestEntry[];
  /** Its text is a qualified name. */
  readonly mainClass?: Name;
  readonly diagnostics: readonly Diagnostic[];
}

export function parseManifest(file: SourceFile): Manifest {
  const isSpecification = file.path.endsWith(".jarspec");
  const kinds: readonly ManifestEntry["kind"][] = isSpecification ? ["jarspec", "javaspec"] : ["jar", "java"];
  const entries: ManifestEntry[] = [];
  const diagnostics: Diagnostic[] = [];
  const reject = (span: Span, message: string): void => {
    diagnostics.push({ kind: "invalid", code: "manifest", message, span });
  };
  let mainClass: Name | undefined;
  for (const { text, span } of significantLines(file)) {
    const kind = kinds.find((extension) => text.endsWith(`.${extension}`));
    const main = isSpecification ? undefined : /^main-class\s+(\S+)$/.exec(text)?.[1];
    if (main !== undefined) {
      if (mainClass) reject(span, "the main class is named twice");
      mainClass ??= { text: main, span: { file, start: span.end - main.length, end: span.end } };
    } else if (/^provides\s/.test(text)) {
      diagnostics.push({ kind: "unsupported", code: "unsupported", message: "`provides` lines in a manifest", span });
    } else if (kind) entries.push({ kind, path: text, span });
    else reject(span, `expected the path of a \`.${kinds[0]}\` or \`.${kinds[1]}\` file`);
  }
  return { entries, mainClass, diagnostics };
}

function significantLines(file: SourceFile): Name[] {
  return [...file.text.matchAll(/\S[^\r\n]*/g)]
    .filter(([line]) => !line.startsWith("#"))
    .map(({ 0: line, index: start }) => {
      const text = line.trimEnd();
      return { text, span: { file, start, end: start + text.length } };
    });
}
