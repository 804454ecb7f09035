/** Parses snippets, and shows trees and diagnostics in a form that a test can compare. */

import { expect } from "vitest";
import { type Span, textOf } from "../../src/source/span.js";
import { type ParsedJava, parseJava } from "../../src/syntax/java/parse.js";
import type { CompilationUnit, Member } from "../../src/syntax/java/tree.js";
import { parsePvl } from "../../src/syntax/pvl/parse.js";
import type { Expression, Statement } from "../../src/syntax/tree.js";

export function parse(text: string): ParsedJava {
  return parseJava({ path: "A.java", text });
}

export function parseJml(text: string): ParsedJava {
  return parseJava({ path: "A.java", text }, "vercors");
}

export function parsePvlText(text: string): ParsedJava {
  return parsePvl({ path: "a.pvl", text });
}

export function problems(text: string): string[] {
  return parse(text).diagnostics.map(({ kind, span, message }) => `${kind} at «${textOf(span)}»: ${message}`);
}

export function inMethod(code: string): string {
  return `class A { void m() {\n${code}\n} }`;
}

export function unit(text: string): CompilationUnit {
  const parsed = parse(text);
  expect(parsed.diagnostics.map(({ message }) => message)).toEqual([]);
  return parsed.unit;
}

export function members(text: string): readonly Member[] {
  const [declaration] = unit(text).declarations;
  if (declaration?.kind !== "class") throw new Error("not a class");
  return declaration.members;
}

export function statements(code: string): readonly Statement[] {
  const [method] = members(inMethod(code));
  if (method?.kind !== "method" || !method.body) throw new Error("not a method");
  return method.body.statements;
}

function returned(code: string): Expression {
  const [first] = statements(code);
  const statement = first?.kind === "ghost" ? first.statement : first;
  if (statement?.kind !== "return" || !statement.value) throw new Error("not a return");
  return statement.value;
}

export function expression(code: string): Expression {
  return returned(`return ${code};`);
}

export function assertion(code: string): Expression {
  return returned(`/*@ return ${code}; @*/`);
}

interface Spanned {
  readonly kind?: string;
  readonly span: Span;
}

/** The nearest nodes below `value` that have a kind. */
export function children(value: object): Spanned[] {
  return Object.values(value).flatMap((child: unknown): Spanned[] => {
    if (typeof child !== "object" || child === null || "file" in child) return [];
    return "kind" in child ? [child as Spanned] : children(child);
  });
}

function labelOf(node: Spanned): unknown {
  if (node.kind !== "jml" || !("form" in node)) return node.kind;
  return "name" in node && typeof node.name === "string" ? node.name : node.form;
}

/** `kind(children)`, with the source text for a node without children. */
export function shape(node: Spanned): string {
  const below = children(node).sort((a, b) => a.span.start - b.span.start);
  if (below.length === 0) return textOf(node.span);
  const label = "operator" in node && node.operator ? node.operator : labelOf(node);
  return `${label}(${below.map(shape).join(", ")})`;
}
