/** Runs teams side by side or in turn. Each member is verified once, on a heap that holds only its own precondition. */

import type { Assertion } from "../../../core/assertions.js";
import {
  and,
  aside,
  assume,
  block,
  check,
  consume,
  exit,
  FALSE,
  havoc,
  produce,
  STOP,
  star,
} from "../../../core/build.js";
import type { Block } from "../../../core/statements.js";
import { assertionsIn, conjuncts, escapingLabels } from "../../../core/walk.js";
import type { Span } from "../../../source/span.js";
import type { Context } from "../../context.js";
import { origin } from "../../java/wording.js";
import { forTeam, inRange, type Team } from "./team.js";

/** A team with the contract and the code of one member. The code assigns no variable from outside. */
export interface Work {
  readonly kind: "work";
  readonly team: Team;
  readonly requires: Assertion;
  readonly ensures: Assertion;
  readonly body: Block;
  /** A label for the heap just before the team starts. */
  readonly start: string;
  /** Runs while the team has its resources, so it sees only what no member can change. */
  readonly meanwhile?: Block;
}

export type Region = Work | { readonly kind: "parallel" | "sequential"; readonly parts: readonly Region[] };

export function runRegion(context: Context, region: Region): Block {
  if (region.kind === "sequential") return region.parts.flatMap((part) => runRegion(context, part));
  const first = edge(region, "requires");
  return [
    ...first.map(({ start }) => ({ kind: "label", name: start }) as const),
    ...take(context, first, "requires"),
    ...proofs(context, region),
    produce(total(context, edge(region, "ensures"), "ensures")),
  ];
}

type Side = "requires" | "ensures";

/** The teams that a region begins with, or ends with. */
function edge(region: Region, side: Side): Work[] {
  if (region.kind === "work") return [region];
  const outermost = side === "requires" ? region.parts.slice(0, 1) : region.parts.slice(-1);
  return (region.kind === "parallel" ? region.parts : outermost).flatMap((part) => edge(part, side));
}

function total(context: Context, works: readonly Work[], side: Side): Assertion {
  return star(...works.map((work) => forTeam(context, work.team, work[side])));
}

/** One step for all the teams, because each may speak of what an earlier one takes. */
function take(context: Context, works: readonly Work[], side: Side): Block {
  const [first] = works;
  const last = works.at(-1);
  if (!first || !last) return [];
  const { member, dimensions } = first.team;
  const span: Span = { ...first.team.span, end: last.team.span.end };
  const clause = side === "requires" ? "precondition" : "postcondition";
  const message =
    works.length === 1 && dimensions.length === 0
      ? `the ${clause} of this ${member} might not hold`
      : `the ${clause}s of these ${member}s might not hold all at once`;
  return [consume(total(context, works, side), origin(span, `par-${clause}`, message))];
}

function proofs(context: Context, region: Region): Block {
  switch (region.kind) {
    case "work":
      return [...(region.meanwhile ?? []), aside(memberProof(context, region))];
    case "parallel":
      return region.parts.flatMap((part) => proofs(context, part));
    case "sequential": {
      const given = produce(total(context, edge(region, "requires"), "requires"));
      return [aside([given, ...runRegion(context, region), ...take(context, edge(region, "ensures"), "ensures")])];
    }
  }
}

function memberProof(context: Context, { team, requires, ensures, body, start }: Work): Block {
  const { dimensions, member, span } = team;
  return [
    ...dimensions.map(({ index }) => havoc(index)),
    assume(and(...dimensions.map((dimension) => inRange(dimension))), span),
    produce(requires),
    ...inherited(context, requires, start, span),
    ...confined(context, body, span, `this ${member}`),
    consume(ensures, origin(span, "par-postcondition", `the postcondition of this ${member} might not hold`)),
  ];
}

/** What was taken from the heap at the label, and has just been produced again, still has its values. */
export function inherited(context: Context, taken: Assertion, label: string, span: Span): Block {
  // Two wands may differ though their arguments agree, and so may predicates with open arguments.
  const hasValues = (part: Assertion): boolean => {
    if (part.kind !== "chunk") return part.kind !== "polar" && part.kind !== "match";
    const { predicate, args } = part;
    const inputs = predicate.kind === "predicate-value" ? context.predicates.get(predicate.name).inputs : undefined;
    return inputs === args.length - 1 && args.slice(0, -1).every(({ kind }) => kind === "exact");
  };
  const assertion = star(...conjuncts(taken).filter((part) => assertionsIn(part).every(hasValues)));
  const blame = origin(span, "label", "the heap before this block might not be known");
  return [assume({ kind: "untouched", label, assertion, origin: blame, known: true }, span)];
}

/** Proves that the block runs to its end. Jumps are refused earlier, so what would leave it is an exception. */
export function confined(context: Context, body: Block, span: Span, what: string): Block {
  const labels = [...escapingLabels(body)];
  if (labels.length === 0) return body;
  const done = context.freshName("done");
  const caught = labels.reduce<Block>((inner, label) => [block(label, inner)], [...body, exit(done)]);
  return [block(done, [...caught, check(FALSE, origin(span, "exception", `an exception might leave ${what}`)), STOP])];
}
