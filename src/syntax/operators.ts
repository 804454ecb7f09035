/** The precedence climber for the binary, conditional and assignment operators of the C family. */

import type { Span } from "../source/span.js";
import { isRightAssociative, jmlBinary } from "./jml/operators.js";
import { atOperand } from "./jml/words.js";
import type { Parser } from "./parser.js";
import type { ArithmeticOperator, BinaryOperator, Expression } from "./tree.js";

const RELATIONAL = 8;

/** Zero for anything but a binary operator. */
function precedence(operator: string): number {
  switch (operator) {
    case "||":
      return 2;
    case "&&":
      return 3;
    case "|":
      return 4;
    case "^":
      return 5;
    case "&":
      return 6;
    case "==":
    case "!=":
      return 7;
    case "<":
    case "<=":
    case ">":
    case ">=":
      return RELATIONAL;
    case "<<":
    case ">>":
    case ">>>":
      return 9;
    case "+":
    case "-":
      return 10;
    case "*":
    case "/":
    case "%":
      return 11;
    default:
      return 0;
  }
}

/** The same in VerCors' annotations and in PVL. */
function jmlPrecedence(p: Parser, operator: string): number {
  if (p.terminator !== "" && operator.startsWith(p.terminator) && operator !== "||") return 0;
  switch (operator) {
    case "==>":
    case "-*":
      return 1;
    case "**":
      return precedence("&&");
    case "\\in":
    case "\\ispartof":
      return RELATIONAL;
    case "in":
      return p.pvl ? RELATIONAL + 1 : 0;
    case "\\":
      return precedence("*");
    case "^^":
      return 12;
    case "::":
      return 13;
    case "++":
      return atOperand(p, 1) ? 14 : 0;
    default:
      return p.pvl && /^([|^&]|<<|>>+)$/.test(operator) ? 0 : precedence(operator);
  }
}

/** The operator at the cursor, with a run of `>` and `=` tokens glued together. */
function operatorAt(p: Parser): string {
  let operator = p.text();
  if (operator !== ">") return operator;
  while (operator.length < 3 && p.text(operator.length) === ">" && p.touches(operator.length)) operator += ">";
  return p.text(operator.length) === "=" && p.touches(operator.length) ? `${operator}=` : operator;
}

function takeOperator(p: Parser, operator: string): Span {
  const { start, text } = p.next();
  for (let length = text.length; length < operator.length; length++) p.next();
  return p.spanFrom(start);
}

/** Operators of one level are read by a loop, so a long chain needs no stack. */
function binary(p: Parser, lowest: number): Expression {
  const start = p.token.start;
  const depth = p.depth;
  let left = p.host.operand(p);
  for (;;) {
    const operator = operatorAt(p);
    const jml = p.jml && p.ghost;
    const level = jml ? jmlPrecedence(p, operator) : precedence(operator);
    if (level >= lowest) {
      const operatorSpan = takeOperator(p, operator);
      p.descend();
      const right = binary(p, jml && isRightAssociative(operator) ? level : level + 1);
      p.depth--;
      const span = p.spanFrom(start);
      left =
        jml && precedence(operator) === 0
          ? jmlBinary(p, operator, { operatorSpan, left, right, span })
          : { kind: "binary", operator: operator as BinaryOperator, operatorSpan, left, right, span };
      continue;
    }
    const test = level === 0 && lowest <= RELATIONAL ? p.host.typeTest(p, left) : undefined;
    if (!test) break;
    p.descend();
    left = test;
  }
  p.depth = depth;
  return left;
}

/** `lastOperand` reads what follows the `:`, on which the languages differ. */
export function conditional(p: Parser, lastOperand: (p: Parser) => Expression): Expression {
  const start = p.token.start;
  const condition = binary(p, 1);
  if (!p.accept("?")) return condition;
  const whenTrue = p.host.expression(p);
  p.expect(":");
  const whenFalse = p.nested(lastOperand);
  return { kind: "conditional", condition, whenTrue, whenFalse, span: p.spanFrom(start) };
}

/** The assignment to `target`, if an assignment operator follows; else `target`. */
export function assignmentTo(p: Parser, target: Expression): Expression {
  const text = operatorAt(p);
  if (!text.endsWith("=")) return target;
  const operatorSpan = takeOperator(p, text);
  const value = p.host.expression(p);
  const operator = text === "=" ? undefined : (text.slice(0, -1) as ArithmeticOperator);
  return { kind: "assign", operator, operatorSpan, target, value, span: p.spanFrom(target.span.start) };
}
