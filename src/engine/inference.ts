/** Lets the body of a predicate settle the arguments that a `close` leaves out. */

import type { Assertion, Pattern } from "../core/assertions.js";
import type { Program } from "../core/declarations.js";
import type { Expr, Origin } from "../core/expressions.js";
import type { Variable } from "../core/types.js";
import { expressionsIn, expressionsOf, mapArms } from "../core/walk.js";

type Unknown = ReadonlyMap<string, Variable>;

/**
 * Rewrites a body so that the first mention of each unknown parameter binds it: as an argument of a chunk, or as a side
 * of an equation. A body that uses one before that cannot be closed this way, and becomes `false` from there on.
 */
export function inferArguments(
  program: Program,
  body: Assertion,
  unknown: readonly Variable[],
  origin: Origin,
): Assertion {
  if (unknown.length === 0) return body;
  const stuck: Assertion = { kind: "pure", condition: { kind: "bool", value: false }, span: origin.span };
  return new Inference(program, stuck).rewrite([body], new Map(unknown.map((variable) => [variable.name, variable])));
}

class Inference {
  constructor(
    private readonly program: Program,
    private readonly stuck: Assertion,
  ) {}

  /** The parts after a branch move into its arms, since each arm may leave different parameters unknown. */
  rewrite(parts: readonly Assertion[], unknown: Unknown): Assertion {
    const [first, ...rest] = parts;
    if (!first || unknown.size === 0) return { kind: "star", parts };
    const arm = (body: Assertion): Assertion => this.rewrite([body, ...rest], unknown);
    if (first.kind === "star") return this.rewrite([...first.parts, ...rest], unknown);
    if (first.kind === "match") return mentions(first.subject, unknown) ? this.stuck : mapArms(first, arm);
    if (first.kind === "conditional") {
      if (mentions(first.condition, unknown)) return this.stuck;
      return { ...first, whenTrue: arm(first.whenTrue), whenFalse: arm(first.whenFalse) };
    }
    if (first.kind === "scaled" && first.body.kind === "star") {
      return arm({ kind: "star", parts: first.body.parts.map((body) => ({ ...first, body })) });
    }
    if (first.kind === "pure" && first.condition.kind === "operation" && first.condition.operator === "and") {
      return arm({ kind: "star", parts: first.condition.args.map((condition) => ({ ...first, condition })) });
    }
    const left = new Map(unknown);
    const binding = this.bindFirstMentions(first, left);
    if (expressionsOf(binding).some((expr) => expr.kind === "variable" && left.has(expr.name))) return this.stuck;
    return { kind: "star", parts: [binding, this.rewrite(rest, left)] };
  }

  private bindFirstMentions(assertion: Assertion, unknown: Map<string, Variable>): Assertion {
    const pattern = (given: Pattern): Pattern => {
      if (given.kind === "constructor") return { ...given, args: given.args.map(pattern) };
      return given.kind === "exact" ? this.asPattern(given.value, unknown) : given;
    };
    if (assertion.kind === "chunk") return { ...assertion, args: assertion.args.map(pattern) };
    if (assertion.kind === "scaled") return { ...assertion, body: this.bindFirstMentions(assertion.body, unknown) };
    if (assertion.kind !== "pure" || assertion.condition.kind !== "operation") return assertion;
    const { operator, args } = assertion.condition;
    const value = args.find((side) => !mentions(side, unknown));
    const side = args.find((candidate) => mentions(candidate, unknown));
    if (operator !== "eq" || !value || !side) return assertion;
    return { kind: "matches", value, pattern: this.asPattern(side, unknown), span: assertion.span };
  }

  private asPattern(value: Expr, unknown: Map<string, Variable>): Pattern {
    const variable = value.kind === "variable" ? unknown.get(value.name) : undefined;
    if (variable) {
      unknown.delete(variable.name);
      return { kind: "bind", variable };
    }
    if (
      value.kind !== "call" ||
      !mentions(value, unknown) ||
      this.program.function(value.name).role !== "constructor"
    ) {
      return { kind: "exact", value };
    }
    const { name, typeArgs, args } = value;
    return { kind: "constructor", name, typeArgs, args: args.map((arg) => this.asPattern(arg, unknown)) };
  }
}

function mentions(expr: Expr, unknown: Unknown): boolean {
  return expressionsIn(expr).some((part) => part.kind === "variable" && unknown.has(part.name));
}
