/**
 * Splits Java source, annotations included, into tokens.
 * Text that the Java compiler would run is never taken for a comment or for ghost code.
 */

import type { Diagnostic } from "../../source/diagnostic.js";
import { positionOf } from "../../source/position.js";
import type { SourceFile, Span } from "../../source/span.js";
import type { Mark, Token } from "../token.js";
import type { Literal } from "../tree.js";
import { interpretEscapes, numberLiteral, stripIndentation } from "./literals.js";
import { type Translation, translateEscapes } from "./unicode-escapes.js";

export interface Lexed {
  readonly tokens: Token[];
  readonly marks: Mark[];
  readonly diagnostics: Diagnostic[];
}

const KEYWORDS = new Set(
  `_ abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while`.split(/\s+/),
);

const ASCII_WORD = /[\w$]*/y;
const BLANKS = /[ \t\f]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const OPERATOR = /\.\.\.|::|->|\+\+|--|&&|\|\||<<=?|[-+*/%&|^!=<]=?|[.:@]/y;
const GHOST_OPERATOR = /&\*&|\|->|\.\.(?!\.)|\\/y;
/** All that could be meant as one number. A dot that starts `..` belongs to a slice. */
const NUMBER = /0[xX](?:[pP][+-]|\w|\.(?!\.))*|(?:[eE][+-]|\w|\.(?!\.))+/y;
const JAVA_ANNOTATION = /[A-Z][\w.]*(?:\([^;\r\n]*\))?[ \t]*(?=[\r\n]|$)/y;
const NEAR_MISS =
  /^\s+@\s*(?:requires|ensures|invariant|decreases|terminates|open|close|assert|leak|predicate|lemma|fixpoint|inductive)\b/;
const LETTER = "\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}";

/** Built at the first character outside ASCII, since its tables are costly. */
let unicodeWord: RegExp | undefined;

export function lex(file: SourceFile): Lexed {
  const diagnostics: Diagnostic[] = [];
  const lexer = new Lexer(file, translateEscapes(file, diagnostics), diagnostics);
  lexer.run();
  return { tokens: lexer.tokens, marks: lexer.marks, diagnostics };
}

export class Lexer {
  readonly tokens: Token[] = [];
  readonly marks: Mark[] = [];
  protected readonly text: string;
  private readonly origins: Uint32Array | undefined;
  protected offset = 0;
  protected annotation: "none" | "line" | "block" = "none";
  private annotationStart = 0;
  /** The block annotation holds a block comment, whose end the Java compiler takes for the end of the annotation. */
  private endedForJava = false;

  constructor(
    protected readonly file: SourceFile,
    { text, origins }: Translation,
    private readonly diagnostics: Diagnostic[],
  ) {
    this.text = text.endsWith("\x1a") ? text.slice(0, -1) : text;
    this.origins = origins;
  }

