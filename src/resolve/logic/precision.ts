/**
 * A precise predicate fits an imprecise type, and both are one type to the prover. So a value of the imprecise type can
 * reach the precise one unseen, by way of a type argument, `any` or an inferred argument. A program is safe from that if
 * it relies on a precise type only when all the predicates that it has as values, with such parameters, are that precise.
 */

import { type Diagnostic, unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Namespace } from "../host.js";
import type { Scope } from "../scope.js";
import { isReference, showType, type Type } from "../types.js";
import { prune } from "./inference.js";

interface Use {
  readonly role: "value" | "reliance";
  readonly span: Span;
  readonly type: Extract<Type, { kind: "predicate" }>;
}

const usesInFile = new WeakMap<Namespace, Use[]>();

export function notePredicateType(role: Use["role"], span: Span, written: Type, { namespace }: Scope): void {
  const type = prune(written);
  if (type.kind !== "predicate" || (role === "reliance" && type.inputCount === undefined)) return;
  const uses = usesInFile.get(namespace) ?? [];
  uses.push({ role, span, type });
  usesInFile.set(namespace, uses);
}

function mayCoincide(left: Type, right: Type): boolean {
  const [a, b] = [prune(left), prune(right)];
  if ([a, b].some(({ kind }) => kind === "parameter" || kind === "unknown")) return true;
  if (a.kind === "inductive" && b.kind === "inductive") return a.symbol === b.symbol;
  const isPointer = (type: Type): boolean => isReference(type) || type.kind === "lemmaPointer";
  return a.kind === b.kind || (isPointer(a) && isPointer(b));
}

function clash({ type: wanted }: Use, { type: given }: Use): boolean {
  if (wanted.inputCount === given.inputCount || wanted.params.length !== given.params.length) return false;
  return wanted.params.every((param, index) => mayCoincide(param, given.params[index] ?? param));
}

export function precisionClash(files: readonly Namespace[]): Diagnostic | undefined {
  const uses = files.flatMap((file) => usesInFile.get(file) ?? []);
  for (const reliance of uses.filter(({ role }) => role === "reliance")) {
    const value = uses.find((use) => use.role === "value" && clash(reliance, use));
    if (!value) continue;
    const [given, wanted] = [value, reliance].map(({ type }) => `\`${showType(type)}\``);
    return unsupported(value.span, `a value of type ${given} in a program that relies on the type ${wanted}`)
      .diagnostic;
  }
  return undefined;
}
