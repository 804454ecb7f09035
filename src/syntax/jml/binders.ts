/** The expressions that bind variables: quantifiers, `\let` and `\forperm`. */

import type { Parser } from "../parser.js";
import type { Expression } from "../tree.js";
import { jmlExpression } from "./expressions.js";
import type { Binding, Quantifier } from "./tree.js";

/** The binder that the `(` at the cursor opens, if any. */
export function binder(p: Parser): Expression | undefined {
  const word = p.text(1);
  if (!/^\\(forall\*?|exists|let|forperm)$/.test(word)) return undefined;
  const start = p.next().start;
  p.next();
  if (word === "\\let") {
    const bound = binding(p);
    const value = after(p, "=");
    return { kind: "jml", form: "let", binding: bound, value, body: lastPart(p), span: p.spanFrom(start) };
  }
  if (word === "\\forperm") {
    const bindings = p.separated(",", binding);
    const location = after(p, "\\in");
    return { kind: "jml", form: "forperm", bindings, location, body: lastPart(p), span: p.spanFrom(start) };
  }
  const quantifier = word.slice(1) as Quantifier["quantifier"];
  const bindings = p.separated(",", rangedBinding);
  const first = after(p, ";");
  const parts = p.accept(")") ? { body: first } : { condition: first, body: lastPart(p) };
  return { kind: "jml", form: "quantifier", quantifier, bindings, ...parts, span: p.spanFrom(start) };
}

/** The expression that follows `separator`. */
export function after(p: Parser, separator: string): Expression {
  p.expect(separator);
  return jmlExpression(p);
}

function lastPart(p: Parser): Expression {
  const body = after(p, ";");
  p.expect(")");
  return body;
}

export function binding(p: Parser): Binding {
  const type = p.host.type(p);
  return { type, name: p.name(), span: p.spanFrom(type.span.start) };
}

function rangedBinding(p: Parser): Binding {
  const bound = binding(p);
  if (!p.at("=")) return bound;
  return { ...bound, range: { from: after(p, "="), to: after(p, "..") }, span: p.spanFrom(bound.span.start) };
}
