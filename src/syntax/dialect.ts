/** Tells the dialect of a Java file's annotations from their style, without parsing the file. */

import type { SourceFile, Span } from "../source/span.js";
import type { Dialect } from "./java/tree.js";

export type Detection =
  | { readonly kind: "none" }
  | { readonly kind: "one"; readonly dialect: Dialect; readonly span: Span }
  | { readonly kind: "mix"; readonly verifast: Span; readonly vercors: Span };

/** A `hint` points to VerCors' dialect, but could also be a user's name in VeriFast's. */
type Evidence = Dialect | "hint";

const COMMENT_OR_LITERAL = /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|"""[\s\S]*?"""|"(?:\\.|[^"\\\n])*"|'\\?.'/g;
const SKIPPED = /\/\/.*|\/\*[\s\S]*|"(?:\\.|[^"\\\n])*"|'\\?.'/;
const VERIFAST_SIGN = /&\*&|\|->|^\s*(?:predicate\w*|lemma\w*|fixpoint|inductive|invariant|leak)(?= \w)/;
const VERCORS_SIGN = /==>|\\(?!u[\da-fA-F]{4})[a-zA-Z]+|[∀∃]|\b(?:loop_invariant|lock_invariant|context_everywhere)\b/;
const HINT_SYNTAX = /\*\*(?!\/)|\b(?:Perm|PointsTo|Value)(?=\()|\[\/expect /;
const HINT_WORD =
  /\b(?:context|given|yields|signals|fold|unfold|resource|pure|ghost|inhale|exhale|refute|adt|axiom|decreases(?=;))\b(?![.(])/;
/** Comments and literals match without a group. The groups are, in order: VeriFast's signs, VerCors' signs, hints. */
const SIGN = new RegExp(
  `${SKIPPED.source}|(${VERIFAST_SIGN.source})|(${VERCORS_SIGN.source})|(${HINT_SYNTAX.source}|${HINT_WORD.source})`,
  "g",
);
const CONTRACT = /^\s*(requires|ensures)\b/;

export function detectDialect(file: SourceFile): Detection {
  const found: Partial<Record<Evidence, Span>> = {};
  const note = (evidence: Evidence, start: number, length: number): void => {
    found[evidence] ??= { file, start, end: start + length };
  };
  const { text } = file;
  /** The real code before the comment in hand, as far back as matters. */
  let code = "";
  let end = 0;
  let inRun = false;
  for (const { 0: comment, index } of text.matchAll(COMMENT_OR_LITERAL)) {
    const between = text.slice(end, index).trimEnd();
    end = index + comment.length;
    if (between !== "") {
      code = between.length > 400 ? between : code.slice(-400) + between;
      inRun = false;
    }
    if (comment.startsWith("/*[/expect ")) note("vercors", index, comment.length);
    if (comment[0] !== "/" || comment[2] !== "@") continue;
    const content = comment.slice(3);
    const contract = inRun ? null : CONTRACT.exec(content);
    const word = contract?.[1];
    const placed = contract && placement(code);
    if (placed && word) note(placed, index + 3 + contract[0].length - word.length, word.length);
    inRun = true;
    for (const sign of content.matchAll(SIGN)) {
      const evidence = sign[1] ? "verifast" : sign[2] ? "vercors" : sign[3] ? "hint" : undefined;
      if (!evidence) continue;
      const { length } = sign[0].trimStart();
      note(evidence, index + 3 + sign.index + sign[0].length - length, length);
    }
  }
  const { verifast, vercors, hint } = found;
  if (verifast)
    return vercors ? { kind: "mix", verifast, vercors } : { kind: "one", dialect: "verifast", span: verifast };
  const span = vercors ?? hint;
  return span ? { kind: "one", dialect: "vercors", span } : { kind: "none" };
}

/** What it says that a contract follows `code`. Both dialects put one after a loop's header or a method's `;`. */
function placement(code: string): Dialect | undefined {
  const last = code.at(-1);
  if (last === undefined || last === "{" || last === "}") return "vercors";
  const statement = code.slice(Math.max(code.lastIndexOf("{"), code.lastIndexOf("}")) + 1);
  if (last === ";")
    return statement.slice(statement.lastIndexOf(";", statement.length - 2) + 1).includes("(") ? undefined : "vercors";
  return /\b(for|while|do)\b|@\w+(\([^)]*\))?$/.test(statement) || !statement.includes("(") ? undefined : "verifast";
}
