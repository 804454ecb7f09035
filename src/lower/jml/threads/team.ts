/** A team is the threads of one parallel block, or the iterations of one loop. This file adds up what its members claim. */

import { type Assertion, type ChunkAssertion, EMPTY } from "../../../core/assertions.js";
import {
  and,
  exact,
  forall,
  implies,
  le,
  letIn,
  lt,
  not,
  op,
  pure,
  real,
  star,
  variable,
} from "../../../core/build.js";
import type { Expr, Origin } from "../../../core/expressions.js";
import { substituteAssertion, substituteExpr } from "../../../core/substitute.js";
import { displayName, type Variable } from "../../../core/types.js";
import { conjuncts, expressionsIn } from "../../../core/walk.js";
import { unsupported } from "../../../source/diagnostic.js";
import type { Span } from "../../../source/span.js";
import type { Context } from "../../context.js";
import { origin } from "../../java/wording.js";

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

/** What stands around a part of a member's assertion. Guards and factors have the definitions filled in. */
interface Place {
  readonly context: Context;
  readonly team: Team;
  readonly definitions: readonly Definition[];
  readonly guards: readonly Expr[];
  readonly factors: readonly Expr[];
}

export function inRange({ index, from, to }: Dimension, value: Expr = variable(index)): Expr {
  return and(le(from, value), lt(value, to));
}

export function mentions(expr: Expr, name: string): boolean {
  return expressionsIn(expr).some((part) => part.kind === "variable" && part.name === name);
}

/** The separating conjunction of the assertion over all members. An empty team claims nothing. */
export function forTeam(
  context: Context,
  team: Team,
  assertion: Assertion,
  definitions: readonly Definition[] = [],
): Assertion {
  if (team.dimensions.length === 0) return assertion;
  // The member's own variables may be in the store as well, so those bound here get new names.
  const names = new Map<string, string>();
  const rename = ({ name, type }: Variable): Variable => {
    const fresh = context.fresh(displayName(name), type);
    names.set(name, fresh.name);
    return fresh;
  };
  const substitution = { names, types: new Map() };
  const dimensions = team.dimensions.map((dimension) => ({ ...dimension, index: rename(dimension.index) }));
  const place: Place = {
    context,
    team: { ...team, dimensions },
    definitions: definitions.map((it) => ({
      value: substituteExpr(substitution, it.value),
      variable: rename(it.variable),
    })),
    guards: [],
    factors: [],
  };
  return spread(place, substituteAssertion(substitution, assertion));
}

function filled(definitions: readonly Definition[], expr: Expr): Expr {
  return definitions.reduceRight(
    (body, { variable: bound, value }) => (mentions(body, bound.name) ? letIn(bound, value, body) : body),
    expr,
  );
}

function guarded(place: Place, condition: Expr): Place {
  return { ...place, guards: [...place.guards, ...operands(condition).map((it) => filled(place.definitions, it))] };
}

function operands(expr: Expr): Expr[] {
  return expr.kind === "operation" && expr.operator === "and" ? expr.args.flatMap(operands) : [expr];
}

function spread(place: Place, assertion: Assertion): Assertion {
  switch (assertion.kind) {
    case "pure":
      return spreadFact(place, assertion.condition, assertion.span);
    case "chunk":
      return spreadChunk(place, assertion, []);
    case "each":
      return spreadChunk(guarded(place, assertion.condition), assertion.chunk, assertion.variables);
    case "star":
      return spreadParts(place, conjuncts(assertion));
    case "conditional":
      return star(
        spread(guarded(place, assertion.condition), assertion.whenTrue),
        spread(guarded(place, not(assertion.condition)), assertion.whenFalse),
      );
    case "scaled":
      return spread(
        { ...place, factors: [...place.factors, filled(place.definitions, assertion.factor)] },
        assertion.body,
      );
    case "matches":
      return spreadParts(place, [assertion]);
    case "match":
    case "polar":
      throw unsupported(
        place.team.span,
        `\`\\polarity_dependent\` or a pattern in what each ${place.team.member} claims`,
      );
  }
}

function spreadParts(outer: Place, parts: readonly Assertion[]): Assertion {
  let place = outer;
  const spreads = parts.map((part) => {
    if (part.kind !== "matches") return spread(place, part);
    if (part.pattern.kind !== "bind")
      throw unsupported(part.span, `a pattern in what each ${place.team.member} claims`);
    place = { ...place, definitions: [...place.definitions, { variable: part.pattern.variable, value: part.value }] };
    return EMPTY;
  });
  return star(...spreads);
}

/** The dimensions that one of the expressions depends on, and the others. */
function split(dimensions: readonly Dimension[], exprs: readonly Expr[]): [Dimension[], Dimension[]] {
  const used = dimensions.filter(({ index }) => exprs.some((expr) => mentions(expr, index.name)));
  return [used, dimensions.filter((dimension) => !used.includes(dimension))];
}

