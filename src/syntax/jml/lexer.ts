/** Splits Java with VerCors' annotations into tokens, and pairs the marks of expected errors. */

import type { Diagnostic } from "../../source/diagnostic.js";
import type { SourceFile, Span } from "../../source/span.js";
import { type Lexed, Lexer } from "../java/lexer.js";
import { translateEscapes } from "../java/unicode-escapes.js";
import type { ExpectedError } from "./tree.js";
import { SPACED_OPENING } from "./words.js";

export interface LexedJml extends Lexed {
  readonly expectedErrors: ExpectedError[];
}

const OPERATOR = /==>|\|(?===)|-\*(?!\/)|\*\*(?!\/)|\?\.(?!\d)|\.\.(?!\.)|\^\^|\{:(?:<*\d*:(?!\}))?|:\}/y;
const BACKSLASH_WORD = /\\(?:forall\*|[A-Za-z_]\w*)/y;
/** After any other backslash, which divides, a name may follow at once: `1\n`. */
const KNOWN_WORDS = [
  /in|ispartof|[uU]nfolding|memberof|current_thread|forall\*?|exists|forperm(withvalue)?|let|m?sum|choose(_fresh)?/,
  /length|old|type(of)?|matrix|array|pointer\w*|shared_mem_size|values|[vm](cmp|rep)|result|[lg]tid|nd_\w+/,
  /polarity_dependent|smtlib|boogie|euclidean_(div|mod)|pow|is_int|replacing(_done)?|sender|receiver|msg|endpoint|chor|owner/,
];
const KNOWN_WORD = new RegExp(`^\\\\(${KNOWN_WORDS.map((words) => words.source).join("|")})$`);
const ESCAPED_NAME = /`[^`\r\n]+`/y;
const LATEX = /#[^\r\n]*#/y;
const MARK = /\/\*\[\/(?:expect [a-zA-Z:]+|end)\]\*\/|\[\/(?:expect [a-zA-Z:]+|end)\]/y;
const REST_OF_LINE = /[^\r\n]*/y;

export function lexJml(file: SourceFile): LexedJml {
  const escapes: Diagnostic[] = [];
  const translation = translateEscapes(file, escapes);
  const diagnostics = escapes.filter(({ span }) => !file.text.startsWith("\\unfolding", span.start));
  return new JmlLexer(file, translation, diagnostics).result(diagnostics);
}

export class JmlLexer extends Lexer {
  private readonly expectedErrors: ExpectedError[] = [];
  private readonly openMarks: { code: string; mark: Span; firstToken: number }[] = [];

  result(diagnostics: Diagnostic[]): LexedJml {
    this.run();
    for (const { mark } of this.openMarks) {
      diagnostics.push({ kind: "invalid", code: "syntax", message: "this mark has no `[/end]`", span: mark });
    }
    const expectedErrors = this.expectedErrors.sort((a, b) => a.mark.start - b.mark.start);
    return { tokens: this.tokens, marks: [], diagnostics, expectedErrors };
  }

  protected override punctuation(character: string): void {
    const start = this.offset;
    if ((character === "/" || character === "[") && this.mark()) return;
    if (character === "#") this.offset = this.endOf(LATEX, start);
    else if (this.annotation !== "none") this.annotationToken(character);
    if (this.offset === start) super.punctuation(character);
  }

  /** Reads what Java does not have, if that is next. */
  private annotationToken(character: string): void {
    const { text, offset: start } = this;
    if (character === "\\") this.backslash();
    else if (character === "`") {
      const end = this.endOf(ESCAPED_NAME, start);
      if (end > start) this.emit("identifier", text.slice(start + 1, end - 1), end);
    } else if (character === "@") {
      if (this.startsLine() && !text.startsWith("@*/", start)) this.offset++;
    } else {
      const end = this.endOf(OPERATOR, start);
      if (end > start) this.emit("symbol", text.slice(start, end), end);
    }
  }

  private startsLine(): boolean {
    let before = this.offset - 1;
    while (this.text[before] === " " || this.text[before] === "\t") before--;
    return this.text[before] === "\n" || this.text[before] === "\r";
  }

  private backslash(): void {
    const start = this.offset;
    const word = this.text.slice(start, this.endOf(BACKSLASH_WORD, start));
    if (!KNOWN_WORD.test(word)) this.emit("symbol", "\\", start + 1);
    else this.emit(word === "\\in" || word === "\\ispartof" ? "symbol" : "keyword", word, start + word.length);
  }

  protected override unicodeWord(): void {
    const { text, offset: start } = this;
    if (this.annotation === "none") super.unicodeWord();
    else if (text.startsWith("∀*", start)) this.emit("keyword", "\\forall*", start + 2);
    else if (text[start] === "∀") this.emit("keyword", "\\forall", start + 1);
    else if (text[start] === "∃") this.emit("keyword", "\\exists", start + 1);
    else super.unicodeWord();
  }

  private mark(): boolean {
    const start = this.offset;
    this.offset = this.endOf(MARK, start);
    if (this.offset === start) return false;
    const mark = this.span(start, this.offset);
    const code = /expect ([^\]]+)/.exec(this.text.slice(start, this.offset))?.[1];
    if (code !== undefined) {
      this.openMarks.push({ code, mark, firstToken: this.tokens.length });
      return true;
    }
    const open = this.openMarks.pop();
    if (open) {
      const first = this.tokens[open.firstToken];
      const last = this.tokens.at(-1);
      const edges = first && last ? { start: first.start, end: last.end } : { start: open.mark.end, end: mark.start };
      this.expectedErrors.push({ code: open.code, mark: open.mark, span: { file: this.file, ...edges } });
    } else this.error(start, this.offset, "this mark has no `[/expect …]` before it");
    return true;
  }

  protected override lineComment(): void {
    const start = this.offset;
    const line = this.text.slice(start, this.endOf(REST_OF_LINE, start));
    const opening = line.startsWith("//@") || new RegExp(`^//[ \\t]+${SPACED_OPENING}`).test(line);
    if (opening) {
      if (this.annotation === "none") this.openAnnotation("line");
      this.offset = start + line.indexOf("@") + 1;
    } else {
      const close = this.annotation === "block" ? line.indexOf("*/") : -1;
      this.offset += close < 0 ? line.length : close;
    }
  }

  /** An `@` at the start of any line of a comment opens an annotation. */
  protected override blockComment(): void {
    const start = this.offset;
    const close = this.text.indexOf("*/", start + 2);
    const plain = this.annotation === "none" && close > 0 && this.text[start + 2] !== "@";
    const content = plain ? this.text.slice(start + 2, close) : "";
    const found = content.includes("@") && new RegExp(`^[ \\t]*${SPACED_OPENING}`, "m").exec(content);
    if (found) {
      this.openAnnotation("block");
      this.offset = start + 2 + found.index + found[0].length;
    } else super.blockComment();
  }

  protected override comment(_start: number, _contentEnd: number, end: number): void {
    this.offset = end;
  }

  protected override closeAnnotation(): boolean {
    const close = this.offset + (this.text[this.offset] === "@" ? 1 : 0);
    if (!this.text.startsWith("*/", close)) return false;
    this.offset = close + 2;
    this.annotation = "none";
    return true;
  }
}
