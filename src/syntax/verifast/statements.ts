/** The statements that only ghost code has. */

import { unsupported } from "../../source/diagnostic.js";
import type { Parser } from "../parser.js";
import type { Expression } from "../tree.js";
import { coefficient } from "./assertions.js";
import { clause } from "./contracts.js";
import { atGhostDeclaration, ghostDeclaration } from "./declarations.js";
import type { GhostStatement, LemmaTypeProof, OpenOrClose, ProduceLemmaChunk, SplitFraction } from "./tree.js";

/** Undefined if the statement at the cursor is one of the host's. */
export function ghostStatement(p: Parser): GhostStatement | undefined {
  const start = p.token.start;
  const word = p.text();
  switch (word) {
    case "open":
    case "close":
      return openOrClose(p, word);
    case "leak":
      return { kind: "leak", assertion: clause(p, word), span: p.spanFrom(start) };
    case "invariant":
      return { kind: "join", assertion: clause(p, word), span: p.spanFrom(start) };
    case "merge_fractions":
      return { kind: "merge-fractions", assertion: clause(p, word), span: p.spanFrom(start) };
    case "split_fraction":
      return splitFraction(p);
    case "produce_lemma_function_pointer_chunk":
      return produceLemmaChunk(p);
    case "duplicate_lemma_function_pointer_chunk": {
      p.next();
      const lemmaType = p.parenthesized(p.host.expression);
      p.semicolon();
      return { kind: "duplicate-lemma-chunk", lemmaType, span: p.spanFrom(start) };
    }
    case "create_box":
    case "dispose_box":
    case "consuming_box_predicate":
      throw unsupported(p.tokenSpan(), `shared boxes (\`${word}\`)`);
    case "goto":
      throw unsupported(p.tokenSpan(), "`goto` in ghost code");
    case "requires":
    case "ensures":
    case "decreases":
    case "terminates":
      throw p.error(`\`${word}\` belongs between the header of a method or loop and its body`);
    default:
      if (!atGhostDeclaration(p)) return undefined;
      return { kind: "local-declaration", declaration: ghostDeclaration(p), span: p.spanFrom(start) };
  }
}

function chunk(p: Parser): Expression {
  const found = p.host.expression(p);
  if (found.kind === "call" || found.kind === "apply") return found;
  throw p.error("expected a predicate with its arguments", found.span);
}

function openOrClose(p: Parser, kind: OpenOrClose["kind"]): OpenOrClose {
  const start = p.next().start;
  const amount = p.at("[") ? coefficient(p) : undefined;
  const target = chunk(p);
  p.semicolon();
  return { kind, coefficient: amount, chunk: target, span: p.spanFrom(start) };
}

function splitFraction(p: Parser): SplitFraction {
  const start = p.next().start;
  const target = chunk(p);
  const by = p.accept("by") ? p.host.expression(p) : undefined;
  p.semicolon();
  return { kind: "split-fraction", chunk: target, by, span: p.spanFrom(start) };
}

function produceLemmaChunk(p: Parser): ProduceLemmaChunk {
  const start = p.next().start;
  const lemma = p.at("(") ? p.parenthesized(p.host.expression) : undefined;
  const proof = !lemma || p.accept(":") ? lemmaTypeProof(p) : undefined;
  const body = p.accept(";") ? undefined : p.host.statement(p);
  return { kind: "produce-lemma-chunk", lemma, proof, body, span: p.spanFrom(start) };
}

function lemmaTypeProof(p: Parser): LemmaTypeProof {
  const name = p.name();
  return {
    name,
    typeArguments: p.host.typeArguments(p),
    args: p.parenthesizedList(p.host.expression),
    parameters: p.parenthesizedList(() => p.name()),
    proof: p.host.block(p),
    span: p.spanFrom(name.span.start),
  };
}
