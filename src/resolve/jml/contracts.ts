/** The clauses of contracts, and which of them suit which place. */

import { invalid } from "../../source/diagnostic.js";
import { textOf } from "../../source/span.js";
import type { Clause, Specification } from "../../syntax/jml/tree.js";
import { mismatch } from "../errors.js";
import { unparenthesized } from "../host.js";
import { infer } from "../java/expressions.js";
import { coreType } from "../java/library.js";
import { isSubtype } from "../java/subtyping.js";
import { classType } from "../java/type-names.js";
import { declare, effectless, nested, newVariable, type Scope } from "../scope.js";
import { hasValue } from "./data.js";
import { instance } from "./instances.js";
import { resource } from "./resources.js";
import type { Conditions, Decreases, Resource, Signals } from "./tree.js";
import { leaves } from "./walk.js";

type Kind = Clause["kind"];

export function checkClauses(written: Specification, place: string, allowed: readonly Kind[]): void {
  const refused = written.find(({ kind }) => !allowed.includes(kind));
  if (!refused) return;
  const word = refused.kind === "given-predicate" ? "given resource" : refused.kind;
  throw invalid(refused.span, "contract", `${place} cannot have a \`${word}\` clause`);
}

/** The bodies of the clauses of these kinds, in written order. */
export function clauses(written: Specification, kinds: readonly Kind[], scope: Scope): Resource[] {
  return written.flatMap((clause) =>
    kinds.includes(clause.kind) && "body" in clause ? [resource(clause.body, scope)] : [],
  );
}

export function conditions(written: Specification, before: Scope, after = before): Conditions {
  return {
    requires: clauses(written, ["requires", "context"], before),
    ensures: clauses(written, ["ensures", "context"], after),
  };
}

/** The conditions of a statement, after the `context_everywhere` clauses around it. */
export function statementConditions(written: Specification, scope: Scope): Conditions {
  const { requires, ensures } = conditions(written, scope);
  const everywhere = scope.jml?.everywhere ?? [];
  return { requires: [...everywhere, ...requires], ensures: [...everywhere, ...ensures] };
}

export function signalsOf(written: Specification, around: Scope): Signals[] {
  return written
    .filter((clause) => clause.kind === "signals")
    .map(({ span, type: name, name: variableName, body }) => {
      const scope = nested(effectless(around));
      const [type, throwable] = [classType(name, scope), coreType("Throwable", span, scope)];
      if (!isSubtype(type, throwable)) throw mismatch(name.span, throwable, type);
      const variable = declare(scope, { variable: newVariable(variableName, type, true, "pattern"), readOnly: true });
      return { span, variable, body: resource(body, scope) };
    });
}

export function decreasesOf(written: Specification, around: Scope): Decreases | undefined {
  const [clause, second] = written.filter((it) => it.kind === "decreases");
  if (second) throw invalid(second.span, "contract", "there is already a `decreases` clause");
  if (!clause) return undefined;
  const scope = effectless(around);
  const measures = clause.measures.map((it) => instance(unparenthesized(it), scope) ?? hasValue(infer(it, scope)));
  return { span: clause.span, assumed: clause.assumed, measures };
}

/** `AutoValue` picks its own amount, which cannot be added to a stated one. */
export function checkAutoValues(resources: readonly Resource[]): void {
  const parts = resources.flatMap(leaves);
  for (const auto of parts.filter((part) => part.kind === "autoValue")) {
    const text = textOf(auto.location.span);
    const stated = parts.find((part) => part.kind === "perm" && textOf(part.location.span) === text);
    if (!stated) continue;
    throw invalid(auto.span, "contract", `\`${text}\` cannot have both an \`AutoValue\` and a stated permission`, [
      { message: "the stated permission", span: stated.span },
    ]);
  }
}
