/** Splits PVL into tokens. All of them are ghost tokens, since PVL has the syntax of annotations everywhere. */

import type { Diagnostic } from "../../source/diagnostic.js";
import type { SourceFile } from "../../source/span.js";
import { JmlLexer, type LexedJml } from "../jml/lexer.js";

const KEYWORDS = `class enum constructor if else while for goto return par parallel sequential barrier invariant lock
  unlock wait notify fork join this null true false static final unfolding in new boolean void int
  char assert package`.split(/\s+/);
const REST_OF_LINE = /[^\r\n]*/y;

export function lexPvl(file: SourceFile): LexedJml {
  const diagnostics: Diagnostic[] = [];
  return new PvlLexer(file, { text: file.text }, diagnostics).result(diagnostics);
}

class PvlLexer extends JmlLexer {
  override run(): void {
    this.annotation = "block";
    super.run();
  }

  protected override finish(): void {
    this.annotation = "none";
  }

  protected override emitWord(word: string, end: number): void {
    this.emit(KEYWORDS.includes(word) ? "keyword" : "identifier", word, end);
  }

  protected override lineComment(): void {
    this.offset = this.endOf(REST_OF_LINE, this.offset);
  }

  protected override blockComment(): void {
    const close = this.text.indexOf("*/", this.offset + 2);
    if (close < 0) this.error(this.offset, this.offset + 2, "this comment is not closed");
    this.offset = close < 0 ? this.text.length : close + 2;
  }

  protected override closeAnnotation(): boolean {
    return false;
  }
}
