/** The types of VerCors' annotations and of PVL, and the value arguments of classes. */

import { unsupported } from "../../source/diagnostic.js";
import { skipTypeArguments } from "../java/lookahead.js";
import { namedType } from "../java/types.js";
import type { Parser } from "../parser.js";
import type { Expression, TypeName } from "../tree.js";
import { expressionBefore } from "./expressions.js";
import type { JmlType } from "./tree.js";
import { wordAt } from "./words.js";

/** How many type arguments the built-in type `name` takes, if there is such a type. */
function arity(name: string): number | undefined {
  if (/^(resource|frac|zfrac|rational|ref|any|nothing|string)$/.test(name)) return 0;
  if (/^(seq|set|bag|option|type)$/.test(name)) return 1;
  return /^(map|tuple|either)$/.test(name) ? 2 : undefined;
}

/** A type that is not one of Java's primitive ones, up to its first `[`. */
export function jmlType(p: Parser): TypeName {
  const name = wordAt(p);
  if (name === "bool") return { kind: "primitive", name: "boolean", span: p.word().span };
  if (p.pvl && (name === "float32" || name === "float64")) {
    return { kind: "primitive", name: name === "float32" ? "float" : "double", span: p.word().span };
  }
  if (name === "process") throw unsupported(p.tokenSpan(), "processes");
  if ((name === "pointer" || name === "vector") && p.text(1) === "<") throw unsupported(p.tokenSpan(), `${name} types`);
  const count = arity(name);
  if (count === undefined) return namedType(p);
  const start = p.next().start;
  const typeArguments = count === 0 ? [] : exactTypeArguments(p, count);
  return { kind: "jml", form: "type", name: name as JmlType["name"], typeArguments, span: p.spanFrom(start) };
}

/** Wraps `element` in an array type for each `[n]` that follows. */
export function withLengths(p: Parser, element: TypeName): TypeName {
  if (!p.accept("[")) return element;
  const length = expressionBefore(p, "");
  p.expect("]");
  return p.nested(() => withLengths(p, { kind: "array", element, length, span: p.spanFrom(element.span.start) }));
}

export function exactTypeArguments(p: Parser, count: number): TypeName[] {
  const found: TypeName[] = [];
  while (found.length < count) {
    p.expect(found.length === 0 ? "<" : ",");
    found.push(p.host.type(p));
  }
  p.expect(">");
  return found;
}

export function atValueArguments(p: Parser): boolean {
  if (!p.jml || !p.atGhost("<")) return false;
  if (!p.ghost) return true;
  if (p.peek(1).kind === "literal" || p.text(1) === "null") return true;
  const end = skipTypeArguments(p, 0);
  for (let at = 1, open = 0; at < end; at++) {
    const text = p.text(at);
    if (text === "this" && open === 0) return true;
    if (text === "<" || text === ">") open += text === "<" ? 1 : -1;
  }
  return false;
}

export function valueArguments(p: Parser): Expression[] {
  p.expect("<");
  const values = p.separated(",", () => expressionBefore(p, ">"));
  p.expect(">");
  return values;
}
