/**
 * Who may call which lemma. Top-level lemmas come first, in order; then lemma methods, in order; then real code. A
 * local lemma or the proof of a lemma pointer may call what the routine around it may, apart from that routine.
 */

import type { Call } from "../../core/statements.js";
import type { LemmaSymbol, MethodSymbol } from "../../resolve/symbols.js";
import type { MethodCall } from "../../resolve/tree.js";
import { invalid, type Rejection } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Routine, Scope } from "../scope.js";

/** A local lemma, or the proof of a lemma pointer, which has no symbol. */
export interface NestedRoutine extends Routine {
  readonly outer: Routine;
}

/** A local lemma is earlier than the code that is lowered after its proof. */
const provedLocals = new WeakSet<LemmaSymbol>();

export function markProved(local: LemmaSymbol): void {
  provedLocals.add(local);
}

function isNested(routine: Routine): routine is NestedRoutine {
  return "outer" in routine;
}

function outermost(routine: Routine): Routine {
  return isNested(routine) ? outermost(routine.outer) : routine;
}

/** The innermost lemma that the routine is, or stands in. */
export function enclosingLemma(routine: Routine): LemmaSymbol | undefined {
  if (routine.symbol?.kind === "lemma") return routine.symbol;
  return isNested(routine) ? enclosingLemma(routine.outer) : undefined;
}

export function isRealCode(routine: Routine): boolean {
  const { symbol } = routine;
  return !isNested(routine) && (!symbol || (symbol.kind === "method" && symbol.form !== "lemma"));
}

/** Code that no lemma pointer can lead to, so that it may make pointers as it likes. */
export function isNonghost(routine: Routine): boolean {
  return isRealCode(routine) || (routine.symbol?.kind === "lemma" && routine.symbol.nonghostCallersOnly);
}

export function checkLemmaCall(routine: Routine, callee: LemmaSymbol, span: Span): Call["recursion"] {
  if (callee.nonghostCallersOnly && !isNonghost(routine)) {
    const rule = "only real code and other such lemmas may call it";
    throw invalid(span, "nonghost-callers-only", `\`${callee.name}\` is \`nonghost_callers_only\`: ${rule}`);
  }
  if (callee === routine.symbol) return recursion(routine, callee, span);
  const { symbol } = outermost(routine);
  const earlier = callee.isLocal ? provedLocals.has(callee) : symbol?.kind !== "lemma" || callee.order < symbol.order;
  if (earlier) return undefined;
  throw refusal(callee, span, "a lemma may use only itself and the lemmas that are complete before it");
}

export function checkLemmaMethodCall({ routine }: Scope, { method, dispatch, span }: MethodCall): Call["recursion"] {
  const top = outermost(routine);
  if (isRealCode(top)) return undefined;
  if (top.symbol?.kind !== "method") throw refusal(method, span, "a lemma outside a class may not call lemma methods");
  if (dispatch === "virtual" && !method.isFinal && !method.owner.isFinal) {
    throw refusal(method, span, "a lemma method may not call one that can be overridden");
  }
  if (method === routine.symbol) return recursion(routine, method, span);
  if (method.order < top.symbol.order) return undefined;
  throw refusal(method, span, "a lemma method may call only itself and the lemma methods declared before it");
}

function refusal(callee: LemmaSymbol | MethodSymbol, span: Span, rule: string): Rejection {
  return invalid(span, "termination", `using \`${callee.name}\` here might not terminate: ${rule}`);
}

function recursion(routine: Routine, callee: LemmaSymbol | MethodSymbol, span: Span): Call["recursion"] {
  const message = `this recursive call of \`${callee.name}\` might not terminate`;
  // The engine follows derivations from the precondition of the outermost routine only.
  return { byDerivation: !isNested(routine), origin: { span, code: "termination", message } };
}
