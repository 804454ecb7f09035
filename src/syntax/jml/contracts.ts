/** The clauses of contracts in VerCors' dialect. */

import { unsupported } from "../../source/diagnostic.js";
import { parameter } from "../java/variables.js";
import type { Parser } from "../parser.js";
import { binding } from "./binders.js";
import { jmlExpression } from "./expressions.js";
import type { AssertionClause, Clause } from "./tree.js";
import { wordAt } from "./words.js";

const CLAUSE =
  /^(requires|ensures|context(_everywhere)?|(loop|lock|kernel)_invariant|given|yields|signals|decreases|modifies|accessible)$/;

export function atClause(p: Parser): boolean {
  return CLAUSE.test(wordAt(p, wordAt(p) === "also" ? 1 : 0));
}

/** The clauses at the cursor, in an annotation that is open already or starts here. */
export function specification(p: Parser): Clause[] {
  const clauses: Clause[] = [];
  while (atClause(p)) clauses.push(p.inAnnotation(clause));
  return clauses;
}

function clause(p: Parser): Clause {
  const { text, span } = p.word();
  if (text === "also") return { kind: text, span };
  if (text === "modifies" || text === "accessible") throw unsupported(span, "processes and models");
  const finish = <const T>(parts: T): T & Pick<Clause, "span"> => {
    p.semicolon();
    return { ...parts, span: p.spanFrom(span.start) };
  };
  if (text === "given" && atPredicateParameter(p)) {
    const group = p.accept("group");
    p.next();
    return finish({ kind: "given-predicate", group, name: p.name(), parameters: p.parenthesizedList(parameter) });
  }
  switch (text) {
    case "given":
    case "yields":
      return finish({ kind: text, ...binding(p) });
    case "signals":
      return finish({ kind: text, ...p.parenthesized(binding), body: jmlExpression(p) });
    case "decreases": {
      const assumed = wordAt(p) === "assume" && p.accept("assume");
      return finish({ kind: text, assumed, measures: assumed || p.at(";") ? [] : p.separated(",", jmlExpression) });
    }
    default:
      return finish({ kind: text as AssertionClause["kind"], body: jmlExpression(p) });
  }
}

function atPredicateParameter(p: Parser): boolean {
  const at = wordAt(p) === "group" ? 1 : 0;
  return wordAt(p, at) === "resource" && p.text(at + 2) === "(";
}
