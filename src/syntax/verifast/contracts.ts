/** The contracts of methods, lemmas and loops. */

import type { Parser } from "../parser.js";
import type { Expression } from "../tree.js";
import type { Contract, FunctionTypeClause, LoopClause } from "./tree.js";

/** `word expression;`. */
export function clause(p: Parser, word: string): Expression {
  p.expect(word);
  const body = p.host.expression(p);
  p.semicolon();
  return body;
}

/** The one `requires` or `ensures` of a contract. */
function soleClause(p: Parser, word: string): Expression {
  const body = clause(p, word);
  if (p.at(word)) throw p.error(`a contract has one \`${word}\` clause; join the assertions with \`&*&\``);
  return body;
}

export function contract(p: Parser): Contract {
  const start = p.token.start;
  const nonghostCallersOnly = p.at("nonghost_callers_only") ? p.word().span : undefined;
  const functionType = p.at(":") ? functionTypeClause(p) : undefined;
  const requires = soleClause(p, "requires");
  const ensures = soleClause(p, "ensures");
  const terminates = p.at("terminates") ? p.word().span : undefined;
  if (terminates) p.semicolon();
  return { nonghostCallersOnly, functionType, requires, ensures, terminates, span: p.spanFrom(start) };
}

function functionTypeClause(p: Parser): FunctionTypeClause {
  const start = p.next().start;
  const name = p.name();
  const typeArguments = p.host.typeArguments(p);
  const args = p.at("(") ? p.parenthesizedList(() => p.name()) : [];
  return { name, typeArguments, args, span: p.spanFrom(start) };
}

/** The contract of a member of a class, if one follows. */
export function methodContract(p: Parser): Contract | undefined {
  const starts = ["requires", "ensures", "terminates", "nonghost_callers_only"].some((word) => p.atGhost(word));
  if (!starts || p.jml) return undefined;
  const found = p.inAnnotation(contract);
  if (found.nonghostCallersOnly && !p.ghost) {
    p.report(found.nonghostCallersOnly, "only a lemma can be `nonghost_callers_only`");
  }
  return found;
}

/** The `ensures` after a type in a `throws` clause. */
export function exceptionalEnsures(p: Parser): Expression | undefined {
  return p.atGhost("ensures") && !p.jml ? p.inAnnotation(() => clause(p, "ensures")) : undefined;
}

export function loopClauses(p: Parser): LoopClause[] {
  return p.inAnnotation((): LoopClause[] => {
    const clauses: LoopClause[] = [];
    if (p.at("invariant")) clauses.push(loopClause(p, "invariant"));
    else if (p.at("requires")) clauses.push(loopClause(p, "requires"), loopClause(p, "ensures"));
    if (p.at("decreases")) clauses.push(loopClause(p, "decreases"));
    if (["invariant", "requires", "ensures", "decreases"].includes(p.text())) {
      throw p.error(
        "a loop has one `invariant`, or one `requires` and one `ensures`, and then at most one `decreases`",
      );
    }
    return clauses;
  });
}

function loopClause(p: Parser, kind: LoopClause["kind"]): LoopClause {
  const start = p.token.start;
  return { kind, body: clause(p, kind), span: p.spanFrom(start) };
}
