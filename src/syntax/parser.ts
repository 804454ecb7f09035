/** The token cursor that all grammars share. It sees either real tokens or ghost ones, never both at once. */

import { type Diagnostic, invalid, type Rejection, unsupported } from "../source/diagnostic.js";
import type { SourceFile, Span } from "../source/span.js";
import type { JavaAnnotation } from "./java/tree.js";
import type { Token } from "./token.js";
import type { Block, Expression, Name, Statement, TypeName, TypeParameter } from "./tree.js";

/** What the precedence climber and the annotation grammars need of the language that they are embedded in. */
export interface Host {
  type(p: Parser): TypeName;
  typeArguments(p: Parser): TypeName[] | undefined;
  typeParameters(p: Parser): TypeParameter[];
  expression(p: Parser): Expression;
  /** An expression with no binary operator at its top. */
  operand(p: Parser): Expression;
  /** The rest of `operand instanceof T`, if that is what follows. */
  typeTest(p: Parser, operand: Expression): Expression | undefined;
  statement(p: Parser): Statement;
  block(p: Parser): Block;
}

/** Keeps this parser, and every later pass over the tree, within the call stack. */
export const NESTING_LIMIT = 400;

export class Parser {
  token: Token;
  index = 0;
  /** Whether an annotation is being read. */
  ghost = false;
  depth = 0;
  /** An operator that ends the expression being read, as `|` does in `|xs|`. */
  terminator = "";
  readonly diagnostics: Diagnostic[] = [];
  readonly typeAnnotations: JavaAnnotation[] = [];
  private readonly last: Token;
  private previousEnd = 0;

  constructor(
    readonly file: SourceFile,
    private readonly tokens: readonly Token[],
    readonly host: Host,
    /** Whether annotations are in VerCors' dialect. */
    readonly jml = false,
    /** Whether the language is PVL, which is read as one annotation from start to end. */
    readonly pvl = false,
  ) {
    const end = file.text.length;
    this.last = { kind: "end", text: "", start: end, end, ghost: false, literal: undefined };
    this.token = this.peek(0);
  }

  /** Whether an annotation in VeriFast's dialect is being read. */
  get verifast(): boolean {
    return this.ghost && !this.jml;
  }

  /** The token `ahead` places on, real or ghost. */
  peek(ahead: number): Token {
    return this.tokens[this.index + ahead] ?? this.last;
  }

  next(): Token {
    const token = this.token;
    this.previousEnd = token.end;
    this.token = this.tokens[++this.index] ?? this.last;
    return token;
  }

  seek(index: number): void {
    this.index = index;
    this.token = this.peek(0);
    this.previousEnd = this.tokens[index - 1]?.end ?? 0;
  }

  /** The text of the token `ahead` places on; empty if an annotation's edge lies between. */
  text(ahead = 0): string {
    const token = this.tokens[this.index + ahead];
    return token !== undefined && token.ghost === this.ghost ? token.text : "";
  }

  at(text: string): boolean {
    return this.token.text === text && this.token.ghost === this.ghost;
  }

  /** Whether a word of the annotation language is next, in an annotation that is open already or starts here. */
  atGhost(text: string): boolean {
    return this.token.text === text && this.token.ghost;
  }

  atEnd(): boolean {
    return this.token === this.last;
  }

  atName(ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.kind === "identifier" && token.ghost === this.ghost;
  }

  /** Whether nothing stands between the token `ahead` places on and the one before it. */
  touches(ahead: number): boolean {
    return this.peek(ahead - 1).end === this.peek(ahead).start;
  }

  /** Whether the token `ahead` places on is the first of its line. */
  startsLine(ahead = 0): boolean {
    return /[\r\n]/.test(this.file.text.slice(this.peek(ahead - 1).end, this.peek(ahead).start));
  }

  accept(text: string): boolean {
    if (this.token.text !== text || this.token.ghost !== this.ghost) return false;
    this.next();
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.expected(`\`${text}\``);
  }

  /** A `;` that is missing at the end of a line is reported there, and parsing goes on. */
  semicolon(): void {
    if (this.accept(";")) return;
    const endsHere = this.startsLine() || (this.ghost && !this.token.ghost);
    if (!endsHere) throw this.expected("`;`");
    this.report({ file: this.file, start: this.previousEnd - 1, end: this.previousEnd }, "expected `;` after this");
  }

  name(): Name {
    if (this.token.kind !== "identifier" || this.token.ghost !== this.ghost) throw this.expected("a name");
    return this.word();
  }

  /** The next token as a name, whatever its kind. */
  word(): Name {
    const { text, start, end } = this.next();
    return { text, span: { file: this.file, start, end } };
  }

  /** From `start` to the end of the last token read. */
  spanFrom(start: number): Span {
    return { file: this.file, start, end: this.previousEnd };
  }

  tokenSpan(): Span {
    return { file: this.file, start: this.token.start, end: this.token.end };
  }

  /** One or more items. */
  separated<T>(separator: string, item: (p: Parser) => T): T[] {
    const items = [item(this)];
    while (this.accept(separator)) items.push(item(this));
    return items;
  }

  /** `(a, b)`, possibly empty. */
  parenthesizedList<T>(item: (p: Parser) => T): T[] {
    this.expect("(");
    if (this.accept(")")) return [];
    const items = this.separated(",", item);
    if (!this.accept(")")) throw this.expected("`,` or `)`");
    return items;
  }

  /** `{a, b}`, possibly empty, possibly with a last comma. */
  bracedList<T>(item: (p: Parser) => T): T[] {
    this.expect("{");
    const items: T[] = [];
    if (!this.accept(",")) {
      while (!this.at("}")) {
        items.push(this.nested(item));
        if (!this.accept(",")) break;
      }
    }
    this.expect("}");
    return items;
  }

  parenthesized<T>(rule: (p: Parser) => T): T {
    this.expect("(");
    const result = rule(this);
    this.expect(")");
    return result;
  }

  inAnnotation<T>(rule: (p: Parser) => T): T {
    const outer = this.ghost;
    this.ghost = true;
    const result = rule(this);
    this.ghost = outer;
    return result;
  }

  /** Counts one more level of the tree. The caller restores `depth`. */
  descend(): void {
    if (++this.depth > NESTING_LIMIT) {
      throw unsupported(this.tokenSpan(), `nesting more than ${NESTING_LIMIT} levels deep`);
    }
  }

  nested<T>(rule: (p: Parser) => T): T {
    this.descend();
    const result = rule(this);
    this.depth--;
    return result;
  }

  record(diagnostic: Diagnostic): void {
    if (this.diagnostics.at(-1)?.span.start !== diagnostic.span.start) this.diagnostics.push(diagnostic);
  }

  /** An error after which parsing can go on. */
  report(span: Span, message: string): void {
    this.record({ kind: "invalid", code: "syntax", message, span });
  }

  error(message: string, span: Span = this.tokenSpan()): Rejection {
    return invalid(span, "syntax", message);
  }

  expected(what: string): Rejection {
    const { ghost, start, end } = this.token;
    if (this.ghost && !ghost && !this.pvl) {
      const span = { file: this.file, start: this.previousEnd - 1, end: this.previousEnd };
      return this.error(`expected ${what}, found the end of the annotation`, span);
    }
    if (this.atEnd()) return this.error(`expected ${what}, found the end of the file`);
    if (ghost && !this.ghost) return this.error(`an annotation is not allowed here: expected ${what}`);
    return this.error(`expected ${what}, found \`${/.{0,40}/.exec(this.file.text.slice(start, end))?.[0]}\``);
  }
}
