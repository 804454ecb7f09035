/** The user's own text, for messages and for the names of temporaries. */

import type { Origin } from "../../core/expressions.js";
import type { ClassSymbol, MethodSymbol } from "../../resolve/symbols.js";
import { type Span, textOf } from "../../source/span.js";

const LONGEST = 48;

/** On one line, shortened if need be, and without the `#` that ends the visible part of a name. */
export function excerpt(span: Span): string {
  const text = textOf(span).replace(/\s+/g, " ").replaceAll("#", "♯");
  return text.length <= LONGEST ? text : `${text.slice(0, LONGEST - 1)}…`;
}

export function quote(span: Span): string {
  return `\`${excerpt(span)}\``;
}

export function origin(span: Span, code: string, message: string): Origin {
  return { span, code, message };
}

/** With the enclosing classes, and without the package. */
export function className(symbol: ClassSymbol): string {
  return symbol.outer ? `${className(symbol.outer)}.${symbol.name}` : symbol.name;
}

export function methodName(method: MethodSymbol): string {
  return method.owner.jml?.isTopLevel ? method.name : `${className(method.owner)}.${method.name}`;
}

/** A noun phrase for the method. */
export function describe(method: MethodSymbol): string {
  return method.form === "constructor" ? `the constructor \`${method.name}\`` : `\`${methodName(method)}\``;
}
