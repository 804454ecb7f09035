/** What VeriFast's annotations add to the host's expressions: assertions and patterns. */

import { unsupported } from "../../source/diagnostic.js";
import { conditional } from "../operators.js";
import type { Parser } from "../parser.js";
import type { Expression, Name } from "../tree.js";
import type { Forall, Match, MatchCase } from "./tree.js";

/** `&*&` binds loosest, except that the last branch of a conditional extends over it. */
export function assertion(p: Parser): Expression {
  const first = pointsTo(p);
  if (!p.accept("&*&")) return first;
  const conjuncts = [first, ...p.separated("&*&", pointsTo)];
  return { kind: "star", conjuncts, span: p.spanFrom(first.span.start) };
}

function pointsTo(p: Parser): Expression {
  const location = conditional(p, assertion);
  if (!p.accept("|->")) return location;
  return { kind: "points-to", location, value: conditional(p, assertion), span: p.spanFrom(location.span.start) };
}

/** An operand that starts with a ghost token and that the host does not have. Real code may use only `truncating`. */
export function ghostOperand(p: Parser): Expression | undefined {
  const { start, text } = p.token;
  if (text === "truncating") {
    p.next();
    return { kind: "truncating", operand: p.nested(p.host.operand), span: p.spanFrom(start) };
  }
  if (!p.ghost) return undefined;
  switch (text) {
    case "?":
      p.next();
      if (p.accept("_")) return { kind: "anything", span: p.spanFrom(start) };
      return { kind: "binder", name: p.name(), span: p.spanFrom(start) };
    case "_":
      return { kind: "anything", span: p.word().span };
    case "emp":
      return { kind: "emp", span: p.word().span };
    case "[":
      return { kind: "scaled", coefficient: coefficient(p), body: p.nested(pointsTo), span: p.spanFrom(start) };
    case "@":
      p.next();
      return { kind: "predicate-name", name: p.name(), span: p.spanFrom(start) };
    case "ensures":
      p.next();
      return { kind: "inline-ensures", body: p.host.expression(p), span: p.spanFrom(start) };
    case "switch":
      return match(p);
    case "forall_":
      return forall(p);
    case "^":
      p.next();
      return { kind: "widened", operand: p.host.expression(p), span: p.spanFrom(start) };
    case "create_handle":
    case "create_fresh_handle":
      throw unsupported(p.tokenSpan(), `shared boxes (\`${text}\`)`);
    default:
      return undefined;
  }
}

export function coefficient(p: Parser): Expression {
  p.expect("[");
  const amount = p.host.expression(p);
  p.expect("]");
  return amount;
}

/** `[i]` or `[i..j]` after `target`. */
export function indexOrSlice(p: Parser, target: Expression): Expression {
  p.expect("[");
  const from = p.at("..") ? undefined : p.host.expression(p);
  if (from && p.accept("]")) return { kind: "index", target, index: from, span: p.spanFrom(target.span.start) };
  if (!p.accept("..")) throw p.expected("`]`");
  const to = p.at("]") ? undefined : p.host.expression(p);
  p.expect("]");
  return { kind: "slice", target, from, to, span: p.spanFrom(target.span.start) };
}

function forall(p: Parser): Forall {
  const start = p.next().start;
  p.expect("(");
  const type = p.host.type(p);
  const name = p.name();
  p.expect(";");
  const body = p.host.expression(p);
  p.expect(")");
  return { kind: "forall", type, name, body, span: p.spanFrom(start) };
}

function match(p: Parser): Match {
  const start = p.next().start;
  const subject = p.parenthesized(p.host.expression);
  p.expect("{");
  const cases: MatchCase[] = [];
  while (p.at("case")) cases.push(matchCase(p));
  if (p.at("default")) cases.push(matchCase(p));
  p.expect("}");
  return { kind: "match", subject, cases, span: p.spanFrom(start) };
}

function matchCase(p: Parser): MatchCase {
  const { start, text } = p.next();
  const name = text === "case" ? p.name() : undefined;
  const variables = name && p.at("(") ? p.parenthesizedList(variable) : [];
  p.expect(":");
  p.expect("return");
  const body = p.host.expression(p);
  p.semicolon();
  return { name, variables, body, span: p.spanFrom(start) };
}

function variable(p: Parser): Name {
  return p.at("_") ? p.word() : p.name();
}
