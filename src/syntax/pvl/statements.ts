/** PVL's statements. */

import { unsupported } from "../../source/diagnostic.js";
import { atVariable, skipType } from "../java/lookahead.js";
import { NO_MODIFIERS } from "../java/modifiers.js";
import { declarators } from "../java/variables.js";
import { after, binding } from "../jml/binders.js";
import { atClause, specification } from "../jml/contracts.js";
import { jmlExpression } from "../jml/expressions.js";
import { command, labelCommand, proofStatement } from "../jml/statements.js";
import type { Iteration, Par, Regions } from "../jml/tree.js";
import { wordAt } from "../jml/words.js";
import type { Parser } from "../parser.js";
import { recoveringList } from "../recovery.js";
import type { Block, Expression, ExpressionStatement, LocalVariables, Name, Statement } from "../tree.js";

export function block(p: Parser): Block {
  const start = p.token.start;
  p.expect("{");
  const statements = recoveringList(p, statement);
  const closingBrace = p.tokenSpan();
  p.expect("}");
  return { kind: "block", statements, closingBrace, span: p.spanFrom(start) };
}

export function statement(p: Parser): Statement {
  p.descend();
  const result = atClause(p) ? loop(p) : (keywordStatement(p) ?? proofStatement(p) ?? terminated(p));
  p.depth--;
  return result;
}

function keywordStatement(p: Parser): Statement | undefined {
  const start = p.token.start;
  const word = wordAt(p);
  switch (word) {
    case "{":
      return block(p);
    case "if": {
      p.next();
      const condition = p.parenthesized(jmlExpression);
      const whenTrue = statement(p);
      const whenFalse = p.accept("else") ? statement(p) : undefined;
      return { kind: word, condition, whenTrue, whenFalse, span: p.spanFrom(start) };
    }
    case "while":
    case "for":
      return loop(p);
    case "return": {
      p.next();
      const value = p.at(";") ? undefined : jmlExpression(p);
      p.semicolon();
      return { kind: word, value, span: p.spanFrom(start) };
    }
    case "lock":
    case "unlock":
    case "wait":
    case "notify":
    case "fork":
    case "join":
      return command(p);
    case "goto":
      return labelCommand(p, word);
    case "par":
    case "parallel":
    case "sequential":
      return region(p);
    case "barrier":
      return barrier(p);
    case "invariant": {
      p.next();
      const parts = { name: p.name(), invariant: p.parenthesized(jmlExpression), body: block(p) };
      return { kind: "jml", form: word, ...parts, span: p.spanFrom(start) };
    }
    case "vec":
      throw unsupported(p.tokenSpan(), "`vec` blocks");
    case "communicate":
    case "channel_invariant":
      throw unsupported(p.tokenSpan(), "choreographies");
    default:
      return undefined;
  }
}

function terminated(p: Parser): Statement {
  const inner = simpleStatement(p);
  p.semicolon();
  return { ...inner, span: p.spanFrom(inner.span.start) };
}

function atDeclaration(p: Parser): boolean {
  const word = wordAt(p);
  if (word === "vector") return p.text(1) === "<";
  return word !== "with" && atVariable(p) && wordAt(p, skipType(p, 0)) !== "then";
}

function simpleStatement(p: Parser): LocalVariables | ExpressionStatement {
  const start = p.token.start;
  if (!atDeclaration(p)) return effect(p);
  const declared = declarators(p, p.host.type(p));
  return { kind: "variables", modifiers: NO_MODIFIERS, declarators: declared, span: p.spanFrom(start) };
}

/** In PVL any expression can be a statement, and assignments and increments can be nothing else. */
function effect(p: Parser): ExpressionStatement {
  const target = jmlExpression(p);
  const start = target.span.start;
  const operatorSpan = p.tokenSpan();
  const operator = p.text();
  let expression: Expression = target;
  if (operator === "=")
    expression = { kind: "assign", operatorSpan, target, value: after(p, "="), span: p.spanFrom(start) };
  else if (operator === "++" || operator === "--") {
    p.next();
    expression = { kind: "increment", operator, prefix: false, operand: target, span: p.spanFrom(start) };
  } else if (operator === ":") throw unsupported(operatorSpan, "choreographies");
  return { kind: "expression", expression, span: expression.span };
}

function loop(p: Parser): Statement {
  const start = p.token.start;
  const contract = specification(p);
  if (!p.at("while") && !p.at("for")) throw p.expected("a loop after this contract");
  const { text, span: keyword } = p.word();
  const rest = (): Pick<Statement, "span"> & { body: Statement } => ({ body: statement(p), span: p.spanFrom(start) });
  const common = { keyword, specification: contract };
  if (text === "while")
    return { kind: text, ...common, clauses: [], condition: p.parenthesized(jmlExpression), ...rest() };
  if (atRange(p))
    return { kind: "jml", form: "ranged-for", ...common, iteration: p.parenthesized(iteration), ...rest() };
  p.expect("(");
  const initializers = p.at(";") ? [] : p.separated(",", simpleStatement);
  p.expect(";");
  const condition = p.at(";") ? undefined : jmlExpression(p);
  p.expect(";");
  const updates = p.at(")") ? [] : p.separated(",", effect);
  p.expect(")");
  return { kind: "for", ...common, clauses: [], initializers, condition, updates, ...rest() };
}

/** Whether the header that opens at the cursor has a `..` outside all other brackets. */
function atRange(p: Parser): boolean {
  let open = 0;
  for (let at = skipType(p, 1); at > 0 && open >= 0 && p.peek(at).ghost; at++) {
    const text = p.text(at);
    if (open === 0 && (text === ".." || text === ";")) return text === "..";
    if (/^[([{]/.test(text)) open++;
    else if (/[)\]}]$/.test(text)) open--;
  }
  return false;
}

function iteration(p: Parser): Iteration {
  const { type, name, span } = binding(p);
  return { type, name, from: after(p, "="), to: after(p, ".."), span: p.spanFrom(span.start) };
}

function region(p: Parser): Par | Regions {
  const start = p.token.start;
  const form = p.text();
  if (form === "parallel" || form === "sequential") {
    p.next();
    p.expect("{");
    const regions: (Par | Regions)[] = [];
    while (!p.accept("}")) regions.push(p.nested(region));
    return { kind: "jml", form, regions, span: p.spanFrom(start) };
  }
  p.expect("par");
  const name = p.atName() && !atClause(p) ? p.word() : undefined;
  const iterations = p.at("(") ? p.parenthesized(() => p.separated(",", iteration)) : [];
  const contract = specification(p);
  return {
    kind: "jml",
    form: "par",
    name,
    iterations,
    specification: contract,
    body: statement(p),
    span: p.spanFrom(start),
  };
}

export function names(p: Parser): Name[] {
  return p.separated(",", () => p.name());
}

function barrier(p: Parser): Statement {
  const start = p.next().start;
  const header = p.parenthesized(() => ({ block: p.name(), invariants: p.accept(";") ? names(p) : [] }));
  // The contract stands either before a body or, alone, between braces.
  const before = p.index;
  const enclosed = p.accept("{") && atClause(p);
  if (!enclosed) p.seek(before);
  const contract = specification(p);
  if (enclosed) p.expect("}");
  const body = enclosed ? undefined : block(p);
  return { kind: "jml", form: "barrier", ...header, specification: contract, body, span: p.spanFrom(start) };
}
