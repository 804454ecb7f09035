/** The user's files for one run. Each is read and parsed once, under the first path that names it. */

import { readFileSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { decode } from "../source/decode.js";
import type { SourceFile, Span } from "../source/span.js";
import { parseJava } from "../syntax/java/parse.js";
import type { CompilationUnit } from "../syntax/java/tree.js";
import type { Mark } from "../syntax/token.js";
import { type Finding, fromException, isError } from "./findings.js";

export interface Parsed {
  readonly file: SourceFile;
  readonly unit: CompilationUnit;
  readonly findings: readonly Finding[];
  readonly marks: readonly Mark[];
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EACCES: "permission denied",
  ELOOP: "too many symbolic links",
  ENAMETOOLONG: "the name is too long",
};

/** `span` is where a manifest names the path. */
export function unreadable(path: string, error: unknown, span?: Span): Finding {
  const { code, message } = error as NodeJS.ErrnoException;
  return { kind: "invalid", code: "file", message: `cannot read \`${path}\`: ${REASONS[code ?? ""] ?? message}`, span };
}

export function startOf(file: SourceFile): Span {
  return { file, start: 0, end: 0 };
}

/** The same for all paths to one file. */
export function identity(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

export class Files {
  private readonly overlay: ReadonlyMap<string, string>;
  private readonly sources = new Map<string, SourceFile>();
  private readonly parsed = new Map<SourceFile, Parsed>();

  constructor(overlay: Readonly<Record<string, string>> = {}) {
    this.overlay = new Map(Object.entries(overlay).map(([path, text]) => [identity(path), text]));
  }

  overlaid(path: string): string | undefined {
    return this.overlay.size === 0 ? undefined : this.overlay.get(identity(path));
  }

  /** Adds to `findings` if the file cannot be read. */
  read(path: string, findings: Finding[], span?: Span): SourceFile | undefined {
    const key = identity(path);
    try {
      const file = this.sources.get(key) ?? { path, text: this.overlay.get(key) ?? readText(path) };
      this.sources.set(key, file);
      return file;
    } catch (error) {
      findings.push(unreadable(path, error, span));
      return undefined;
    }
  }

  parse(file: SourceFile): Parsed {
    const parsed = this.parsed.get(file) ?? parseFile(file);
    this.parsed.set(file, parsed);
    return parsed;
  }
}

export function readText(path: string): string {
  // Reading a pipe or a device might never end.
  if (!statSync(path).isFile()) throw new Error("it is not a regular file");
  return decode(readFileSync(path));
}

export function parseFile(file: SourceFile): Parsed {
  try {
    const { unit, diagnostics, marks } = parseJava(file);
    return { file, unit, findings: [...otherAnnotationCharacter(file), ...abridged(diagnostics)], marks };
  } catch (error) {
    const span = startOf(file);
    const unit = { span, imports: [], declarations: [], typeAnnotations: [] };
    return { file, unit, findings: [fromException(error, span)], marks: [] };
  }
}

const MOST_SYNTAX_ERRORS = 20;

/** A file that is not Java at all has an error every few bytes. */
function abridged(findings: readonly Finding[]): readonly Finding[] {
  const errors = findings.filter(isError);
  const next = errors[MOST_SYNTAX_ERRORS];
  if (!next) return findings;
  const message = `from here on, this file has ${errors.length - MOST_SYNTAX_ERRORS} more errors`;
  return [...errors.slice(0, MOST_SYNTAX_ERRORS), { ...next, message, notes: [] }];
}

/** A first line can make VeriFast take other comments for annotations, which would be passed over here. */
function otherAnnotationCharacter(file: SourceFile): Finding[] {
  const setting = /^.*?\bverifast_annotation_char[ \t]*:[ \t]*[^@\s]/.exec(file.text);
  if (!setting) return [];
  const span = { file, start: 0, end: setting[0].length };
  return [{ kind: "unsupported", code: "unsupported", message: "annotation characters other than `@`", span }];
}
