/** Recognises VerCors' annotations, so that they are named as unsupported instead of as a heap of syntax errors. */

import { type Diagnostic, Rejection } from "../../source/diagnostic.js";
import type { SourceFile, Span } from "../../source/span.js";
import type { Parser } from "../parser.js";
import type { Token } from "../token.js";

const DIALECT = "VerCors' annotation dialect";
const CLAUSE =
  /^(loop_invariant|context|context_everywhere|given|yields|fold|unfold|resource|pure|ghost|inhale|exhale)$/;

function otherDialect(span: Span, hint: string): Diagnostic {
  const notes = [{ message: hint }, { message: "`holdfast vercors` and `holdfast verify --dialect vercors` read it" }];
  return { kind: "unsupported", code: "unsupported", message: DIALECT, span, notes };
}

export function contractBeforeDeclaration(p: Parser): Rejection {
  const hint = "in VeriFast's dialect, a contract stands between a method's header and its body";
  return new Rejection(otherDialect(p.tokenSpan(), hint));
}

/** If a file that does not parse shows signs of the other dialect, one diagnostic says so in place of all. */
export function blameOtherDialect(
  file: SourceFile,
  tokens: readonly Token[],
  diagnostics: readonly Diagnostic[],
): readonly Diagnostic[] {
  if (diagnostics.every(({ kind }) => kind === "warning")) return diagnostics;
  const named = diagnostics.find(({ message }) => message === DIALECT);
  if (named) return [named];
  const sign = tokens.find((token, index) => token.ghost && isSign(tokens[index - 1], token, tokens[index + 1]));
  if (!sign) return diagnostics;
  return [otherDialect({ file, start: sign.start, end: sign.end }, "VeriFast's dialect does not have this")];
}

function isSign(before: Token | undefined, { text, end }: Token, after: Token | undefined): boolean {
  if (!after?.ghost) return false;
  if (text === "\\") return true;
  if (text === "Perm") return after.text === "(";
  if (after.start === end && (text + after.text === "**" || text + after.text === "==>")) return true;
  const startsClause = !before?.ghost || before.text === ";" || before.text === "@";
  return startsClause && CLAUSE.test(text) && after.kind !== "symbol";
}
