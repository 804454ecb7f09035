/** Java's expressions, from assignments and lambdas down to prefix operators and casts. */

import { jmlExpression, jmlOperand } from "../jml/expressions.js";
import { assignmentTo, conditional } from "../operators.js";
import type { Parser } from "../parser.js";
import type { Expression } from "../tree.js";
import { assertion, ghostOperand } from "../verifast/assertions.js";
import { atCast, atLambda } from "./lookahead.js";
import { NO_MODIFIERS, variableModifiers } from "./modifiers.js";
import { postfix } from "./primaries.js";
import type { Lambda, LambdaParameter } from "./tree.js";
import { namedType, type } from "./types.js";
import { parameter } from "./variables.js";

export function expression(p: Parser): Expression {
  if (p.jml) return jmlExpression(p);
  p.descend();
  const result = assignmentTo(p, p.ghost ? assertion(p) : conditionalOrLambda(p));
  p.depth--;
  return result;
}

export function conditionalOrLambda(p: Parser): Expression {
  return atLambda(p) ? lambda(p) : conditional(p, conditionalOrLambda);
}

/** Here a `->` never belongs to a lambda. */
export function caseLabel(p: Parser): Expression {
  return conditional(p, caseLabel);
}

function lambda(p: Parser): Lambda {
  const start = p.token.start;
  const parameters = p.at("(") ? p.parenthesizedList(lambdaParameter) : [lambdaParameter(p)];
  p.expect("->");
  const body = p.at("{") ? p.nested(p.host.block) : expression(p);
  return { kind: "lambda", parameters, body, span: p.spanFrom(start) };
}

function lambdaParameter(p: Parser): LambdaParameter {
  if (![",", ")", "->"].includes(p.text(1))) return parameter(p);
  const name = p.name();
  return { modifiers: NO_MODIFIERS, name, span: name.span };
}

export function operand(p: Parser): Expression {
  const ghost = p.token.ghost ? (p.jml ? jmlOperand(p) : ghostOperand(p)) : undefined;
  if (ghost) return ghost;
  const start = p.token.start;
  const operator = p.text();
  switch (operator) {
    case "+":
    case "-":
    case "!":
    case "~":
      p.next();
      return { kind: "unary", operator, operand: p.nested(operand), span: p.spanFrom(start) };
    case "++":
    case "--":
      p.next();
      return { kind: "increment", operator, prefix: true, operand: p.nested(operand), span: p.spanFrom(start) };
    default:
      return operator === "(" && atCast(p) ? cast(p) : postfix(p);
  }
}

function cast(p: Parser): Expression {
  const start = p.next().start;
  const target = type(p);
  const additionalBounds = p.accept("&") ? p.separated("&", namedType) : [];
  p.expect(")");
  const inner = p.nested(target.kind !== "primitive" && atLambda(p) ? lambda : operand);
  return { kind: "cast", type: target, additionalBounds, operand: inner, span: p.spanFrom(start) };
}

export function typeTest(p: Parser, tested: Expression): Expression | undefined {
  if (!p.accept("instanceof")) return undefined;
  const modifiers = variableModifiers(p);
  const target = type(p);
  const binds = (!p.ghost && p.atName()) || modifiers.words.length > 0;
  const binding = binds ? { modifiers, name: p.name() } : undefined;
  if (!binding) p.typeAnnotations.push(...modifiers.annotations);
  return { kind: "instanceof", operand: tested, type: target, binding, span: p.spanFrom(tested.span.start) };
}
