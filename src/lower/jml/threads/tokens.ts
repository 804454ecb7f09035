/** The tokens of monitors and threads, and the ban on handing those of one thread to another. */

import type { Assertion, ChunkAssertion } from "../../../core/assertions.js";
import { ANY, assign, chunk, exact, NULL, ne, predicateValue, variable } from "../../../core/build.js";
import type { Expr } from "../../../core/expressions.js";
import { substituteAssertion } from "../../../core/substitute.js";
import { REF, SNAPSHOT } from "../../../core/types.js";
import { freeVariables } from "../../../core/walk.js";
import type { ClassSymbol, Variable } from "../../../resolve/symbols.js";
import type { Type } from "../../../resolve/types.js";
import { invalid } from "../../../source/diagnostic.js";
import type { Span } from "../../../source/span.js";
import type { Context } from "../../context.js";
import { origin } from "../../java/wording.js";
import type { Scope } from "../../scope.js";
import { lowerType } from "../../types.js";
import { reachable } from "../resources/index.js";

export type TokenName = "held" | "uncommitted" | "idle" | "running";

/** Tokens of one name that belong to different classes are different predicates. */
export function tokenPredicate(context: Context, token: TokenName, owner?: ClassSymbol): string {
  return context.predicates.declare(owner ?? "token", `(${token})`, (name) => {
    const target = context.fresh("target", REF);
    return {
      name,
      display: token,
      typeParams: [],
      captures: [],
      params: [target, context.fresh("snapshot", SNAPSHOT)],
      inputs: 1,
      snapshot: true,
      bodies: [],
      invariant: ne(variable(target), NULL),
    };
  });
}

export function tokenChunk(
  context: Context,
  token: TokenName,
  target: Expr,
  span: Span,
  owner?: ClassSymbol,
): ChunkAssertion {
  return chunk(predicateValue(tokenPredicate(context, token, owner)), [exact(target), ANY], span);
}

export function freeVariablesOf(assertion: Assertion, span: Span): Set<string> {
  return freeVariables({ kind: "untouched", label: "", assertion, origin: origin(span, "", "") });
}

/** `place` is a noun phrase for the assertion, which passes from one thread to another. */
export function requirePortable(
  context: Context,
  assertion: Assertion,
  { span, place, thread }: { span: Span; place: string; thread?: Variable },
): Assertion {
  const refuse = (what: string): Error =>
    invalid(span, "thread-bound", `${what} belongs to one thread, so ${place} cannot contain it`);
  if (reachable(context, assertion).some(({ name }) => name.startsWith("(held)"))) throw refuse("`held`");
  if (thread && freeVariablesOf(assertion, span).has(context.variable(thread).name)) throw refuse("`\\current_thread`");
  return assertion;
}

/** An object that a statement acts on, evaluated once. */
export interface Subject {
  readonly name: string;
  readonly type: Type;
  /** For messages. */
  readonly shown: string;
}

export function subject(scope: Scope, value: Expr, type: Type, shown: string): Subject {
  const name = scope.context.freshName("target");
  scope.emit(assign(name, value));
  return { name, type, shown };
}

/** What an assertion of the subject's class, in which `self` is the object, says of the subject. */
export function about(context: Context, { name, type }: Subject, self: Variable, assertion: Assertion): Assertion {
  const parameters = type.kind === "class" ? (type.symbol.jml?.typeParameters ?? []) : [];
  const args = type.kind === "class" ? type.args : [];
  const types = new Map(
    parameters.flatMap((parameter, index) =>
      args[index] ? [[parameter.name, lowerType(context, args[index])] as const] : [],
    ),
  );
  return substituteAssertion({ names: new Map([[context.variable(self).name, name]]), types }, assertion);
}
