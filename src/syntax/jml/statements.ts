/** The statements of VerCors' annotations, and how they mix with Java's. */

import { unsupported } from "../../source/diagnostic.js";
import { blockStatement, javaStatement } from "../java/statements.js";
import type { Parser } from "../parser.js";
import { recoveringList } from "../recovery.js";
import type { Block, Statement } from "../tree.js";
import { after } from "./binders.js";
import { atClause, specification } from "./contracts.js";
import { jmlExpression } from "./expressions.js";
import type { CommandName, LabelCommand, Specification } from "./tree.js";
import { wordAt } from "./words.js";

const COMMAND = /^(assert|assume|refute|inhale|exhale|fold|unfold|open|close|apply|witness|commit)$/;

/** Any statement of a Java file in this dialect. */
export function jmlStatement(p: Parser): Statement {
  const start = p.token.start;
  if (atClause(p)) return withContract(p, start, specification(p), blockStatement(p));
  const word = wordAt(p);
  if (p.ghost) return proofStatement(p) ?? javaStatement(p);
  if (!p.token.ghost || word === "with") return javaStatement(p);
  const first = p.index;
  const statement = word === "frame" || word === "extract" ? proofStatement(p) : p.inAnnotation(proofStatement);
  if (!statement) throw p.error("expected a statement of the annotation language; ghost code starts with `ghost`");
  for (let at = first - p.index; at < 0; at++) if (!p.peek(at).ghost) return statement;
  return { kind: "ghost", statement, span: p.spanFrom(start) };
}

/** Gives `clauses` to the loop that follows them, perhaps after labels. */
function withContract(p: Parser, start: number, clauses: Specification, next: Statement): Statement {
  const span = { ...next.span, start };
  switch (next.kind) {
    case "ghost":
      return { ...next, span, statement: withContract(p, start, clauses, next.statement) };
    case "labeled":
      return { ...next, span, body: withContract(p, start, clauses, next.body) };
    case "while":
    case "do":
    case "for":
    case "for-each":
      return { ...next, span, specification: [...clauses, ...(next.specification ?? [])] };
    default:
      p.report(clauses[0]?.span ?? span, "a contract among statements must be followed by a loop");
      return next;
  }
}

/** The statement at the cursor, if it is one that Java's annotations and PVL share. */
export function proofStatement(p: Parser): Statement | undefined {
  const word = wordAt(p);
  const start = p.token.start;
  if (COMMAND.test(word) || (word === "use" && !/^([=.]|\+\+|--)$/.test(p.text(1)))) return command(p);
  switch (word) {
    case "label":
    case "recv":
      return labelCommand(p, word);
    case "send":
      return send(p);
    case "ghost": {
      p.next();
      if (!p.pvl) return blockStatement(p);
      return { kind: "ghost", statement: p.host.statement(p), span: p.spanFrom(start) };
    }
    case "package":
      p.next();
      return { kind: "jml", form: word, wand: jmlExpression(p), proof: p.host.statement(p), span: p.spanFrom(start) };
    case "atomic": {
      p.next();
      const invariants = p.parenthesized(() => p.separated(",", () => p.name()));
      return { kind: "jml", form: word, invariants, body: p.host.statement(p), span: p.spanFrom(start) };
    }
    case "frame":
      p.next();
      return { kind: "jml", form: word, specification: specification(p), body: enclosed(p), span: p.spanFrom(start) };
    case "extract":
      p.next();
      return { kind: "jml", form: word, body: enclosed(p), span: p.spanFrom(start) };
    case "action":
      throw unsupported(p.tokenSpan(), "processes and models");
    case "transfer":
    case "csl_subject":
    case "spec_ignore":
      throw unsupported(p.tokenSpan(), `\`${word}\``);
    default:
      return undefined;
  }
}

export function command(p: Parser): Statement {
  const { start, text } = p.next();
  const operand = jmlExpression(p);
  p.semicolon();
  return { kind: "jml", form: "command", name: text as CommandName, operand, span: p.spanFrom(start) };
}

export function labelCommand(p: Parser, form: LabelCommand["form"]): Statement {
  const start = p.next().start;
  const label = p.name();
  p.semicolon();
  return { kind: "jml", form, label, span: p.spanFrom(start) };
}

function send(p: Parser): Statement {
  const start = p.next().start;
  const label = p.name();
  p.expect(",");
  const distance = p.token.literal;
  if (distance?.kind !== "integer") throw p.expected("a number of iterations");
  p.next();
  const resource = after(p, ":");
  p.semicolon();
  return { kind: "jml", form: "send", label, distance: distance.value, resource, span: p.spanFrom(start) };
}

/** The body of `frame` or `extract`. Its braces may stand in annotations, with real code between them. */
function enclosed(p: Parser): Statement {
  if (p.pvl) return p.host.statement(p);
  return p.ghost || !p.atGhost("{") ? blockStatement(p) : straddlingBlock(p);
}

function straddlingBlock(p: Parser): Block {
  const start = p.next().start;
  const statements = recoveringList(p, blockStatement, () => p.atGhost("}"));
  const closingBrace = p.tokenSpan();
  p.inAnnotation(() => p.expect("}"));
  return { kind: "block", statements, closingBrace, span: p.spanFrom(start) };
}
