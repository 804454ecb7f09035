/** A team is the threads of one parallel block, or the iterations of one loop. This file adds up what its members claim. */

import { type Assertion, type ChunkAssertion, EMPTY, type QuantifiedAssertion } from "../../../core/assertions.js";
import {
  and,
  bind,
  exact,
  forall,
  implies,
  le,
  letIn,
  lt,
  op,
  real,
  star,
  TRUE,
  variable,
} from "../../../core/build.js";
import type { Expr, Origin, Quantifier } from "../../../core/expressions.js";
import { substituteAssertion } from "../../../core/substitute.js";
import { displayName, type Variable } from "../../../core/types.js";
import { conjuncts, expressionsIn, expressionsOf } from "../../../core/walk.js";
import { unsupported } from "../../../source/diagnostic.js";
import type { Span } from "../../../source/span.js";
import type { Context } from "../../context.js";
import { origin } from "../../java/wording.js";
import { quantify } from "../quantify.js";

/** The index runs from `from` up to, and without, `to`. The bounds read no heap, and nothing changes them. */
export interface Dimension {
  readonly index: Variable;
  readonly from: Expr;
  readonly to: Expr;
}

export interface Team {
  /** None for a team of one. */
  readonly dimensions: readonly Dimension[];
  /** What messages call one of them. */
  readonly member: "thread" | "iteration";
  readonly span: Span;
}

/** A variable that stands for a value, which may differ between members. */
export interface Definition {
  readonly variable: Variable;
  readonly value: Expr;
}

export function inRange({ index, from, to }: Dimension, value: Expr = variable(index)): Expr {
  return and(le(from, value), lt(value, to));
}

/** The separating conjunction of the assertion over all members. An empty team claims nothing. */
export function forTeam(
  context: Context,
  team: Team,
  assertion: Assertion,
  definitions: readonly Definition[] = [],
): Assertion {
  const { span } = team;
  if (team.dimensions.length === 0) return assertion;
  // A member's own variables may be in the store as well, so those bound here get new names.
  const names = new Map<string, string>();
  const rename = ({ name, type }: Variable): Variable => {
    const fresh = context.fresh(displayName(name), type);
    names.set(name, fresh.name);
    return fresh;
  };
  const dimensions = team.dimensions.map((dimension) => ({ ...dimension, index: rename(dimension.index) }));
  const bindings = definitions.map(
    (it): Assertion => ({ kind: "matches", value: it.value, pattern: bind(rename(it.variable)), span }),
  );
  const member = substituteAssertion({ names, types: new Map() }, star(...bindings, assertion));
  const all = quantify(context, { variables: dimensions.map(({ index }) => index), condition: TRUE, span }, member);
  return star(
    ...conjuncts(all).map((part) => {
      if (part.kind === "each") return permissions({ ...team, dimensions }, part);
      if (part.kind !== "pure" || part.condition.kind !== "forall") {
        throw unsupported(span, `\`\\polarity_dependent\` in what each ${team.member} claims`);
      }
      return { ...part, condition: fact(dimensions, part.condition) };
    }),
  );
}

function isVariable(expr: Expr | undefined, { name }: Variable): boolean {
  return expr?.kind === "variable" && expr.name === name;
}

function mentions(expr: Expr, wanted: Variable): boolean {
  return expressionsIn(expr).some((part) => isVariable(part, wanted));
}

/** Without the definitions around it that it does not use, through which it would seem to depend on an index. */
function pruned(expr: Expr): Expr {
  if (expr.kind !== "let") return expr;
  const body = pruned(expr.body);
  return mentions(body, expr.variable) ? { ...expr, body } : body;
}

function operands(expr: Expr): Expr[] {
  const bare = pruned(expr);
  return bare.kind === "operation" && bare.operator === "and" ? bare.args.flatMap(operands) : [bare];
}

/** Ranges over the dimensions whose indices occur. Of the others, it matters only that they are not empty. */
function ranging(
  dimensions: readonly Dimension[],
  variables: readonly Variable[],
  parts: readonly Expr[],
): { variables: Variable[]; condition: Expr; idle: Dimension[] } {
  const idle = dimensions.filter(({ index }) => !parts.some((part) => isVariable(part, index)));
  return {
    variables: variables.filter((bound) => !idle.some(({ index }) => index === bound)),
    condition: and(...dimensions.map((it) => (idle.includes(it) ? lt(it.from, it.to) : inRange(it)))),
    idle,
  };
}

function fact(dimensions: readonly Dimension[], quantifier: Quantifier): Expr {
  const { variables, condition } = ranging(dimensions, quantifier.variables, expressionsIn(quantifier));
  return forall(variables, implies(condition, quantifier.body), quantifier.triggers);
}

function mapChunk(chunk: ChunkAssertion, map: (expr: Expr) => Expr): ChunkAssertion {
  const { args, amount } = chunk;
  return {
    ...chunk,
    args: args.map((arg) => (arg.kind === "exact" ? exact(map(arg.value)) : arg)),
    ...(amount?.kind === "exact" && { amount: exact(map(amount.value)) }),
  };
}

/** The value that a guard such as `tid == 0` leaves to the index. */
function onlyValue(guard: Expr, index: Variable, bound: readonly Variable[]): Expr | undefined {
  if (guard.kind !== "operation" || guard.operator !== "eq") return undefined;
  const [left, right] = guard.args;
  const value = isVariable(left, index) ? right : isVariable(right, index) ? left : undefined;
  if (!value || bound.some((other) => mentions(value, other))) return undefined;
  return expressionsIn(value).some((part) => "origin" in part) ? undefined : value;
}

function permissions(team: Team, each: QuantifiedAssertion): Assertion {
  const guards = operands(each.condition);
  for (const dimension of team.dimensions) {
    for (const guard of guards) {
      const value = onlyValue(guard, dimension.index, each.variables);
      if (!value) continue;
      const fill = (expr: Expr): Expr => letIn(dimension.index, value, expr);
      return permissions(
        { ...team, dimensions: team.dimensions.filter((other) => other !== dimension) },
        {
          ...each,
          variables: each.variables.filter((bound) => bound !== dimension.index),
          condition: and(inRange(dimension, value), ...guards.filter((other) => other !== guard).map(fill)),
          chunk: mapChunk(each.chunk, fill),
        },
      );
    }
  }
  return summed(team, { ...each, condition: and(...guards), chunk: mapChunk(each.chunk, pruned) });
}

/** The members along a dimension that the chunk does not depend on all claim the same, so their shares add up. */
function summed(team: Team, each: QuantifiedAssertion): Assertion {
  const { variables, condition: members, idle } = ranging(team.dimensions, each.variables, expressionsOf(each));
  const { amount = exact(real(1)), span } = each.chunk;
  const times = (share: Expr, { from, to }: Dimension): Expr => op("mul", op("to-real", op("sub", to, from)), share);
  const chunk =
    amount.kind === "exact" ? { ...each.chunk, amount: exact(idle.reduce(times, amount.value)) } : each.chunk;
  const condition = and(members, each.condition);
  if (variables.length === 0) return { kind: "conditional", condition, whenTrue: chunk, whenFalse: EMPTY, span };
  return { kind: "each", variables, condition, chunk, injectivity: collision(team, each.chunk) };
}

function collision({ member }: Team, { amount, span }: ChunkAssertion): Origin {
  const share = amount?.kind === "exact" ? amount.value : real(1);
  const isWhole = share.kind === "real" && share.numerator === share.denominator;
  const message = isWhole ? "write the same location" : "claim the same location, and their shares cannot be added up";
  return origin(span, "injectivity", `two ${member}s might ${message}`);
}
