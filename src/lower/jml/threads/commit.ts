/**
 * An object is committed once: by its constructor, or else by its creator. Whichever it is gets the token `uncommitted`.
 * A Java object that no statement commits is committed when its constructor returns.
 */

import { type Assertion, EMPTY } from "../../../core/assertions.js";
import { consume, produce, variable } from "../../../core/build.js";
import type { Expr } from "../../../core/expressions.js";
import type { Block } from "../../../core/statements.js";
import type { Resource } from "../../../resolve/jml/tree.js";
import type { ClassSymbol, MethodSymbol } from "../../../resolve/symbols.js";
import type * as tree from "../../../resolve/tree.js";
import { invalid, type Rejection } from "../../../source/diagnostic.js";
import type { Span } from "../../../source/span.js";
import type { Context } from "../../context.js";
import { classType, superclasses } from "../../java/classes.js";
import { origin, quote } from "../../java/wording.js";
import type { Scope } from "../../scope.js";
import { codeOf, routinesOf, sourceClasses, unlessBroken } from "../graph.js";
import { memoized } from "../memo.js";
import { nodesIn } from "../walk.js";
import { establish, framesOf } from "./monitors.js";
import { type Subject, subject, tokenChunk } from "./tokens.js";

function commitsIn(method: MethodSymbol): tree.Expr[] {
  if (!method.span.file.text.includes("commit")) return [];
  return nodesIn(unlessBroken(() => codeOf(method))).flatMap((node) =>
    node.kind === "jml" && node.form === "commit" ? [node.target] : [],
  );
}

function commitsItself(owner: ClassSymbol): boolean {
  return owner
    .constructors()
    .some((method) =>
      commitsIn(method).some((target) => target.kind === "variable" && target.variable === method.signature().self),
    );
}

const committedByHand = memoized((context: Context) =>
  sourceClasses(context)
    .flatMap(routinesOf)
    .flatMap(commitsIn)
    .flatMap(({ type }) => (type.kind === "class" ? [type.symbol] : [])),
);

export function uncommittedAtBirth(context: Context, owner: ClassSymbol, self: Expr): Assertion {
  return commitsItself(owner) ? tokenChunk(context, "uncommitted", self, owner.span) : EMPTY;
}

export function onConstructed(scope: Scope, owner: ClassSymbol, object: Expr, span: Span): void {
  const { context } = scope;
  if (superclasses(owner).some(commitsItself)) return;
  if (superclasses(owner).some((symbol) => committedByHand(context).includes(symbol)))
    scope.emit(produce(tokenChunk(context, "uncommitted", object, span)));
  else if (owner.jml?.language === "java" && framesOf(classType(owner)).length > 0) {
    scope.emit(...establish(context, subject(scope, object, classType(owner), quote(span)), span));
  }
}

export function commit(context: Context, monitor: Subject, span: Span): Block {
  const twice = origin(span, "commit-twice", `${monitor.shown} might be committed already`);
  return [
    consume(tokenChunk(context, "uncommitted", variable(monitor.name), span), twice),
    ...establish(context, monitor, span),
  ];
}

/** `committed` turns true at some time, so one may rely on it and promise it, but never test it. */
const claimed = new WeakSet<tree.Expr>();

/** Notes where the resource itself, apart from its parts, claims that an object is committed. */
export function noteClaims(resource: Resource): void {
  if (resource.kind === "pure") noteClaimsIn(resource.condition);
  if (resource.kind !== "wand") return;
  const premise = nodesIn(resource.left).find((node) => node.kind === "jml" && node.form === "committed");
  if (premise) throw misplaced(premise.span);
}

export function noteClaimsIn(fact: tree.Expr): void {
  if (fact.kind === "conditional") {
    noteClaimsIn(fact.whenTrue);
    noteClaimsIn(fact.whenFalse);
  }
  // Chains of operators nest to the left without limit.
  let left = fact;
  for (; left.kind === "binary" && ["&&", "||", "==>"].includes(left.operator); left = left.left) {
    noteClaimsIn(left.right);
    if (left.operator === "==>") return;
  }
  if (left.kind === "conditional" && left !== fact) noteClaimsIn(left);
  if (left.kind !== "jml") return;
  if (left.form === "committed") claimed.add(left);
  if (left.form === "quantifier" || left.form === "let" || left.form === "unfolding") noteClaimsIn(left.body);
}

export function requireClaimed(expr: tree.Expr): void {
  if (!claimed.has(expr)) throw misplaced(expr.span);
}

function misplaced(span: Span): Rejection {
  const message = "`committed` changes over time, so an assertion may claim it, but nothing may negate or test it";
  return invalid(span, "committed", message);
}