function nonEmpty({ from, to }: Dimension): Expr {
  return lt(from, to);
}

function spreadFact(place: Place, fact: Expr, span: Span): Assertion {
  if (fact.kind === "bool" && fact.value) return EMPTY;
  const parts = operands(fact);
  if (parts.length > 1 && parts.some(({ kind }) => kind === "forall")) {
    return star(...parts.map((part) => spreadFact(place, part, span)));
  }
  const [used, others] = split(place.team.dimensions, [...place.guards, filled(place.definitions, fact)]);
  const indices = used.map(({ index }) => index);
  const premise = and(...others.map(nonEmpty), ...used.map((dimension) => inRange(dimension)), ...place.guards);
  // One quantifier has better triggers than two, as long as the written ones cover all its variables.
  if (fact.kind === "forall" && indices.length > 0) {
    const triggers = fact.triggers.map((terms) => terms.map((term) => filled(place.definitions, term)));
    if (triggers.every((terms) => split(used, terms)[1].length === 0)) {
      const body = implies(premise, filled(place.definitions, fact.body));
      return pure(forall([...indices, ...fact.variables], body, triggers), span);
    }
  }
  return pure(forall(indices, implies(premise, filled(place.definitions, fact))), span);
}

/** Where a guard such as `tid == 0` leaves one member in a dimension, speaks of that one alone. */
function pinned(place: Place, bound: readonly Variable[]): Place {
  const { context, team, guards } = place;
  const varying = [...team.dimensions.map(({ index }) => index), ...bound];
  for (const guard of guards) {
    if (guard.kind !== "operation" || guard.operator !== "eq") continue;
    for (const [side, value] of [guard.args, guard.args.toReversed()]) {
      const dimension = team.dimensions.find(({ index }) => side?.kind === "variable" && side.name === index.name);
      if (!dimension || !value || varying.some(({ name }) => mentions(value, name))) continue;
      if (expressionsIn(value).some((part) => "origin" in part)) continue;
      const definition = { variable: dimension.index, value };
      const fill = (expr: Expr): Expr => filled([definition], expr);
      const rest: Place = {
        context,
        team: { ...team, dimensions: team.dimensions.filter((other) => other !== dimension) },
        definitions: [definition, ...place.definitions],
        guards: [inRange(dimension, value), ...guards.filter((other) => other !== guard).map(fill)],
        factors: place.factors.map(fill),
      };
      return pinned(rest, bound);
    }
  }
  return place;
}

function spreadChunk(outer: Place, chunk: ChunkAssertion, bound: readonly Variable[]): Assertion {
  const place = pinned(outer, bound);
  const { team, guards } = place;
  const fill = (expr: Expr): Expr => filled(place.definitions, expr);
  checkQuantifiable(place, chunk);
  const args = chunk.args.map((arg) => (arg.kind === "exact" ? exact(fill(arg.value)) : arg));
  const inputs = args.flatMap((arg) => (arg.kind === "exact" ? [arg.value] : []));
  const shares = [...place.factors, ...(chunk.amount?.kind === "exact" ? [fill(chunk.amount.value)] : [])];
  const [used, others] = split(team.dimensions, [...inputs, ...guards, ...shares]);
  // The members along a dimension that the chunk does not depend on all claim the same, so their shares add up.
  const factors = [...others.map(({ from, to }) => op("to-real", op("sub", to, from))), ...shares];
  const product = factors.length === 0 ? real(1) : factors.reduce((left, right) => op("mul", left, right));
  const total: ChunkAssertion = {
    ...chunk,
    args,
    amount: chunk.amount?.kind === "dummy" ? chunk.amount : exact(product),
  };
  const condition = and(...others.map(nonEmpty), ...used.map((dimension) => inRange(dimension)), ...guards);
  const variables = [...used.map(({ index }) => index), ...bound];
  if (variables.length === 0)
    return { kind: "conditional", condition, whenTrue: total, whenFalse: EMPTY, span: chunk.span };
  return { kind: "each", variables, condition, chunk: total, injectivity: collision(team, chunk) };
}

function checkQuantifiable({ context, team }: Place, { predicate, args, amount, span }: ChunkAssertion): void {
  const isPrecise =
    predicate.kind === "predicate-value" && context.predicates.get(predicate.name).inputs === args.length - 1;
  const isPlain = args.every(({ kind }, at) => kind === (at === args.length - 1 ? "any" : "exact"));
  if (isPrecise && isPlain && amount?.kind !== "bind") return;
  throw unsupported(span, `a magic wand, or a predicate with open arguments, for each ${team.member}`);
}

function collision({ member }: Team, { amount, span }: ChunkAssertion): Origin {
  const share = amount?.kind === "exact" ? amount.value : real(1);
  const isWhole = share.kind === "real" && share.numerator === share.denominator;
  const message = isWhole ? "write the same location" : "claim the same location, and their shares cannot be added up";
  return origin(span, "injectivity", `two ${member}s might ${message}`);
}
