/** Places in the user's text. */

export interface SourceFile {
  /** The path as it is shown to the user. */
  readonly path: string;
  /** The decoded text, without a byte-order mark. Offsets count its UTF-16 code units. */
  readonly text: string;
  /** Set for the files of Holdfast's own specification library. */
  readonly library?: boolean;
}

/** The half-open range `start..end` of a file's text. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

export function cover(first: Span, last: Span): Span {
  return { file: first.file, start: first.start, end: last.end };
}

export function textOf({ file, start, end }: Span): string {
  return file.text.slice(start, end);
}
