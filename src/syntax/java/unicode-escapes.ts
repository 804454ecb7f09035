/** Java's first lexical step: Unicode escapes become characters, even inside comments (JLS 3.3). */

import type { Diagnostic } from "../../source/diagnostic.js";
import type { SourceFile } from "../../source/span.js";

export interface Translation {
  readonly text: string;
  /** For each offset of `text` and for its end, the offset in the file. Absent if they are the same. */
  readonly origins?: Uint32Array;
}

export function translateEscapes(file: SourceFile, diagnostics: Diagnostic[]): Translation {
  const source = file.text;
  if (!source.includes("\\u")) return { text: source };
  const origins = new Uint32Array(source.length + 1);
  let text = "";
  let copied = 0;
  const copyTo = (end: number): void => {
    for (let offset = copied; offset <= end; offset++) origins[text.length + offset - copied] = offset;
    text += source.slice(copied, end);
  };
  for (const { 0: sequence, 1: digits, index: start } of source.matchAll(/\\\\|\\u+([0-9a-fA-F]{4})?/g)) {
    const end = start + sequence.length;
    if (digits !== undefined) {
      copyTo(start);
      text += String.fromCharCode(Number.parseInt(digits, 16));
      copied = end;
    } else if (sequence !== "\\\\") {
      const message = "`\\u` must be followed by four hexadecimal digits, even in a comment";
      diagnostics.push({ kind: "invalid", code: "syntax", message, span: { file, start, end } });
    }
  }
  copyTo(source.length);
  return { text, origins };
}
