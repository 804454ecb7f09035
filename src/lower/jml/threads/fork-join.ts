/** PVL's `fork` and `join`, which trade `idle` and `running` along with the contract of a `run` block. */

import { type Assertion, EMPTY } from "../../../core/assertions.js";
import { consume, produce, TRUE, variable } from "../../../core/build.js";
import type { Expr } from "../../../core/expressions.js";
import { expressionsOf } from "../../../core/walk.js";
import type { JmlStmt } from "../../../resolve/jml/tree.js";
import type { ClassSymbol, MethodSymbol } from "../../../resolve/symbols.js";
import { invalid, unsupported } from "../../../source/diagnostic.js";
import type { Context } from "../../context.js";
import { origin } from "../../java/wording.js";
import type { Scope } from "../../scope.js";
import { lowerClauses } from "../assertions.js";
import { contractScope } from "../contracts.js";
import { afterFinalsOf } from "../finals.js";
import { nodesIn } from "../walk.js";
import { about, requirePortable, type Subject, tokenChunk } from "./tokens.js";

export function idleAtBirth(context: Context, owner: ClassSymbol, self: Expr): Assertion {
  return owner.jml?.run() ? tokenChunk(context, "idle", self, owner.span) : EMPTY;
}

/** The thread that joins need not be the one that forked, so nothing but `this` may link the two sides. */
export function runContract(context: Context, run: MethodSymbol): Record<"requires" | "ensures", Assertion> {
  const { jml, span } = run;
  if (!jml) throw new Error("a `run` block stands outside PVL");
  const contract = jml.contract();
  if (contract.also.length > 0 || contract.signals.length > 0)
    throw unsupported(span, "`also` or `signals` on a `run` block");
  const share = [...contract.requires, ...contract.ensures].flatMap(nodesIn).find(({ kind }) => kind === "autoValue");
  if (share) throw unsupported(share.span, "`AutoValue` in the contract of a `run` block");
  const side = (clauses: typeof contract.requires): Assertion =>
    requirePortable(context, lowerClauses(contractScope(context, run, "static"), clauses), {
      span,
      place: "the contract of a `run` block",
      thread: run.signature().thread,
    });
  const [requires, ensures] = [side(contract.requires), side(contract.ensures)];
  refuseOld(requires, "the contract of a `run` block");
  refuseOld(ensures, "the contract of a `run` block");
  return { requires, ensures };
}

/** `place` is a noun phrase for an assertion that other threads rely on, in whose past that heap does not lie. */
export function refuseOld(assertion: Assertion, place: string): void {
  for (const part of expressionsOf(assertion)) {
    if (part.kind !== "old" && part.kind !== "untouched") continue;
    throw invalid(
      part.origin.span,
      "thread-bound",
      `other threads do not know the old heap, so ${place} cannot speak of it`,
    );
  }
}

export function lowerForkOrJoin(
  scope: Scope,
  { form, run, span }: JmlStmt & { form: "fork" | "join" },
  thread: Subject,
): void {
  const { context } = scope;
  const { self } = run.signature();
  if (!self) throw new Error("a `run` block has no object");
  const { requires, ensures } = runContract(context, run);
  const token = (name: "idle" | "running"): Assertion => tokenChunk(context, name, variable(thread.name), span);
  const name = thread.shown;
  if (form === "fork") {
    scope.save("fork", afterFinalsOf(scope, run, span, TRUE));
    const unmet = origin(span, "fork-precondition", `the precondition of the \`run\` block of ${name} might not hold`);
    scope.emit(
      consume(token("idle"), origin(span, "fork", `${name} might be running already`)),
      consume(about(context, thread, self, requires), unmet),
      produce(token("running")),
    );
    return;
  }
  scope.emit(
    consume(token("running"), origin(span, "join", `${name} might not be running, or another thread might join it`)),
    produce(token("idle")),
    produce(about(context, thread, self, ensures)),
  );
}
