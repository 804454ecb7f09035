/** Java's switch statements and switch expressions. */

import { unsupported } from "../../source/diagnostic.js";
import type { Parser } from "../parser.js";
import { recoveringList } from "../recovery.js";
import type { Expression, Statement, Switch, SwitchCase } from "../tree.js";
import { caseLabel, expression } from "./expressions.js";
import { atVariable } from "./lookahead.js";
import { blockStatement, expressionStatement, statement } from "./statements.js";
import type { SwitchExpression } from "./tree.js";

export function switchStatement(p: Parser): Switch {
  const start = p.next().start;
  const subject = p.parenthesized(expression);
  return { kind: "switch", subject, cases: cases(p, expressionStatement), span: p.spanFrom(start) };
}

export function switchExpression(p: Parser): SwitchExpression {
  const start = p.next().start;
  const subject = p.parenthesized(expression);
  return { kind: "switch-expression", subject, cases: cases(p, implicitYield), span: p.spanFrom(start) };
}

function implicitYield(p: Parser): Statement {
  const value = expression(p);
  p.semicolon();
  return { kind: "yield", value, span: p.spanFrom(value.span.start) };
}

/** `rule` reads the `e;` of `case a -> e;`. */
function cases(p: Parser, rule: (p: Parser) => Statement): SwitchCase[] {
  p.expect("{");
  const found: SwitchCase[] = [];
  p.descend();
  while (!p.accept("}")) found.push(switchCase(p, rule));
  p.depth--;
  const mixed = found.find(({ arrow }) => arrow !== found[0]?.arrow);
  if (mixed) p.report(mixed.span, "a switch cannot mix cases with `:` and cases with `->`");
  const secondDefault = found.filter(({ labels }) => labels.length === 0)[1];
  if (secondDefault) p.report(secondDefault.span, "this switch already has a `default`");
  return found;
}

function atCase(p: Parser): boolean {
  return p.at("case") || p.at("default");
}

function switchCase(p: Parser, rule: (p: Parser) => Statement): SwitchCase {
  if (!atCase(p)) throw p.expected("`case`, `default` or `}`");
  const { start, text } = p.next();
  const labels = text === "case" ? p.separated(",", label) : [];
  if (p.accept("->")) {
    const body = p.at("{") || p.at("throw") ? statement(p) : rule(p);
    return { labels, arrow: true, body: [body], span: p.spanFrom(start) };
  }
  p.expect(":");
  return { labels, arrow: false, body: recoveringList(p, blockStatement, atCase), span: p.spanFrom(start) };
}

function label(p: Parser): Expression {
  if (!p.ghost && atVariable(p)) throw unsupported(p.tokenSpan(), "patterns in `case` labels");
  return caseLabel(p);
}
