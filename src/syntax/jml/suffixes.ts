/** What may follow an operand in VerCors' dialect: ghost arguments, slices, updates and the forms of predicates. */

import { atGhostTypeArguments, skipTypeArguments } from "../java/lookahead.js";
import { args } from "../java/primaries.js";
import type { New } from "../java/tree.js";
import type { Parser } from "../parser.js";
import type { Call, Expression, Name } from "../tree.js";
import { expressionBefore, isPrimary, jmlExpression, thenSuffix } from "./expressions.js";
import type { QualifiedPredicate } from "./tree.js";
import { atOperand, wordAt } from "./words.js";

export function jmlSuffix(p: Parser, target: Expression): Expression | undefined {
  const word = wordAt(p);
  if (word === "then") return !p.pvl && isPrimary(target) ? thenSuffix(p, target) : undefined;
  if ((word === "given" || word === "yields") && wordAt(p, 1) === "{") {
    if (target.kind !== "call" && target.kind !== "new") throw p.error(`\`${word}\` must follow a call`);
    return p.inAnnotation(() => ghostArguments(p, target));
  }
  if (!p.ghost) return undefined;
  const start = target.span.start;
  if (word === "[") return subscript(p, target);
  if (word === "@" && target.kind === "identifier") return call(p, start, undefined, target.name);
  if (word === "." && atSpecialCall(p)) {
    p.next();
    return call(p, start, target, p.name());
  }
  if (word !== "?." && (word !== "->" || p.pvl || p.terminator === "->")) return undefined;
  p.next();
  return { kind: "jml", form: "null-safe", call: call(p, start, target, p.name()), span: p.spanFrom(start) };
}

/** Annotations have neither method references nor, where `++` appends, increments. */
export function allowsJavaSuffix(p: Parser): boolean {
  if (!p.ghost || p.at(".")) return true;
  return !p.pvl && (p.at("--") || (p.at("++") && !atOperand(p, 1)));
}

/** `.P@C(` or `.m<T>(`. */
function atSpecialCall(p: Parser): boolean {
  if (p.text(2) !== "<") return p.text(2) === "@";
  const end = skipTypeArguments(p, 2);
  return end > 0 && p.text(end) === "(";
}

function call(p: Parser, start: number, target: Expression | undefined, name: Name): Call | QualifiedPredicate {
  const className = p.accept("@") ? p.name() : undefined;
  const typeArguments = atGhostTypeArguments(p) ? p.host.typeArguments(p) : undefined;
  const plain: Call = { kind: "call", target, name, typeArguments, args: args(p), span: p.spanFrom(start) };
  return className ? { kind: "jml", form: "qualified-predicate", call: plain, className, span: plain.span } : plain;
}

function subscript(p: Parser, target: Expression): Expression {
  const start = target.span.start;
  p.next();
  const index = p.at("..") ? undefined : expressionBefore(p, "->");
  if (index && p.accept("]")) return { kind: "index", target, index, span: p.spanFrom(start) };
  if (index && p.accept("->")) {
    const value = jmlExpression(p);
    p.expect("]");
    return { kind: "jml", form: "update", target, index, value, span: p.spanFrom(start) };
  }
  if (!p.accept("..")) throw p.expected("`]`");
  const to = index && p.at("]") ? undefined : jmlExpression(p);
  p.expect("]");
  return { kind: "jml", form: "slice", target, from: index, to, span: p.spanFrom(start) };
}

function ghostArguments(p: Parser, called: Call | New): Expression {
  const given = mappings(p, "given", (parameter) => ({ parameter, value: jmlExpression(p) }));
  const yields = mappings(p, "yields", (target) => ({ target, parameter: p.name() }));
  return { kind: "jml", form: "ghost-arguments", call: called, given, yields, span: p.spanFrom(called.span.start) };
}

function mappings<T>(p: Parser, word: string, rest: (name: Name) => T): T[] {
  if (p.text(1) !== "{" || !p.accept(word)) return [];
  p.next();
  const found = p.separated(",", () => {
    const name = p.name();
    p.expect("=");
    return rest(name);
  });
  p.expect("}");
  return found;
}
