/** Restates a failure in the notation of VerCors' dialect: `Perm(x.f, 1\2)` for `[1/2]x.f |-> v`. */

import { partsOf } from "../engine/display.js";
import type { Share } from "../engine/results.js";
import type { Finding } from "./findings.js";
import type { ProofState } from "./results.js";

export function withPermissions(finding: Finding): Finding {
  const { failure } = finding;
  if (!failure) return finding;
  const held = failure.held.map(partsOf);
  const wanted = partsOf(failure.needed);
  const lacksShare = failure.reason === "missing" || wanted.value !== undefined;
  const amounts = lacksShare ? compare(wanted, held) : undefined;
  const contents = held.flatMap(({ resource, value }) =>
    value === undefined || value === "_" || value === resource ? [] : [{ name: resource, value }],
  );
  return {
    ...finding,
    failure: {
      ...failure,
      needed: lacksShare ? writtenAsNeeded(wanted) : failure.needed,
      held: held.map(written),
      values: [...failure.values, ...contents],
      ...(amounts && { amounts }),
    },
  };
}

/** Not for quantified permissions, whose amounts differ from one location to the next. */
function compare(wanted: Share, held: readonly Share[]): ProofState["amounts"] {
  const { resource, value, condition } = wanted;
  const same = held.filter((share) => share.resource === resource);
  if (condition || held.some((share) => share.condition) || same.some(({ lost }) => lost)) return undefined;
  if (same.length === 0 && value === undefined) return undefined;
  return { resource, needed: amountOf(wanted), held: same.map(amountOf).join(" + ") || "none" };
}

function written(share: Share): string {
  const { lost, amount, resource, value, variables, condition } = share;
  const instance = amount === undefined ? resource : `[${amountOf(share)}]${resource}`;
  const one = value === undefined ? instance : `Perm(${resource}, ${amountOf(share)})`;
  const all = variables
    ? `(\\forall* ${variables}; ${condition}; ${one})`
    : condition
      ? `${condition} ==> ${one}`
      : one;
  return lost ? `but not ${all}` : all;
}

/** A division under a conversion is one of integers. Every other is exact. */
function amountOf({ amount }: Share): string {
  if (amount === undefined || amount === "_") return amount ? "read" : "write";
  return amount.replace(/\(real\) (\([^()]*\))?|\//g, (found, operand = "") => (found === "/" ? "\\" : operand));
}

/** Of a quantified permission, the engine shows one arbitrary member, such as `a[i@2]` for the variable `i`. */
function writtenAsNeeded(share: Share): string {
  if (!share.condition) return written(share);
  const [, index, object] = /\[([\w@]+)\]$|^([\w@]+)\.\w+$/.exec(share.resource) ?? [];
  const member = index ?? object ?? "…";
  const text = written({ ...share, variables: member });
  return text.replace(/\w+@\d+/g, (name) => (name === member ? name.replace(/@.*/, "") : name));
}
