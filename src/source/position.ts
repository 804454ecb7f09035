/** Lines and columns. A line ends in LF, CRLF or CR. */

import type { SourceFile } from "./span.js";

/** Both count from 1. A column counts UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const lineStartsByFile = new WeakMap<SourceFile, readonly number[]>();

function lineStarts(file: SourceFile): readonly number[] {
  const cached = lineStartsByFile.get(file);
  if (cached) return cached;
  const starts = [0];
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(file.text)) starts.push(lineEnd.lastIndex);
  lineStartsByFile.set(file, starts);
  return starts;
}

export function positionOf(file: SourceFile, offset: number): Position {
  const starts = lineStarts(file);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}

/** The text of a line without its terminator; empty for a line that the file does not have. */
export function lineText(file: SourceFile, line: number): string {
  const starts = lineStarts(file);
  const start = starts[line - 1];
  return start === undefined ? "" : file.text.slice(start, starts[line]).replace(/\r?\n$|\r$/, "");
}
