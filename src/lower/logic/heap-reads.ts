/** The assertions of ghost statements may read the heap, and core assertions may not. This moves the reads out. */

import type { Assertion, ChunkAssertion, Pattern } from "../../core/assertions.js";
import { branch, exact, star } from "../../core/build.js";
import type { Expr, Origin } from "../../core/expressions.js";
import type { Block } from "../../core/statements.js";
import { boundVariables, conjuncts, expressionsIn, expressionsOf, freeVariables, mapArms } from "../../core/walk.js";
import type { GhostStmt } from "../../resolve/tree.js";
import { unsupported } from "../../source/diagnostic.js";
import type { Scope } from "../scope.js";
import { lowerAssertion } from "./assertions.js";

function hasRead(exprs: readonly Expr[]): boolean {
  return exprs.some(({ kind }) => kind === "read");
}

/** Evaluates now, if the expression reads the heap. */
function hoist(scope: Scope, within: Extract<Assertion, { span: unknown }>, expr: Expr): Expr {
  if (!hasRead(expressionsIn(expr))) return expr;
  if (boundVariables(within).some(({ name }) => freeVariables(expr).has(name))) {
    throw unsupported(within.span, "arguments that read the heap through what an earlier argument binds");
  }
  return scope.save("value", expr);
}

function mapValues(pattern: Pattern, map: (value: Expr) => Expr): Pattern {
  if (pattern.kind === "constructor") return { ...pattern, args: pattern.args.map((arg) => mapValues(arg, map)) };
  return pattern.kind === "exact" ? exact(map(pattern.value)) : pattern;
}

export function hoistReads(scope: Scope, chunk: ChunkAssertion): ChunkAssertion {
  const value = (expr: Expr): Expr => hoist(scope, chunk, expr);
  const { predicate, amount, args } = chunk;
  return {
    ...chunk,
    ...(amount?.kind === "exact" && { amount: exact(value(amount.value)) }),
    predicate:
      predicate.kind === "predicate-value" ? { ...predicate, args: predicate.args.map(value) } : value(predicate),
    args: args.map((arg) => mapValues(arg, value)),
  };
}

export function lowerAssertOrLeak(scope: Scope, statement: GhostStmt & { kind: "assert" | "leak" }): void {
  const { kind, span } = statement;
  const origin: Origin =
    kind === "assert"
      ? { span, code: "assertion", message: "this assertion might not hold" }
      : { span, code: "leak", message: "what this statement leaks might not be there" };

  /** `done` has no reads. It is asserted before a read, which may need what it binds. */
  const emit = (done: readonly Assertion[], todo: readonly Assertion[]): void => {
    const position = todo.findIndex((part) => hasRead(expressionsOf(part)));
    const reading = todo[position];
    if (!reading) {
      scope.emit({ kind, assertion: star(...done, ...todo), origin });
      return;
    }
    const before = [...done, ...todo.slice(0, position)];
    if (before.length > 0) scope.emit({ kind: "assert", assertion: star(...before), origin });
    const goOn = (part: Assertion): Block =>
      scope.block(() => emit(before, [...conjuncts(part), ...todo.slice(position + 1)]));
    scope.emit(...withoutReads(scope, reading, goOn, origin));
  };
  emit([], conjuncts(lowerAssertion(scope, statement.assertion)));
}

/** Evaluates the assertion's own reads, and goes on with what is left of it. */
function withoutReads(scope: Scope, assertion: Assertion, goOn: (rest: Assertion) => Block, origin: Origin): Block {
  switch (assertion.kind) {
    case "pure":
      return goOn({ ...assertion, condition: hoist(scope, assertion, assertion.condition) });
    case "chunk":
      return goOn(hoistReads(scope, assertion));
    case "matches": {
      const value = (expr: Expr): Expr => hoist(scope, assertion, expr);
      return goOn({ ...assertion, value: value(assertion.value), pattern: mapValues(assertion.pattern, value) });
    }
    case "star":
      return goOn(assertion);
    case "conditional":
      return [branch(assertion.condition, goOn(assertion.whenTrue), goOn(assertion.whenFalse), assertion.span)];
    case "match":
      return [mapArms(assertion, goOn)];
    case "scaled":
    case "each":
    case "polar":
      throw unsupported(origin.span, "heap reads under a coefficient that covers several chunks");
  }
}
