/** The user's files for one run. Each is read and parsed once, under the first path that names it. */

import { readFileSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { decode } from "../source/decode.js";
import type { SourceFile, Span } from "../source/span.js";
import { type Detection, detectDialect } from "../syntax/dialect.js";
import { parseJava } from "../syntax/java/parse.js";
import type { CompilationUnit } from "../syntax/java/tree.js";
import type { ExpectedError } from "../syntax/jml/tree.js";
import { parsePvl } from "../syntax/pvl/parse.js";
import type { Mark } from "../syntax/token.js";
import { type Finding, fromException, isError } from "./findings.js";
import type { Dialect } from "./options.js";

export type Language = CompilationUnit["language"];

export interface Parsed {
  readonly file: SourceFile;
  readonly unit: CompilationUnit;
  readonly findings: readonly Finding[];
  readonly marks: readonly Mark[];
  readonly expectedErrors: readonly ExpectedError[];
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
  private readonly parsed = { verifast: new Map<SourceFile, Parsed>(), vercors: new Map<SourceFile, Parsed>() };
  private readonly detected = new Map<SourceFile, Detection>();

  /** With a `dialect`, no Java file is examined for its own. */
  constructor(
    overlay: Readonly<Record<string, string>> = {},
    readonly dialect?: Dialect,
  ) {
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

  /** What the file alone says of its dialect. */
  detect(file: SourceFile): Detection {
    const known: Detection | undefined = isPvl(file)
      ? { kind: "one", dialect: "vercors", span: startOf(file) }
      : this.detected.get(file);
    const detection = known ?? detectDialect(file);
    this.detected.set(file, detection);
    return detection;
  }

  parse(file: SourceFile, dialect: Dialect = this.dialect ?? this.likelyDialect(file)): Parsed {
    const parsed = this.parsed[dialect].get(file) ?? parseFile(file, dialect);
    this.parsed[dialect].set(file, parsed);
    return parsed;
  }

  private likelyDialect(file: SourceFile): Dialect {
    const detection = this.detect(file);
    return detection.kind === "one" ? detection.dialect : "verifast";
  }
}

export function isPvl({ path }: SourceFile): boolean {
  return path.endsWith(".pvl");
}

export function readText(path: string): string {
  // Reading a pipe or a device might never end.
  if (!statSync(path).isFile()) throw new Error("it is not a regular file");
  return decode(readFileSync(path));
}

export function parseFile(
  file: SourceFile,
  dialect: Dialect,
  language: Language = isPvl(file) ? "pvl" : "java",
): Parsed {
  try {
    const { diagnostics, ...parsed } = language === "pvl" ? parsePvl(file) : parseJava(file, dialect);
    return { file, ...parsed, findings: [...otherAnnotationCharacter(file), ...abridged(diagnostics)] };
  } catch (error) {
    const span = startOf(file);
    const unit = { language, dialect, span, imports: [], declarations: [], typeAnnotations: [] };
    return { file, unit, findings: [fromException(error, span)], marks: [], expectedErrors: [] };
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
