/** Code that is verified and never runs: what it may call, and the values that it may hand to real code. */

import { and, check, checked } from "../../core/build.js";
import type { Expr, Origin } from "../../core/expressions.js";
import { INT } from "../../core/types.js";
import type { MethodSymbol } from "../../resolve/symbols.js";
import { showType, type Type } from "../../resolve/types.js";
import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { share } from "../java/terms.js";
import { typingOf } from "../java/typing.js";
import { describe, origin, quote } from "../java/wording.js";
import type { Scope } from "../scope.js";
import { casesOf, exceptionsOf, isRootConstructor } from "./contracts.js";
import { codeOf, jmlOf, routinesRunBy } from "./graph.js";
import { isPvl } from "./numbers.js";
import { nodesIn, type TreeNode } from "./walk.js";

/** They could prove anything by not ending, and so could all that they call. */
export function erasedParts(code: object): TreeNode[] {
  return nodesIn(code).filter(
    (node) => node.kind === "ghost" || (node.kind === "jml" && (node.form === "package" || node.form === "barrier")),
  );
}

function overflow(type: Type, span: Span): Origin {
  return origin(span, "overflow", `${quote(span)} might overflow \`${showType(type)}\``);
}

/** An unbounded integer that real code goes on with. */
export function inRealRange(context: Context, value: Expr, type: Type, span: Span): Expr {
  if (typingOf(context, value, type).length === 0) return value;
  return share(context, value, INT, (it) => checked(and(...typingOf(context, it, type)), overflow(type, span), it));
}

/** Real variables and array elements are known to be in range, also where an annotation has given them their value. */
export function checkRealRange(scope: Scope, value: Expr, type: Type, span: Span): void {
  const range = scope.ghost && type.kind === "integral" ? typingOf(scope.context, value, type) : [];
  if (range.length > 0) scope.emit(check(and(...range), overflow(type, span)));
}

/** An annotation may use an ordinary method as a lemma, if leaving the call out changes nothing. */
export function checkErasedCall(scope: Scope, callee: MethodSymbol, args: readonly Expr[], span: Span): void {
  const { context } = scope;
  if (!scope.ghost || jmlOf(callee).isGhost || isPvl(span)) return;
  for (const [index, { type }] of callee.signature().params.entries()) {
    if (args[index]) checkRealRange(scope, args[index], type, span);
  }
  if (!context.semantics.checkGhostCalls) return;
  const throws = casesOf(callee).some((written) => exceptionsOf(context, callee, written).length > 0);
  const call = { kind: "call", span, method: callee };
  const effect = throws ? "throw an exception" : [...routinesRunBy(context, call)].flatMap(effectsOf)[0];
  if (effect) throw invalid(span, "ghost", `an annotation cannot call ${describe(callee)}, which might ${effect}`);
}

function effectsOf(method: MethodSymbol): string[] {
  const { isGhost, isPure } = jmlOf(method);
  if (isGhost || isPure || method.isAbstract || isRootConstructor(method)) return [];
  if (method.isSynchronized) return ["take a lock"];
  if (!method.body()) return ["have effects that its contract does not show"];
  return nodesIn(codeOf(method)).flatMap((node) => {
    if (node.kind === "synchronized") return ["take a lock"];
    return writesRealData(node, method) ? ["write real data"] : [];
  });
}

/** An object that an annotation creates is out of the reach of real code, so its constructor may fill it. */
function writesRealData(node: TreeNode, method: MethodSymbol): boolean {
  if (node.kind !== "assign" && node.kind !== "update") return false;
  const { target: place } = node;
  if (place.kind === "variable" || place.kind === "element") return place.kind === "element";
  const isOwn = place.kind === "field" && place.target.kind === "variable" && place.target.variable.role === "this";
  return !place.field.ghost && !(isOwn && method.form === "constructor");
}
