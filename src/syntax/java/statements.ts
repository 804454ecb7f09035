/** Java's statements, as real code and as ghost code. */

import { specification } from "../jml/contracts.js";
import { jmlStatement } from "../jml/statements.js";
import type { Parser } from "../parser.js";
import { recoveringList } from "../recovery.js";
import type { Block, Expression, ExpressionStatement, LocalVariables, Loop, Statement } from "../tree.js";
import { loopClauses } from "../verifast/contracts.js";
import { ghostStatement } from "../verifast/statements.js";
import { atClass, classDeclaration } from "./classes.js";
import { expression } from "./expressions.js";
import { atForEachVariable, atVariable } from "./lookahead.js";
import { atAnnotation, modifierAt, modifiers, onlyFinal, variableModifiers } from "./modifiers.js";
import { args, atConstructorCall } from "./primaries.js";
import { switchStatement } from "./switches.js";
import type { Catch, ConstructorCall, Modifiers, Try } from "./tree.js";
import { type, typeArguments } from "./types.js";
import { declarators, parameter } from "./variables.js";

export function block(p: Parser): Block {
  const start = p.token.start;
  p.expect("{");
  const statements = recoveringList(p, blockStatement);
  const closingBrace = p.tokenSpan();
  p.expect("}");
  return { kind: "block", statements, closingBrace, span: p.spanFrom(start) };
}

function atGhostCode(p: Parser): boolean {
  return p.token.ghost && !p.ghost && !(p.token.text === "truncating" && !p.peek(1).ghost);
}

/** A statement or a local declaration. */
export function blockStatement(p: Parser): Statement {
  if (p.jml) return p.nested(jmlStatement);
  if (atGhostCode(p)) {
    const inner = p.inAnnotation(blockStatement);
    return { kind: "ghost", statement: inner, span: inner.span };
  }
  p.descend();
  const result = (p.ghost ? ghostStatement(p) : undefined) ?? javaStatement(p);
  p.depth--;
  return result;
}

export function javaStatement(p: Parser): Statement {
  return keywordStatement(p) ?? otherStatement(p);
}

/**
 * The body of an `if`, a loop or a label. To Java an annotation is a comment, so the body is the first real statement;
 * ghost statements before it share a block with it.
 */
export function statement(p: Parser): Statement {
  const start = p.token.start;
  const statements: Statement[] = [];
  let body = blockStatement(p);
  for (; body.kind === "ghost"; body = blockStatement(p)) statements.push(body);
  if (body.kind === "variables" || body.kind === "local-class" || body.kind === "local-declaration") {
    p.report(body.span, "a declaration is not allowed here; put it in a block");
  }
  if (statements.length === 0) return body;
  const span = p.spanFrom(start);
  return { kind: "block", statements: [...statements, body], closingBrace: { ...span, start: span.end - 1 }, span };
}

/** Reads the `;` and gives the statement its span. */
function finish<T extends object>(p: Parser, start: number, parts: T): T & Pick<Statement, "span"> {
  p.semicolon();
  return { ...parts, span: p.spanFrom(start) };
}

function keywordStatement(p: Parser): Statement | undefined {
  const start = p.token.start;
  const text = p.text();
  switch (text) {
    case "{":
      return block(p);
    case ";":
      return { kind: "empty", span: p.word().span };
    case "if":
      return ifStatement(p);
    case "while":
      return whileLoop(p);
    case "do":
      return doLoop(p);
    case "for":
      return forLoop(p);
    case "switch":
      return switchStatement(p);
    case "try":
      return tryStatement(p);
    case "synchronized":
      p.next();
      return { kind: text, monitor: p.parenthesized(expression), body: block(p), span: p.spanFrom(start) };
    case "return":
      p.next();
      return finish(p, start, { kind: text, value: p.at(";") ? undefined : expression(p) });
    case "yield":
    case "throw":
      if (text === "yield" && !atYield(p)) return undefined;
      p.next();
      return finish(p, start, { kind: text, value: expression(p) });
    case "break":
    case "continue":
      p.next();
      return finish(p, start, { kind: text, label: p.atName() ? p.word() : undefined });
    case "assert": {
      p.next();
      const condition = expression(p);
      return finish(p, start, { kind: text, condition, detail: !p.ghost && p.accept(":") ? expression(p) : undefined });
    }
    default:
      return undefined;
  }
}

/** `yield` may also be the name of a variable. */
function atYield(p: Parser): boolean {
  const { kind, text } = p.peek(1);
  if (text === "++" || text === "--") return p.text(2) !== ";";
  return kind !== "symbol" || ["(", "+", "-", "!", "~"].includes(text);
}

function otherStatement(p: Parser): Statement {
  const start = p.token.start;
  if (p.text(1) === ":" && p.atName()) {
    const label = p.word();
    p.next();
    return { kind: "labeled", label, body: statement(p), span: p.spanFrom(start) };
  }
  if (modifierAt(p) || atAnnotation(p) || atClass(p) || atVariable(p)) {
    const found = modifiers(p);
    if (!atClass(p)) return finish(p, start, variables(p, start, onlyFinal(p, found)));
    return { kind: "local-class", declaration: classDeclaration(p, start, found), span: p.spanFrom(start) };
  }
  if (atConstructorCall(p, 0)) return constructorCall(p, start);
  const value = expression(p);
  return p.accept(".") ? constructorCall(p, start, value) : terminated(p, value);
}

