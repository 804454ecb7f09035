/** Parses a `.pvl` file into the tree of a Java file. */

import { unsupported } from "../../source/diagnostic.js";
import type { SourceFile } from "../../source/span.js";
import { skipType } from "../java/lookahead.js";
import { JAVA, type ParsedJava } from "../java/parse.js";
import type { ClassDeclaration, CompilationUnit, EnumConstant, Fields, Member } from "../java/tree.js";
import { parameter } from "../java/variables.js";
import {
  atResource,
  callable,
  globalDeclaration,
  type Heading,
  has,
  heading,
  refuseContract,
  resource,
  witness,
} from "../jml/declarations.js";
import { wordAt } from "../jml/words.js";
import { Parser } from "../parser.js";
import { recovering, recoveringList } from "../recovery.js";
import type { Block, Name } from "../tree.js";
import { lexPvl } from "./lexer.js";
import { block, names, statement } from "./statements.js";

type Declaration = CompilationUnit["declarations"][number];

export function parsePvl(file: SourceFile): ParsedJava {
  const { tokens, marks, diagnostics, expectedErrors } = lexPvl(file);
  const p = new Parser(file, tokens, { ...JAVA, typeTest: () => undefined, statement, block }, true, true);
  p.ghost = true;
  const declarations: Declaration[] = [];
  while (!p.atEnd()) {
    const found = recovering(p, declaration);
    if (found) declarations.push(found);
  }
  const span = { file, start: 0, end: file.text.length };
  return {
    unit: { language: "pvl", dialect: "vercors", imports: [], declarations, typeAnnotations: [], span },
    diagnostics: [...diagnostics, ...p.diagnostics].sort((a, b) => a.span.start - b.span.start),
    marks,
    expectedErrors,
  };
}

function declaration(p: Parser): Declaration {
  const head = heading(p);
  const word = wordAt(p);
  if (word === "class" || word === "enum") return classDeclaration(p, head, word);
  if (word === "choreography") throw unsupported(p.tokenSpan(), "choreographies");
  if (word === "vesuv_entry") throw unsupported(p.tokenSpan(), "`vesuv_entry`");
  return globalDeclaration(p, head) ?? (atResource(p) && !has(head, "pure") ? resource(p, head) : callable(p, head));
}

function classDeclaration(p: Parser, head: Heading, form: "class" | "enum"): ClassDeclaration {
  const { start, ...before } = head;
  if (form === "enum") refuseContract(p, head, "an enum");
  refuseModifiers(p, head);
  p.next();
  const name = p.name();
  const typeParameters = form === "class" ? p.host.typeParameters(p) : [];
  const constants = form === "enum" ? p.bracedList(enumConstant) : [];
  if (form === "enum" && constants.length === 0) p.report(name.span, "an enum of PVL needs at least one constant");
  const members = form === "class" ? classBody(p, name) : [];
  const absent = { interfaces: [], permits: [], components: [] };
  return {
    kind: "class",
    form,
    ...before,
    name,
    typeParameters,
    ...absent,
    constants,
    members,
    span: p.spanFrom(start),
  };
}

function refuseModifiers(p: Parser, head: Heading): void {
  const [first] = head.modifiers.words;
  if (first) p.report(first.span, `\`${first.word}\` is not allowed here`);
}

function enumConstant(p: Parser): EnumConstant {
  const name = p.name();
  return { annotations: [], name, args: [], span: name.span };
}

function classBody(p: Parser, owner: Name): Member[] {
  p.expect("{");
  const members = recoveringList(p, () => member(p, owner));
  p.expect("}");
  return members;
}

function member(p: Parser, owner: Name): Member {
  const head = heading(p);
  const { start, specification, modifiers } = head;
  const word = wordAt(p);
  if (word === "constructor" || word === "run") {
    refuseModifiers(p, head);
    const keyword = p.word().span;
    if (word === "run")
      return { kind: "jml", form: word, keyword, specification, body: body(p), span: p.spanFrom(start) };
    const name = { text: owner.text, span: keyword };
    const signature = {
      typeParameters: p.host.typeParameters(p),
      parameters: p.parenthesizedList(parameter),
      throws: [],
    };
    return {
      kind: word,
      compact: false,
      specification,
      modifiers,
      name,
      ...signature,
      body: body(p),
      span: p.spanFrom(start),
    };
  }
  if (word === "witness") return witness(p, head);
  if (atResource(p) && !has(head, "pure")) return resource(p, head);
  const afterName = p.text(skipType(p, 0) + 1);
  return afterName === ";" || afterName === "," || afterName === "=" ? fields(p, head) : callable(p, head);
}

function body(p: Parser): Block | undefined {
  return p.accept(";") ? undefined : block(p);
}

function fields(p: Parser, head: Heading): Fields {
  refuseContract(p, head, "a field");
  const other = head.modifiers.words.find(({ word }) => word !== "final");
  if (other) p.report(other.span, `a field of PVL cannot be \`${other.word}\``);
  const type = p.host.type(p);
  const declarators = names(p).map((name) => ({ name, type, span: name.span }));
  p.semicolon();
  return { kind: "fields", ghost: false, modifiers: head.modifiers, declarators, span: p.spanFrom(head.start) };
}
