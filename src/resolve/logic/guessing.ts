/**
 * Guesses the type arguments that unification leaves open, as in `open exists(_)`. VeriFast takes those from the chunk
 * that it finds. Here they come from the likeliest other mention of the same predicate in the routine, be it in a
 * contract or in the body of a predicate. Any choice is sound: a wrong one only makes the proof fail.
 */

import { Rejection } from "../../source/diagnostic.js";
import type { Contract, PredicateSymbol, Variable } from "../symbols.js";
import type { Assertion, Expr, Pattern } from "../tree.js";
import type { Type } from "../types.js";
import { inferring, isOpen, unifiable, unifyAll } from "./inference.js";
import { instanceAt } from "./types.js";

/** A statement or a call that takes or gives chunks. */
export interface Step {
  readonly assertions: () => readonly (Assertion | undefined)[];
  /** Translates the assertions' types into the routine's. */
  readonly at?: (type: Type) => Type;
  /** What the assertions' free variables stand for. */
  readonly actuals?: () => Actuals;
  /** Set for `close`, whose chunk is meant for a later step. */
  readonly looksAhead?: boolean;
  /** The type arguments that may be open. */
  readonly typeArgs?: readonly Type[];
}

type Actuals = ReadonlyMap<Variable, string | undefined>;

interface Mention {
  readonly predicate: PredicateSymbol;
  readonly typeArgs: readonly Type[];
  /** The arguments that are plain names. */
  readonly names: readonly (string | undefined)[];
  /** Those of them that the chunk must have, as opposed to those that it binds. */
  readonly required: readonly (string | undefined)[];
  /** How many predicate bodies lie between the step and this mention. */
  readonly depth: number;
}

const MAX_DEPTH = 3;
/** The name of any sum. */
const SUM = "+";

/** The steps of the routine being resolved. */
let steps: Step[] | undefined;

export function noteStep(step: Step): void {
  steps?.push(step);
}

export function noteAssertion(assertion: Assertion, looksAhead = false): void {
  noteStep({ assertions: () => [assertion], looksAhead, typeArgs: chunksOf(assertion).flatMap(ownTypeArgs) });
}

interface Callee {
  contract(): Contract | undefined;
  signature(): { readonly params: readonly Variable[] };
}

export function noteCall(
  callee: Callee,
  args: readonly (Expr | Pattern)[],
  instance?: Pick<Step, "at" | "typeArgs">,
): void {
  noteStep({
    ...instance,
    assertions: () => [callee.contract()?.requires, callee.contract()?.ensures],
    actuals: () => bind(callee.signature().params, args, new Map()),
  });
}

/** Resolves a routine's body, and settles all of its type arguments. */
export function inferringBody<T>(contract: Contract | undefined, work: () => T): T {
  const outer = steps;
  const own: Step[] = [{ assertions: () => [contract?.requires] }];
  steps = own;
  try {
    return inferring(() => {
      const result = work();
      own.push({ assertions: () => [contract?.ensures] });
      if (own.some(isUndecided)) guess(own);
      return result;
    });
  } finally {
    steps = outer;
  }
}

function isUndecided(step: Step): boolean {
  return step.typeArgs?.some(isOpen) ?? false;
}

function guess(all: readonly Step[]): void {
  const mentioned = all.map(mentionsOf);
  all.forEach((step, position) => {
    for (const wanted of isUndecided(step) ? (mentioned[position] ?? []) : []) {
      if (!wanted.typeArgs.some(isOpen)) continue;
      let best: { mention: Mention; score: number } | undefined;
      for (const [index, mentions] of mentioned.entries()) {
        for (const mention of index === position ? [] : mentions) {
          if (mention.predicate !== wanted.predicate || mention.typeArgs.some(isOpen)) continue;
          const score = likelihood(wanted, mention, step.looksAhead ? index - position : position - index, all.length);
          if ((!best || score >= best.score) && unifiable(wanted.typeArgs, mention.typeArgs)) best = { mention, score };
        }
      }
      if (best) unifyAll(wanted.typeArgs, best.mention.typeArgs);
    }
  });
}

/** Shared arguments count most, then lying on the right side of the step, then being in plain view, then being near. */
function likelihood(wanted: Mention, mention: Mention, distance: number, count: number): number {
  const common = wanted.required.filter((name, index) => name !== undefined && name === mention.names[index]);
  // A slice that ends at `i + 1` is most likely the other slice of one element, whatever its index is called there.
  const shared = common.length + (common.includes(SUM) ? 2 : 0);
  const rank = (shared * 2 + (distance > 0 ? 1 : 0)) * 2 + (mention.depth <= 1 ? 1 : 0);
  return rank * count - Math.abs(distance);
}

function mentionsOf({ assertions, at = (type) => type, actuals }: Step): Mention[] {
  const found: Mention[] = [];
  const visit = (get: Step["assertions"], translate: (type: Type) => Type, names: Actuals, depth: number): void => {
    for (const chunk of depth > MAX_DEPTH ? [] : resolved(get).flatMap(chunksOf)) {
      const inside = (): (Assertion | undefined)[] => [chunk.predicate.body()];
      if (chunk.kind === "instancePredicate") {
        visit(inside, translate, bind(chunk.predicate.params(), chunk.args, names), depth + 1);
        continue;
      }
      const { predicate, args } = chunk;
      const typeArgs = chunk.typeArgs.map(translate);
      const required = args.map((arg) => (arg.kind === "bind" ? undefined : nameOf(arg, names)));
      found.push({ predicate, typeArgs, names: args.map((arg) => nameOf(arg, names)), required, depth });
      const bodies = (): (Assertion | undefined)[] => [...inside(), ...predicate.instances().map((it) => it.body())];
      visit(bodies, instanceAt(predicate, typeArgs).at, bind(predicate.params(), args, names), depth + 1);
    }
  };
  visit(assertions, at, actuals?.() ?? new Map(), 0);
  return found;
}

/** What is wrong with another declaration is reported there. */
function resolved(get: Step["assertions"]): Assertion[] {
  try {
    return get().filter((assertion) => assertion !== undefined);
  } catch (error) {
    if (error instanceof Rejection) return [];
    throw error;
  }
}

type NamedChunk = Extract<Assertion, { kind: "predicate" | "instancePredicate" }>;

function ownTypeArgs(chunk: NamedChunk): readonly Type[] {
  return chunk.kind === "predicate" ? chunk.typeArgs : [];
}

function chunksOf(assertion: Assertion): NamedChunk[] {
  switch (assertion.kind) {
    case "predicate":
    case "instancePredicate":
      return [assertion];
    case "star":
      return [assertion.left, assertion.right].flatMap(chunksOf);
    case "conditional":
      return [assertion.whenTrue, assertion.whenFalse].flatMap(chunksOf);
    case "match":
      return assertion.cases.flatMap(({ body }) => chunksOf(body));
    case "scaled":
      return chunksOf(assertion.body);
    default:
      return [];
  }
}

function bind(params: readonly Variable[], args: readonly (Expr | Pattern)[], outer: Actuals): Actuals {
  return new Map(params.map((param, index) => [param, nameOf(args[index], outer)]));
}

function nameOf(arg: Expr | Pattern | undefined, actuals: Actuals): string | undefined {
  if (arg?.kind === "value") return nameOf(arg.value, actuals);
  if (arg?.kind === "binary" && arg.operator === "+") return SUM;
  if (arg?.kind !== "variable" && arg?.kind !== "bind") return undefined;
  return actuals.has(arg.variable) ? actuals.get(arg.variable) : arg.variable.name;
}
