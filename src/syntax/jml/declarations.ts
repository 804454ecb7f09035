/** The declarations that VerCors' annotations and PVL share: predicates, pure functions, axioms and data types. */

import { unsupported } from "../../source/diagnostic.js";
import { modifiers, NO_MODIFIERS } from "../java/modifiers.js";
import type { JavaAnnotation, Method, Modifier, Modifiers } from "../java/tree.js";
import { parameter } from "../java/variables.js";
import type { Parser } from "../parser.js";
import type { Expression, Name } from "../tree.js";
import { after } from "./binders.js";
import { specification } from "./contracts.js";
import { jmlExpression } from "./expressions.js";
import type { Adt, Axiom, Clause, JmlModifierWord, PureFunction, Resource, Specification, Witness } from "./tree.js";
import { wordAt } from "./words.js";

/** What precedes the type or keyword of a declaration. */
export interface Heading {
  readonly start: number;
  readonly specification: Specification;
  readonly modifiers: Modifiers;
}

function atJmlModifier(p: Parser): boolean {
  const word = wordAt(p);
  if (word === "bip_annotation") throw unsupported(p.tokenSpan(), "JavaBIP");
  if (word === "group") return /^(resource|inline|static|private|thread_local)$/.test(wordAt(p, 1));
  return /^(pure|inline|opaque|thread_local)$/.test(word) || (word === "ghost" && !p.pvl);
}

/** Clauses and modifiers, real and ghost, in any order. */
export function heading(p: Parser): Heading {
  const start = p.token.start;
  const clauses: Clause[] = [];
  const words: Modifier[] = [];
  const annotations: JavaAnnotation[] = [];
  for (let before = -1; before !== p.index; ) {
    before = p.index;
    clauses.push(...specification(p));
    const found = p.token.ghost ? p.inAnnotation(ghostModifiers) : modifiers(p);
    annotations.push(...found.annotations);
    for (const modifier of found.words) {
      if (words.every(({ word }) => word !== modifier.word)) words.push(modifier);
      else p.report(modifier.span, `the modifier \`${modifier.word}\` is repeated`);
    }
  }
  return { start, specification: clauses, modifiers: { words, annotations } };
}

function ghostModifiers(p: Parser): Modifiers {
  if (atJmlModifier(p)) {
    const { text, span } = p.word();
    return { words: [{ word: text as JmlModifierWord, span }], annotations: [] };
  }
  if (p.pvl && p.token.kind !== "keyword" && !(p.at("private") && p.text(1) === "resource")) return NO_MODIFIERS;
  const found = modifiers(p);
  // What the Java compiler does not see must not change the meaning of real code. `static` is VerCors' exception.
  const hidden = p.token.ghost ? undefined : found.words.find(({ word }) => word !== "static");
  if (hidden && !p.pvl) p.report(hidden.span, `\`${hidden.word}\` on real code must stand outside the annotation`);
  return found;
}

export function has({ modifiers: { words } }: Heading, modifier: Modifier["word"]): boolean {
  return words.some(({ word }) => word === modifier);
}

export function refuseContract(p: Parser, { specification: [first] }: Heading, what: string): void {
  if (first) p.report(first.span, `${what} cannot have a contract`);
}

function refuseHeading(p: Parser, head: Heading, what: string): void {
  refuseContract(p, head, what);
  const [first] = head.modifiers.words;
  if (first) p.report(first.span, `${what} cannot be \`${first.word}\``);
}

export function atResource(p: Parser): boolean {
  return wordAt(p) === "resource" && p.text(2) === "(";
}

export function resource(p: Parser, head: Heading): Resource {
  refuseContract(p, head, "a predicate");
  p.next();
  const parts = { name: p.name(), parameters: p.parenthesizedList(parameter), body: definition(p) };
  return { kind: "jml", form: "resource", modifiers: head.modifiers, ...parts, span: p.spanFrom(head.start) };
}

export function witness(p: Parser, head: Heading): Witness {
  refuseHeading(p, head, "a witness");
  const predicate = after(p, "witness");
  p.semicolon();
  return { kind: "jml", form: "witness", predicate, span: p.spanFrom(head.start) };
}

function definition(p: Parser): Expression | undefined {
  const body = p.accept("=") ? jmlExpression(p) : undefined;
  p.semicolon();
  return body;
}

function callableName(p: Parser): Name {
  const start = p.token.start;
  const right = p.text(1) === "+" && p.accept("right");
  return p.accept("+") ? { text: right ? "right+" : "+", span: p.spanFrom(start) } : p.name();
}

function signature(p: Parser): Pick<PureFunction, "returnType" | "name" | "typeParameters" | "parameters"> {
  const returnType = p.host.type(p);
  const name = callableName(p);
  return { returnType, name, typeParameters: p.host.typeParameters(p), parameters: p.parenthesizedList(parameter) };
}

/** A pure function, or a method whose type parameters follow its name. */
export function callable(p: Parser, head: Heading): PureFunction | Method {
  const { start, ...before } = head;
  const parts = { ...before, ...signature(p) };
  if (has(head, "pure") && !p.at("{")) {
    return { kind: "jml", form: "function", ...parts, body: definition(p), span: p.spanFrom(start) };
  }
  if (p.at("=")) throw p.error("only a `pure` function is defined with `=`");
  const body = p.accept(";") ? undefined : p.host.block(p);
  return { kind: "method", lemma: false, ...parts, throws: [], body, span: p.spanFrom(start) };
}

/** The declaration at the cursor, if it is one that stands outside classes only. */
export function globalDeclaration(p: Parser, head: Heading): Axiom | Adt | undefined {
  const word = wordAt(p);
  if (word === "model") throw unsupported(p.tokenSpan(), "processes and models");
  if (word === "prover_type" || word === "prover_function") throw unsupported(p.tokenSpan(), `\`${word}\``);
  if (word !== "axiom" && word !== "adt") return undefined;
  refuseHeading(p, head, `an \`${word}\``);
  const start = p.next().start;
  const name = p.name();
  if (word === "adt") return adt(p, start, name);
  const body = after(p, "{");
  p.expect("}");
  return { kind: "jml", form: "axiom", name, body, span: p.spanFrom(start) };
}

function adt(p: Parser, start: number, name: Name): Adt {
  const typeParameters = p.host.typeParameters(p);
  const functions: PureFunction[] = [];
  const axioms: Axiom[] = [];
  p.expect("{");
  while (!p.accept("}")) {
    if (!p.at("axiom") && !p.at("pure")) throw p.expected("`pure`, `axiom` or `}`");
    const { text, span } = p.word();
    if (text === "axiom")
      axioms.push({ kind: "jml", form: text, body: jmlExpression(p), span: p.spanFrom(span.start) });
    else {
      const before = { specification: [], modifiers: { words: [{ word: "pure", span }], annotations: [] } } as const;
      functions.push({ kind: "jml", form: "function", ...before, ...signature(p), span: p.spanFrom(span.start) });
    }
    p.semicolon();
  }
  return { kind: "jml", form: "adt", name, typeParameters, functions, axioms, span: p.spanFrom(start) };
}
