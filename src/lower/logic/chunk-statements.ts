/** Lowers the ghost statements that rearrange the heap. */

import type * as core from "../../core/assertions.js";
import { and, bind, call, check, consume, exact, lt, op, produce, real, star, variable } from "../../core/build.js";
import type { Expr, Origin } from "../../core/expressions.js";
import { REAL } from "../../core/types.js";
import { conjuncts } from "../../core/walk.js";
import type { Assertion, ChunkAssertion, GhostStmt } from "../../resolve/tree.js";
import { invalid } from "../../source/diagnostic.js";
import { textOf } from "../../source/span.js";
import { lowerExpr } from "../java/expressions.js";
import type { Scope } from "../scope.js";
import { lowerAmount, lowerChunk } from "./assertions.js";
import { hoistReads } from "./heap-reads.js";
import { Patterns } from "./patterns.js";

type Stmt<Kind> = GhostStmt & { readonly kind: Kind };

function nameOf(chunk: ChunkAssertion): string {
  if (chunk.kind === "pointsTo") return textOf(chunk.location.span);
  return chunk.kind === "dynamicPredicate" ? textOf(chunk.callee.span) : chunk.predicate.name;
}

export function lowerOpenOrClose(scope: Scope, statement: Stmt<"open" | "close">): void {
  const { kind, span } = statement;
  const name = nameOf(statement.chunk);
  const patterns = new Patterns(scope);
  const amount = amountOf(scope, statement);
  const written = { ...lowerChunk(scope, statement.chunk, patterns, "definition"), ...(amount && { amount }) };
  const chunk = hoistReads(scope, written);
  const message = kind === "open" ? `there might be no \`${name}\` to open` : `the body of \`${name}\` might not hold`;
  const origin = { span, code: kind, message };
  if (statement.chunk.kind === "pointsTo") {
    // A location is its own body.
    scope.emit({ kind: "assert", assertion: { amount: bind(scope.context.fresh("share", REAL)), ...chunk }, origin });
  } else {
    checkHasBody(scope, chunk, name, statement);
    if (kind === "open") checkNoCoinduction(scope, statement);
    scope.emit({ kind, chunk, origin });
  }
  if (conjuncts(patterns.rest).length > 0) scope.emit(consume(patterns.rest, origin));
}

/** In `open`, `[_]` stands for whatever is held, as does no coefficient. */
function amountOf(scope: Scope, { kind, coefficient }: Stmt<"open" | "close">): core.Amount | undefined {
  if (!coefficient || (kind === "open" && coefficient.kind === "wildcard")) return undefined;
  if (kind === "close" && coefficient.kind !== "value") {
    throw invalid(coefficient.span, "pattern", "the coefficient of `close` must be an expression");
  }
  return lowerAmount(scope, coefficient);
}

function checkHasBody(scope: Scope, chunk: core.ChunkAssertion, name: string, statement: Stmt<"open" | "close">): void {
  const { predicate } = chunk;
  if (predicate.kind === "predicate-value" && scope.context.predicates.get(predicate.name).bodies.length > 0) return;
  throw invalid(statement.span, statement.kind, `cannot ${statement.kind} \`${name}\`: its body is not known here`);
}

function firstChunk(assertion: Assertion): Assertion {
  if (assertion.kind === "star") return firstChunk(assertion.left);
  return assertion.kind === "scaled" ? firstChunk(assertion.body) : assertion;
}

/** Opening the first chunk of its precondition is how a lemma starts an induction, and a copredicate admits none. */
function checkNoCoinduction({ routine }: Scope, { chunk, span }: Stmt<"open" | "close">): void {
  if (chunk.kind !== "predicate" || chunk.predicate.form !== "copredicate" || routine.symbol?.kind !== "lemma") return;
  const requires = routine.symbol.contract()?.requires;
  const first = requires && firstChunk(requires);
  if (first?.kind !== "predicate" || first.predicate !== chunk.predicate) return;
  const message = `a lemma cannot open the copredicate \`${chunk.predicate.name}\` that its precondition starts with`;
  throw invalid(span, "termination", `${message}: there is no induction on a copredicate`);
}

/** Consumes all that is held of a chunk. Gives its amount, and a way to put any amount of it back. */
function takeAll(scope: Scope, assertion: ChunkAssertion, origin: Origin): [Expr, (amount: Expr) => core.Assertion] {
  const share = scope.context.fresh("share", REAL);
  const patterns = new Patterns(scope, "named");
  const written = lowerChunk(scope, assertion, patterns, "assertion");
  const chunk = hoistReads(scope, written);
  scope.emit(consume(star({ ...chunk, amount: bind(share) }, patterns.rest), origin));
  const args = chunk.args.map((arg) => exact(matchedValue(arg)));
  return [variable(share), (amount) => ({ ...chunk, args, amount: exact(amount) })];
}

function matchedValue(pattern: core.Pattern): Expr {
  if (pattern.kind === "any") throw new Error("a wildcard has no name");
  if (pattern.kind === "constructor") return call(pattern.name, pattern.args.map(matchedValue), pattern.typeArgs);
  return pattern.kind === "exact" ? pattern.value : variable(pattern.variable);
}

export function lowerSplit(scope: Scope, { chunk, by, span }: Stmt<"splitFraction">): void {
  const part = by ? scope.save("part", lowerExpr(scope, by)) : real(1, 2);
  if (by) {
    const origin = { span: by.span, code: "fraction", message: "this part might not lie strictly between 0 and 1" };
    scope.emit(check(and(lt(real(0), part), lt(part, real(1))), origin));
  }
  const message = `there might be no \`${nameOf(chunk)}\` to split`;
  const [held, withAmount] = takeAll(scope, chunk, { span, code: "fraction", message });
  const first = op("mul", part, held);
  scope.emit(produce(star(withAmount(first), withAmount(op("sub", held, first)))));
}

/** Producing a precise chunk merges it with those whose inputs are by now known to be equal. */
export function lowerMerge(scope: Scope, { chunk, span }: Stmt<"mergeFractions">): void {
  const name = nameOf(chunk);
  if (!isPrecise(chunk))
    throw invalid(span, "precision", `fractions of \`${name}\` cannot be merged: it is not precise`);
  const message = `there might be no \`${name}\` to merge`;
  const [held, withAmount] = takeAll(scope, chunk, { span, code: "fraction", message });
  scope.emit(produce(withAmount(held)));
}

function isPrecise(chunk: ChunkAssertion): boolean {
  if (chunk.kind === "predicate") return chunk.predicate.inputCount !== undefined;
  if (chunk.kind !== "dynamicPredicate") return true;
  return chunk.callee.type.kind === "predicate" && chunk.callee.type.inputCount !== undefined;
}
