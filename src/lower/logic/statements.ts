/** Lowers ghost statements. */

import { block } from "../../core/build.js";
import type { LocalSymbol } from "../../resolve/symbols.js";
import type { GhostStmt } from "../../resolve/tree.js";
import { lowerExpr } from "../java/expressions.js";
import { lowerStmt } from "../java/statements.js";
import type { Scope } from "../scope.js";
import { checkDeclaration } from "./checks.js";
import { lowerMerge, lowerOpenOrClose, lowerSplit } from "./chunk-statements.js";
import { copyCaptures, enclose } from "./declared.js";
import { lowerMatch } from "./expressions.js";
import { lowerAssertOrLeak } from "./heap-reads.js";
import { lowerJoin } from "./joins.js";
import { proveLocalLemma } from "./lemma-bodies.js";
import { lowerDuplicate, lowerProducePointer, lowerProofCall } from "./lemma-pointers.js";
import { enclosingLemma } from "./termination.js";

/** Those that do not depend on the host language. */
type LogicStmt = Exclude<GhostStmt, { kind: "ghost" | "initClass" | "produceCallBelowPerm" | "produceLimits" }>;

export function lowerGhostStmt(scope: Scope, statement: LogicStmt): void {
  switch (statement.kind) {
    case "assert":
    case "leak":
      lowerAssertOrLeak(scope, statement);
      break;
    case "open":
    case "close":
      lowerOpenOrClose(scope, statement);
      break;
    case "join":
      lowerJoin(scope, statement);
      break;
    case "splitFraction":
      lowerSplit(scope, statement);
      break;
    case "mergeFractions":
      lowerMerge(scope, statement);
      break;
    case "match":
      lowerSwitch(scope, statement);
      break;
    case "localDeclarations":
      declareLocals(scope, statement.symbols);
      break;
    case "produceLemmaPointer":
      lowerProducePointer(scope, statement);
      break;
    case "duplicateLemmaPointer":
      lowerDuplicate(scope, statement);
      break;
    case "proofCall":
      lowerProofCall(scope, statement);
      break;
    default:
      statement satisfies never;
  }
}

function lowerSwitch(scope: Scope, statement: GhostStmt & { kind: "match" }): void {
  const subject = lowerExpr(scope, statement.subject);
  const match = lowerMatch(scope.context, statement, subject, (body) => scope.block(() => lowerStmt(scope, body)));
  scope.emit(block(scope.breakLabel(statement.target), [match]));
}

/** They may mention each other, so all are introduced before any is looked at. */
function declareLocals(scope: Scope, locals: readonly LocalSymbol[]): void {
  const outer = enclosingLemma(scope.routine);
  for (const local of locals) {
    enclose(local, outer);
    copyCaptures(scope, local);
  }
  for (const local of locals) {
    if (local.kind === "lemma") proveLocalLemma(scope, local);
    else checkDeclaration(scope.context, local);
  }
}
