/** A line of source with carets under a location. */

import { eastAsianWidth } from "get-east-asian-width";
import type { Location } from "../driver/results.js";
import { printable } from "./style.js";

/** How many characters are shown before, of and after a location; a generated file may be one long line. */
const REACH = 100;

export interface Excerpt {
  readonly line: string;
  /** The columns of the terminal before the location, and under it. */
  readonly indent: number;
  readonly width: number;
}

export function excerpt(location: Location): Excerpt {
  const [before, marked, after] = split(location);
  const left = printable(before.length > REACH ? `...${before.slice(-REACH).replace(/^[\udc00-\udfff]/, "")}` : before);
  const middle = printable(clip(marked));
  const right = marked.length > REACH ? "" : printable(clip(after));
  return { line: (left + middle + right).trimEnd(), indent: widthOf(left), width: Math.max(1, widthOf(middle)) };
}

/** The text at a location, up to the end of its first line. */
export function quote(location: Location): string {
  return clip(split(location)[1]) + (location.endLine > location.line ? " ..." : "");
}

function split({ lineText, line, column, endLine, endColumn }: Location): [string, string, string] {
  const end = endLine === line ? endColumn - 1 : lineText.trimEnd().length;
  return [lineText.slice(0, column - 1), lineText.slice(column - 1, end), lineText.slice(Math.max(end, column - 1))];
}

function clip(text: string): string {
  return text.length > REACH ? `${text.slice(0, REACH).replace(/[\ud800-\udbff]$/, "")}...` : text;
}

function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    if (code < 0x7f) width++;
    else if (!/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) width += eastAsianWidth(code);
  }
  return width;
}