function variables(p: Parser, start: number, found: Modifiers): LocalVariables {
  return { kind: "variables", modifiers: found, declarators: declarators(p, type(p)), span: p.spanFrom(start) };
}

function constructorCall(p: Parser, start: number, outer?: Expression): ConstructorCall {
  const explicit = typeArguments(p);
  const target = !outer && p.accept("this") ? "this" : "super";
  if (target === "super") p.expect("super");
  return finish(p, start, { kind: "constructor-call", target, outer, typeArguments: explicit, args: args(p) } as const);
}

export function expressionStatement(p: Parser): ExpressionStatement {
  return terminated(p, expression(p));
}

function terminated(p: Parser, value: Expression): ExpressionStatement {
  p.semicolon();
  return asStatement(p, value);
}

function asStatement(p: Parser, value: Expression): ExpressionStatement {
  if (!hasEffect(value)) p.report(value.span, "this expression is not a statement");
  return { kind: "expression", expression: value, span: p.spanFrom(value.span.start) };
}

function hasEffect(value: Expression): boolean {
  if (value.kind === "jml") {
    return value.form === "with" || value.form === "then" ? hasEffect(value.operand) : value.form === "ghost-arguments";
  }
  if (value.kind === "truncating") return hasEffect(value.operand);
  const { kind } = value;
  return kind === "call" || kind === "assign" || kind === "increment" || kind === "new" || kind === "apply";
}

function ifStatement(p: Parser): Statement {
  const start = p.next().start;
  const condition = p.parenthesized(expression);
  const whenTrue = statement(p);
  const whenFalse = p.accept("else") ? statement(p) : undefined;
  return { kind: "if", condition, whenTrue, whenFalse, span: p.spanFrom(start) };
}

function loopContract(p: Parser): Pick<Loop, "clauses" | "specification"> {
  return p.jml ? { clauses: [], specification: specification(p) } : { clauses: loopClauses(p) };
}

function whileLoop(p: Parser): Statement {
  const keyword = p.word().span;
  const condition = p.parenthesized(expression);
  const contract = loopContract(p);
  return { kind: "while", keyword, condition, ...contract, body: statement(p), span: p.spanFrom(keyword.start) };
}

function doLoop(p: Parser): Statement {
  const keyword = p.word().span;
  const contract = loopContract(p);
  const body = statement(p);
  p.expect("while");
  const condition = p.parenthesized(expression);
  return finish(p, keyword.start, { kind: "do", keyword, ...contract, body, condition } as const);
}

function atLocalVariable(p: Parser): boolean {
  return p.at("final") || atAnnotation(p) || atVariable(p);
}

function localVariables(p: Parser): LocalVariables {
  return variables(p, p.token.start, variableModifiers(p));
}

function effects(p: Parser): ExpressionStatement[] {
  return p.separated(",", () => asStatement(p, expression(p)));
}

function forLoop(p: Parser): Statement {
  const keyword = p.word().span;
  p.expect("(");
  const declares = atLocalVariable(p);
  if (atForEachVariable(p)) {
    const variable = parameter(p);
    p.expect(":");
    const iterable = expression(p);
    p.expect(")");
    const contract = loopContract(p);
    const body = statement(p);
    return { kind: "for-each", keyword, variable, iterable, ...contract, body, span: p.spanFrom(keyword.start) };
  }
  const initializers = declares ? [localVariables(p)] : p.at(";") ? [] : effects(p);
  p.expect(";");
  const condition = p.at(";") ? undefined : expression(p);
  p.expect(";");
  const updates = p.at(")") ? [] : effects(p);
  p.expect(")");
  const contract = loopContract(p);
  const body = statement(p);
  return { kind: "for", keyword, initializers, condition, updates, ...contract, body, span: p.spanFrom(keyword.start) };
}

function tryStatement(p: Parser): Try {
  const start = p.next().start;
  const resources = p.at("(") ? p.parenthesized(resourceList) : [];
  const body = block(p);
  const catches: Catch[] = [];
  while (p.at("catch")) catches.push(catchClause(p));
  const finalizer = p.accept("finally") ? block(p) : undefined;
  if (resources.length + catches.length === 0 && !finalizer) throw p.expected("`catch` or `finally`");
  return { kind: "try", resources, body, catches, finalizer, span: p.spanFrom(start) };
}

function resourceList(p: Parser): (LocalVariables | Expression)[] {
  const resources: (LocalVariables | Expression)[] = [];
  do resources.push(atLocalVariable(p) ? localVariables(p) : expression(p));
  while (p.accept(";") && !p.at(")"));
  return resources;
}

function catchClause(p: Parser): Catch {
  const start = p.next().start;
  p.expect("(");
  const found = variableModifiers(p);
  const types = p.separated("|", type);
  const name = p.name();
  p.expect(")");
  return { modifiers: found, types, name, body: block(p), span: p.spanFrom(start) };
}
