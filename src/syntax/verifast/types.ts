/** The types of function and predicate values, and the parameter lists that predicates share with them. */

import { unsupported } from "../../source/diagnostic.js";
import type { Parser } from "../parser.js";
import type { GhostType, Slot } from "./tree.js";

export function atGhostType(p: Parser, ahead: number): boolean {
  if (!p.verifast) return false;
  const text = p.text(ahead);
  return (text === "fixpoint" || text === "predicate") && p.text(ahead + 1) === "(";
}

export function ghostType(p: Parser): GhostType {
  const { start, text } = p.next();
  if (text === "predicate") {
    const { parameters: slots, inputCount } = inputsAndOutputs(p, slot);
    return { kind: "predicate-type", slots, inputCount, span: p.spanFrom(start) };
  }
  const slots = p.parenthesized(() => p.separated(",", slot));
  if (p.at("requires")) throw unsupported(p.tokenSpan(), "function types with a `requires` clause");
  return { kind: "fixpoint-type", slots, span: p.spanFrom(start) };
}

export function slot(p: Parser): Slot {
  const type = p.host.type(p);
  return { type, name: p.atName() ? p.word() : undefined, span: p.spanFrom(type.span.start) };
}

/** `(a, b)` or `(a; b)`. */
export function inputsAndOutputs<T>(p: Parser, item: (p: Parser) => T): { parameters: T[]; inputCount?: number } {
  p.expect("(");
  const inputs = p.at(";") || p.at(")") ? [] : p.separated(",", item);
  const precise = p.accept(";");
  const outputs = precise && !p.at(")") ? p.separated(",", item) : [];
  p.expect(")");
  return { parameters: [...inputs, ...outputs], inputCount: precise ? inputs.length : undefined };
}
