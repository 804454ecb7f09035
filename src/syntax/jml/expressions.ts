/** Whole expressions and prefix operators in VerCors' dialect, for real code, annotations and PVL. */

import { unsupported } from "../../source/diagnostic.js";
import { conditionalOrLambda } from "../java/expressions.js";
import { assignmentTo } from "../operators.js";
import type { Parser } from "../parser.js";
import type { Expression, Statement } from "../tree.js";
import { atOperand, skipBrackets, wordAt } from "./words.js";

export function jmlExpression(p: Parser): Expression {
  return expressionBefore(p, "");
}

/** An expression that the operator `terminator` ends, unless it stands in brackets. */
export function expressionBefore(p: Parser, terminator: string): Expression {
  const outer = p.terminator;
  p.terminator = terminator;
  const result = p.nested(annotated);
  p.terminator = outer;
  return result;
}

function annotated(p: Parser): Expression {
  if (wordAt(p) === "with") return withPrefix(p, annotated);
  const value = conditionalOrLambda(p);
  const result = p.pvl || p.terminator !== "" ? value : assignment(p, value);
  return wordAt(p) === "then" ? thenSuffix(p, result) : result;
}

/** In Java, a `then` that does not follow a primary expression runs after the whole assignment. */
function assignment(p: Parser, target: Expression): Expression {
  const result = assignmentTo(p, target);
  if (result === target || result.kind !== "assign") return result;
  const { value, span } = result;
  if (value.kind !== "jml" || value.form !== "then" || isPrimary(value.operand)) return result;
  return {
    ...value,
    span,
    operand: { ...result, value: value.operand, span: { ...span, end: value.operand.span.end } },
  };
}

export function isPrimary(value: Expression): boolean {
  if (value.kind === "jml") return value.form === "ghost-arguments" && isPrimary(value.call);
  if (value.kind === "call") return value.target === undefined;
  return /^(identifier|parenthesized|this|integer|fractional|boolean|character|string|null)$/.test(value.kind);
}

function ghostCode(p: Parser): Statement {
  p.next();
  return p.inAnnotation(p.host.statement);
}

function withPrefix(p: Parser, rest: (p: Parser) => Expression): Expression {
  const start = p.token.start;
  const statement = ghostCode(p);
  return { kind: "jml", form: "with", statement, operand: p.nested(rest), span: p.spanFrom(start) };
}

export function thenSuffix(p: Parser, operand: Expression): Expression {
  return { kind: "jml", form: "then", operand, statement: ghostCode(p), span: p.spanFrom(operand.span.start) };
}

/** An operand that starts with a prefix that Java does not have. */
export function jmlOperand(p: Parser): Expression | undefined {
  const word = wordAt(p);
  if (word === "with") return withPrefix(p, p.host.operand);
  if (word === "\\replacing") throw unsupported(p.tokenSpan(), "`\\replacing`");
  if (word === "vercorsBipJob") throw unsupported(p.tokenSpan(), "JavaBIP");
  if (!p.ghost) return undefined;
  if (word === "[" && atScale(p)) return scale(p);
  if (word === "\\unfolding" || word === "\\Unfolding" || (word === "unfolding" && p.pvl)) return unfolding(p);
  if (!p.pvl) return undefined;
  if (word === "&" || (word === "*" && atOperand(p, 1))) throw unsupported(p.tokenSpan(), "pointers");
  if (/^(\+|\+\+|--|~)$/.test(word)) throw p.expected("an expression");
  return undefined;
}

/** `[p]` is a sequence unless an operand follows. */
function atScale(p: Parser): boolean {
  const end = skipBrackets(p, 0);
  return end > 0 && atOperand(p, end) && !/^[[{|]$/.test(p.text(end));
}

function scale(p: Parser): Expression {
  const start = p.next().start;
  const amount = jmlExpression(p);
  p.expect("]");
  return { kind: "jml", form: "scale", amount, operand: p.nested(p.host.operand), span: p.spanFrom(start) };
}

function unfolding(p: Parser): Expression {
  const { start, text } = p.next();
  const predicate = p.nested(p.host.operand);
  p.expect(text === "unfolding" ? "in" : "\\in");
  const body = expressionBefore(p, p.terminator);
  return { kind: "jml", form: "unfolding", predicate, body, span: p.spanFrom(start) };
}
