/**
 * Turns `goto` into `break`. A block is cut at its labels, the pieces are put in an order in which every jump goes
 * forwards, and a labelled block ends before each piece.
 */

import { unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { LabelCommand } from "../../syntax/jml/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { allComplete, noteBreak } from "../java/flow.js";
import { checkDistinct } from "../logic/contracts.js";
import { isPvl, type Scope } from "../scope.js";
import type { JumpTarget, Stmt } from "../tree.js";
import { valueOfVariable, withContext } from "./context.js";

interface Piece {
  readonly span: Span;
  readonly target: JumpTarget;
  readonly statements: Stmt[];
  readonly successors: Set<Piece>;
}

export function gotoStatement({ span, label }: LabelCommand, scope: Scope): Stmt {
  const found = scope.jml?.gotos?.find(({ name }) => name === label.text);
  if (!found)
    throw unsupported(span, `a \`goto\` to \`${label.text}\`, which is no label of a block that it may leave`);
  return { kind: "break", span, target: found.take() };
}

function pieceAt(span: Span, label: string | undefined): Piece {
  return { span, target: { label }, statements: [], successors: new Set() };
}

/** Types the statements of one block with `type`. */
export function withGotos(
  written: readonly syntax.Statement[],
  around: Scope,
  type: (statement: syntax.Statement, scope: Scope) => Stmt[],
): Stmt[] {
  const labels = written.flatMap((it) => (it.kind === "jml" && it.form === "label" ? [it] : []));
  const [first] = written;
  if (!first || !isPvl(around) || labels.length === 0) return written.flatMap((it) => type(it, around));
  checkDistinct(labels.map(({ label }) => label));
  const entry = pieceAt(first.span, undefined);
  const pieces = new Map<syntax.Statement, Piece>(labels.map((it) => [it, pieceAt(it.span, it.label.text)]));
  let current = entry;
  let jumps = false;
  const enter = (piece: Piece): JumpTarget => {
    current.successors.add(piece);
    noteBreak(piece.target);
    return piece.target;
  };
  const gotos = [...pieces.values()].map((piece) => ({
    name: piece.target.label ?? "",
    take: (): JumpTarget => {
      jumps = true;
      return enter(piece);
    },
  }));
  const scope = withContext(around, { gotos: [...gotos, ...(around.jml?.gotos ?? [])] });
  const plain: Stmt[] = [];
  const fallInto = (piece: Piece): void => {
    if (allComplete(current.statements))
      current.statements.push({ kind: "break", span: piece.span, target: enter(piece) });
    current = piece;
  };
  for (const next of written) {
    const piece = pieces.get(next);
    if (piece) fallInto(piece);
    const typed = type(next, scope);
    current.statements.push(...typed);
    plain.push(...typed);
  }
  if (!jumps) return plain;
  const exit = pieceAt(current.span, undefined);
  fallInto(exit);
  return nest([...inOrder(entry).filter((piece) => piece !== exit), exit], plain);
}

/** The pieces that can be reached, each before its successors. */
function inOrder(entry: Piece): Piece[] {
  const order: Piece[] = [];
  const visit = (piece: Piece, path: readonly Piece[]): void => {
    if (path.includes(piece)) throw unsupported(piece.span, "a loop that is made with `goto`");
    if (order.includes(piece)) return;
    for (const next of piece.successors) visit(next, [...path, piece]);
    order.unshift(piece);
  };
  visit(entry, []);
  return order;
}

/** The block's own variables are declared first, since they outlive their piece. */
function nest(pieces: readonly Piece[], all: readonly Stmt[]): Stmt[] {
  const declarations = all.filter((it) => it.kind === "declare").map((it) => ({ ...it, value: undefined }));
  const assigning = (statement: Stmt): Stmt[] => {
    if (statement.kind !== "declare") return [statement];
    const { span, variable, value } = statement;
    const target = valueOfVariable(variable, span);
    return value
      ? [{ kind: "expression", span, expression: { kind: "assign", span, type: variable.type, target, value } }]
      : [];
  };
  const nested = pieces.reduce<Stmt[]>((before, { span, target, statements }, index) => {
    const body: Stmt = { kind: "block", span, statements: before, end: span };
    return [
      ...(index === 0 ? [] : [{ kind: "labeled", span, target, body } as const]),
      ...statements.flatMap(assigning),
    ];
  }, []);
  return [...declarations, ...nested];
}
