/** Collection literals, ranges and set comprehensions. */

import type { Parser } from "../parser.js";
import type { Expression, TypeName } from "../tree.js";
import { after, binding } from "./binders.js";
import { expressionBefore, jmlExpression } from "./expressions.js";
import type { Binding, CollectionName } from "./tree.js";
import { exactTypeArguments } from "./types.js";
import { wordAt } from "./words.js";

/** The collection at the cursor, if any. */
export function collection(p: Parser): Expression | undefined {
  const word = wordAt(p);
  const start = p.token.start;
  switch (word) {
    case "[":
      return shortForm(p, start, "seq");
    case "{":
      return shortForm(p, start, "set");
    case "b":
      if (p.text(1) !== "{" || !p.touches(1)) return undefined;
      p.next();
      return shortForm(p, start, "bag");
    case "seq":
    case "set":
    case "bag":
    case "map":
    case "tuple":
      return p.text(1) === "<" ? longForm(p, word) : undefined;
    default:
      return undefined;
  }
}

function literal(
  p: Parser,
  start: number,
  name: CollectionName,
  typeArguments: TypeName[],
  elements: Expression[],
): Expression {
  return { kind: "jml", form: "collection", collection: name, typeArguments, elements, span: p.spanFrom(start) };
}

function shortForm(p: Parser, start: number, name: "seq" | "set" | "bag"): Expression {
  const close = p.next().text === "[" ? "]" : "}";
  if (p.at("t") && p.text(1) === ":") {
    p.seek(p.index + 2);
    const element = p.host.type(p);
    p.expect(close);
    return literal(p, start, name, [element], []);
  }
  const from = jmlExpression(p);
  if (name !== "bag" && p.accept("..")) {
    const to = jmlExpression(p);
    p.expect(close);
    return { kind: "jml", form: "range", collection: name, from, to, span: p.spanFrom(start) };
  }
  return literal(p, start, name, [], listFrom(p, from, close));
}

function listFrom(p: Parser, first: Expression, close: string): Expression[] {
  const elements = [first];
  while (p.accept(",")) elements.push(jmlExpression(p));
  p.expect(close);
  return elements;
}

function longForm(p: Parser, name: CollectionName): Expression {
  const start = p.next().start;
  const types = exactTypeArguments(p, name === "map" || name === "tuple" ? 2 : 1);
  p.expect("{");
  if (name !== "tuple" && p.accept("}")) return literal(p, start, name, types, []);
  if (name === "map" || name === "tuple") {
    const pair = (): Expression[] => [expressionBefore(p, "->"), after(p, name === "map" ? "->" : ",")];
    const elements = name === "map" ? p.separated(",", pair).flat() : pair();
    p.expect("}");
    return literal(p, start, name, types, elements);
  }
  const element = expressionBefore(p, name === "set" ? "|" : "");
  const [elementType] = types;
  if (!elementType || name !== "set" || !p.accept("|"))
    return literal(p, start, name, types, listFrom(p, element, "}"));
  const bindings = p.separated(",", selector);
  const condition = after(p, ";");
  p.expect("}");
  return { kind: "jml", form: "comprehension", elementType, element, bindings, condition, span: p.spanFrom(start) };
}

function selector(p: Parser): Binding {
  const bound = binding(p);
  if (!p.accept("<")) return bound;
  return { ...bound, source: after(p, "-"), span: p.spanFrom(bound.span.start) };
}
