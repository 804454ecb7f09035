/** The parsed files that make up one program. */

import type { MainClass } from "../lower/index.js";
import type { SourceFile } from "../source/span.js";
import type { Parsed } from "./files.js";
import type { Finding } from "./findings.js";
import type { LazyLibrary } from "./library.js";

export interface Input {
  /** Its dialect is that of the program. */
  readonly library: LazyLibrary;
  /** To be verified. */
  readonly sources: readonly Parsed[];
  /** Taken on trust. */
  readonly specs: readonly Parsed[];
  /** To be implemented by the sources. */
  readonly ownSpecs: readonly Parsed[];
  readonly manifests: readonly SourceFile[];
  readonly mainClasses: readonly MainClass[];
  /** What went wrong in gathering the files. */
  readonly findings: readonly Finding[];
}

export function inputOf(library: LazyLibrary, parts: Partial<Input>): Input {
  return { library, sources: [], specs: [], ownSpecs: [], manifests: [], mainClasses: [], findings: [], ...parts };
}

export function unitsOf({ sources, ownSpecs, specs }: Input): Parsed[] {
  return [...sources, ...ownSpecs, ...specs];
}

export function filesOf(input: Input): SourceFile[] {
  return [...input.manifests, ...unitsOf(input).map(({ file }) => file)];
}

export function hasJava({ sources }: Input): boolean {
  return sources.some(({ unit }) => unit.language === "java");
}

const LANGUAGES: readonly (readonly [RegExp, string])[] = [
  [/\.[ch]$|\.gh$/, "C"],
  [/\.(cpp|cc|cxx|hpp)$/, "C++"],
  [/\.cl$/, "OpenCL"],
  [/\.cuh?$/, "CUDA"],
  [/\.rs$/, "Rust"],
  [/\.scala$/, "Scala"],
];

export function otherLanguage(path: string): Finding | undefined {
  const language = LANGUAGES.find(([ending]) => ending.test(path))?.[1];
  if (language === undefined) return undefined;
  return { kind: "unsupported", code: "unsupported", message: `programs in ${language}, such as \`${path}\`` };
}

/** For a file that is named as a program and has none of the `endings` that the command takes. */
export function notAProgram(path: string, endings: string): Finding {
  const message = `\`${path}\` is not a program: expected a ${endings} file`;
  return otherLanguage(path) ?? { kind: "invalid", code: "file", message };
}