  run(): void {
    const text = this.text;
    while (this.offset < text.length) {
      const code = text.charCodeAt(this.offset);
      if (code === 32 || code === 9 || code === 12) this.offset++;
      else if ((code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code === 36) this.word();
      else if (code === 10 || code === 13) {
        if (this.annotation === "line") this.annotation = "none";
        this.offset = this.endOf(BLANKS, this.offset + 1);
      } else if (code >= 48 && code <= 57) this.number();
      else if (code > 127) this.unicodeWord();
      else this.punctuation(text.charAt(this.offset));
    }
    this.finish();
  }

  protected finish(): void {
    if (this.annotation === "block") {
      this.error(this.annotationStart, this.annotationStart + 3, "this annotation is never closed with `@*/`");
    }
  }

  /** Where a match of the sticky `pattern` at `start` ends; `start` if there is none. */
  protected endOf(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : start;
  }

  protected span(start: number, end: number): Span {
    return { file: this.file, start: this.origins?.[start] ?? start, end: this.origins?.[end] ?? end };
  }

  protected error(start: number, end: number, message: string): void {
    this.diagnostics.push({ kind: "invalid", code: "syntax", message, span: this.span(start, end) });
  }

  protected emit(kind: Token["kind"], text: string, stop: number, literal?: Literal): void {
    const start = this.origins?.[this.offset] ?? this.offset;
    const end = this.origins?.[stop] ?? stop;
    this.tokens.push({ kind, text, start, end, ghost: this.annotation !== "none", literal });
    this.offset = stop;
  }

  private word(): void {
    const end = this.endOf(ASCII_WORD, this.offset);
    if (this.text.charCodeAt(end) > 127) this.unicodeWord();
    else this.emitWord(this.text.slice(this.offset, end), end);
  }

  protected emitWord(word: string, end: number): void {
    this.emit(KEYWORDS.has(word) ? "keyword" : "identifier", word, end);
  }

  protected unicodeWord(): void {
    unicodeWord ??= new RegExp(`[${LETTER}][${LETTER}\\p{Nd}\\p{Mn}\\p{Mc}\\p{Cf}]*`, "uy");
    const end = this.endOf(unicodeWord, this.offset);
    if (end === this.offset) this.strayCharacter();
    // Java compares names without their formatting characters.
    else this.emitWord(this.text.slice(this.offset, end).replace(/\p{Cf}/gu, ""), end);
  }

  private strayCharacter(): void {
    const start = this.offset;
    const code = this.text.codePointAt(start) ?? 0;
    this.offset += code > 0xffff ? 2 : 1;
    const hexadecimal = code.toString(16).toUpperCase().padStart(4, "0");
    const shown = code > 32 && code < 127 ? `\`${this.text.charAt(start)}\`` : `U+${hexadecimal}`;
    this.error(start, this.offset, `the character ${shown} is not allowed here`);
  }

  protected punctuation(character: string): void {
    const start = this.offset;
    const following = this.text.charAt(start + 1);
    if ("(){}[];,>?~".includes(character)) this.emit("symbol", character, start + 1);
    else if (character === "/" && following === "/") this.lineComment();
    else if (character === "/" && following === "*") this.blockComment();
    else if (character === '"' || character === "'") this.quoted(character);
    else if (character === "." && following >= "0" && following <= "9") this.number();
    else if (this.annotation !== "block" || !this.closeAnnotation()) this.operator();
  }

  private operator(): void {
    const start = this.offset;
    let end = this.annotation === "none" ? start : this.endOf(GHOST_OPERATOR, start);
    if (end === start) end = this.endOf(OPERATOR, start);
    if (end === start) this.strayCharacter();
    else this.emit("symbol", this.text.slice(start, end), end);
  }

  private number(): void {
    const end = this.endOf(NUMBER, this.offset);
    const span = this.span(this.offset, end);
    const literal = numberLiteral(this.text.slice(this.offset, end), this.annotation !== "none", span);
    if (!literal) this.error(this.offset, end, "this number is malformed or out of range");
    this.emit("literal", "", end, literal ?? { kind: "null", span });
  }

  private quoted(quote: string): void {
    const { text, offset: start } = this;
    const isBlock = this.annotation === "none" && text.startsWith('"""', start);
    const delimiter = isBlock ? '"""' : quote;
    const limit = isBlock ? text.length : this.endOf(REST_OF_LINE, start);
    let close = start + delimiter.length;
    while (close < limit && !text.startsWith(delimiter, close)) close += text[close] === "\\" ? 2 : 1;
    const end = Math.min(close + delimiter.length, limit);
    let value = "";
    if (close >= limit)
      this.error(start, start + delimiter.length, `this literal is never closed with \`${delimiter}\``);
    else value = this.quotedValue(text.slice(start + delimiter.length, close), delimiter, end);
    const span = this.span(start, end);
    const literal: Literal =
      quote === "'" ? { kind: "character", value: value.charCodeAt(0), span } : { kind: "string", value, span };
    this.emit("literal", "", end, literal);
  }

  private quotedValue(content: string, delimiter: string, end: number): string {
    let escaped = content;
    if (delimiter === '"""') {
      const opening = /^[ \t\f]*(?:\r\n?|\n)/.exec(content)?.[0];
      if (opening === undefined) this.error(this.offset, this.offset + 3, "a text block starts on a new line");
      escaped = stripIndentation(content.slice(opening?.length));
    }
    const value = interpretEscapes(escaped);
    if (value === undefined) this.error(this.offset, end, "this literal has an unknown escape sequence");
    else if (delimiter === "'" && value.length !== 1) {
      this.error(this.offset, end, "a character literal holds exactly one character");
    } else if (this.annotation === "block" && content.includes("*/")) this.earlyEnd(this.offset, end);
    return value ?? "";
  }

  protected lineComment(): void {
    const start = this.offset;
    const end = this.endOf(REST_OF_LINE, start);
    if (this.annotation === "block") this.lineCommentInBlock(start, end);
    else if (this.text[start + 2] !== "@") this.comment(start, end, end);
    else if (this.annotation === "none" && this.endOf(JAVA_ANNOTATION, start + 3) === end && end > start + 3) {
      this.error(start, end, "`//@` starts a specification; to comment out a Java annotation, write `// @`");
      this.offset = end;
    } else this.openAnnotation("line");
  }

  private lineCommentInBlock(start: number, end: number): void {
    const close = start + this.text.slice(start, end).indexOf("*/");
    if (close >= start && this.text[close - 1] === "@" && !this.endedForJava) this.comment(start, close - 1, close - 1);
    else if (this.text[start + 2] === "@") this.openAnnotation("line");
    else {
      if (close >= start) this.earlyEnd(close, close + 2);
      this.comment(start, end, end);
    }
  }

  private earlyEnd(start: number, end: number): void {
    this.error(start, end, "for the Java compiler, the `*/` here ends the annotation");
  }

  protected blockComment(): void {
    const start = this.offset;
    if (this.text[start + 2] === "@" && !this.text.startsWith("*/", start + 3)) {
      this.openAnnotation("block");
      return;
    }
    const limit = this.annotation === "line" ? this.endOf(REST_OF_LINE, start) : this.text.length;
    const close = this.text.indexOf("*/", start + 2);
    if (close < 0 || close > limit) {
      this.error(start, start + 2, `this comment is not closed${this.annotation === "line" ? " on its line" : ""}`);
      this.offset = limit;
    } else {
      if (this.annotation === "block") {
        if (this.text[start + 2] === "/") this.earlyEnd(start + 1, start + 3);
        this.endedForJava = true;
      }
      this.comment(start, close, close + 2);
    }
  }

  /** Skips an ordinary comment, unless it is a mark or looks meant as an annotation. */
  protected comment(start: number, contentEnd: number, end: number): void {
    const content = this.text.slice(start + 2, contentEnd);
    if (content.startsWith("~")) {
      const span = this.span(start, end);
      const kind = /^~allow_dead_code(?![a-z_])/.test(content) ? "allow-dead-code" : "should-fail";
      this.marks.push({ kind, line: positionOf(this.file, span.start).line, text: content.slice(1).trim(), span });
    } else if (this.annotation === "none" && NEAR_MISS.test(content)) {
      const message = "this is an ordinary comment; to make it an annotation, remove the space before `@`";
      const span = this.span(start, start + 3 + content.indexOf("@"));
      this.diagnostics.push({ kind: "warning", code: "comment-like-annotation", message, span });
    }
    this.offset = end;
  }

  protected openAnnotation(form: "line" | "block"): void {
    if (this.annotation === "none") {
      this.annotation = form;
      this.annotationStart = this.offset;
      this.endedForJava = false;
    } else this.error(this.offset, this.offset + 3, "an annotation cannot start inside another");
    this.offset += 3;
  }

  protected closeAnnotation(): boolean {
    if (this.text.startsWith("@*/", this.offset)) this.offset += 3;
    else if (this.text.startsWith("*/", this.offset)) {
      this.error(this.offset, this.offset + 2, "an annotation that starts with `/*@` ends with `@*/`");
      this.offset += 2;
    } else return false;
    this.annotation = "none";
    return true;
  }
}
