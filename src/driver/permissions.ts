/** Writes the resources of a failure in the notation of a dialect: `[1/2]x.f |-> v`, or `Perm(x.f, 1\\2)`. */

import type { Failure, Resource } from "../engine/results.js";
import type { ProofState } from "./results.js";

export type Notation = "points-to" | "permissions";

export type WrittenFailure = Pick<ProofState, "needed" | "held" | "values" | "amounts">;

export function writeFailure({ needed, held, values }: Failure, notation: Notation): WrittenFailure {
  const write = notation === "points-to" ? asPointsTo : asPermission;
  const written = { needed: typeof needed === "string" ? needed : write(needed), held: held.map(write), values };
  if (notation === "points-to") return written;
  const contents = held.flatMap(({ subject, value }) =>
    value === undefined || value === "_" || value === subject ? [] : [{ name: subject, value }],
  );
  const amounts = typeof needed === "string" ? undefined : compare(needed, held);
  return { ...written, values: [...values, ...contents], ...(amounts && { amounts }) };
}

function asPointsTo({ subject, amount, value }: Resource): string {
  return `${amount === undefined ? "" : `[${amount}]`}${subject}${value === undefined ? "" : ` |-> ${value}`}`;
}

function asPermission(resource: Resource): string {
  const { lost, amount, subject, value, variables, condition } = resource;
  const instance = amount === undefined ? subject : `[${amountOf(resource)}]${subject}`;
  const one = value === undefined ? instance : `Perm(${subject}, ${amountOf(resource)})`;
  const some = condition ? `${condition} ==> ${one}` : one;
  const all = variables ? `(\\forall* ${variables.join(", ")}; ${condition}; ${one})` : some;
  return lost ? `but not ${all}` : all;
}

/** Not for quantified permissions, whose amounts differ from one location to the next. */
function compare(wanted: Resource, held: readonly Resource[]): ProofState["amounts"] {
  const { subject, value, condition } = wanted;
  const same = held.filter((resource) => resource.subject === subject);
  if (condition || held.some((resource) => resource.condition) || same.some(({ lost }) => lost)) return undefined;
  if (same.length === 0 && value === undefined) return undefined;
  return { resource: subject, needed: amountOf(wanted), held: same.map(amountOf).join(" + ") || "none" };
}

/** A division under a conversion is one of integers. Every other is exact. */
function amountOf({ amount }: Resource): string {
  if (amount === undefined || amount === "_") return amount ? "read" : "write";
  return amount.replace(/\(real\) (\([^()]*\))?|\//g, (found, operand = "") => (found === "/" ? "\\" : operand));
}
