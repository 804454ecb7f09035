/** Finds the chunk that an assertion asks for. The first match is taken, and a bad choice loses only a proof. */

import type { ChunkAssertion, Pattern } from "../core/assertions.js";
import { displayName } from "../core/types.js";
import { type Constructor, Real, type Sort } from "../prover/sorts.js";
import { at } from "../prover/term.js";
import type { Term, Variable } from "../prover/terms.js";
import type { Oracle } from "./decide.js";
import { describe, showTerm } from "./display.js";
import { derivedAmount, freshDummy, positive, sameName, scaleAmount } from "./heap.js";
import { regionOf, takeLocation } from "./regions.js";
import type { Resource } from "./results.js";
import type { Scope } from "./scope.js";
import { type Chunk, type Region, type State, type Task, withChunks } from "./state.js";
import type { Translator } from "./translate.js";
import { constructorNamed, constructorsOf, predicateOf } from "./vocabulary.js";

/** A pattern with its expressions evaluated. A `hole` stands for the value to be bound, in the patterns after it. */
export type Template =
  | { readonly kind: "exact"; readonly value: Term }
  | { readonly kind: "bind"; readonly variable: string; readonly hole: Variable }
  | { readonly kind: "any" }
  | { readonly kind: "constructor"; readonly symbol: Constructor; readonly args: readonly Template[] };

/** How much of a chunk to take: just this, all that is held, or a dummy share. */
export type Share = { readonly kind: "exact"; readonly amount: Term } | { readonly kind: "all" | "dummy" };

export interface Wanted {
  readonly name: Term;
  readonly share: Share;
  readonly args: readonly Template[];
  readonly inputs: number | undefined;
  /** It is needed only where its predicate's invariant holds. */
  readonly optional?: boolean;
}

/** What a match binds, and what must hold for it to be one. */
export interface Unifier {
  readonly values: Map<string, Term>;
  readonly holes: Map<Term, Term>;
  readonly conditions: Term[];
}

export interface Found {
  /** The state without what was taken. */
  readonly rest: State;
  readonly taken: Chunk;
  /** Its conditions, which concern outputs, are still to be proved. */
  readonly unifier: Unifier;
}

export const ANY: Template = { kind: "any" };

export function exactly(value: Term): Template {
  return { kind: "exact", value };
}

export function newUnifier(): Unifier {
  return { values: new Map(), holes: new Map(), conditions: [] };
}

export function bindAll(scope: Scope, { values }: Unifier): Scope {
  let bound = scope;
  for (const [name, value] of values) bound = bound.with(name, value);
  return bound;
}

export function inputCount(name: Term, assertion?: ChunkAssertion): number | undefined {
  const instance = predicateOf(name);
  return instance ? instance.declaration.inputs : assertion?.inputs;
}

/** Evaluates patterns from left to right. The scope that it returns has holes for what they bind. */
export function templates(
  translator: Translator,
  outer: Scope,
  patterns: readonly Pattern[],
  sortAt: (index: number) => Sort,
): { readonly args: Template[]; readonly scope: Scope } {
  let scope = outer;
  const template = (pattern: Pattern, sort: () => Sort): Template => {
    switch (pattern.kind) {
      case "exact":
        return exactly(translator.term(pattern.value, scope));
      case "any":
        return ANY;
      case "bind": {
        const { name } = pattern.variable;
        const hole = translator.logic.terms.variable(displayName(name), sort());
        scope = scope.with(name, hole);
        return { kind: "bind", variable: name, hole };
      }
      case "constructor": {
        const symbol = constructorNamed(sort(), pattern.name);
        const args = pattern.args.map((arg, index) => template(arg, () => at(symbol.parameters, index)));
        return { kind: "constructor", symbol, args };
      }
    }
  };
  const args = patterns.map((pattern, index) => template(pattern, () => sortAt(index)));
  return { args, scope };
}

export function wantedBy(translator: Translator, scope: Scope, assertion: ChunkAssertion, share: Share): Wanted {
  const name = translator.term(assertion.predicate, scope);
  const { args } = templates(translator, scope, assertion.args, (index) =>
    translator.logic.vocabulary.argumentSort(name, index),
  );
  return { name, share, args, inputs: inputCount(name, assertion) };
}

/** One location, whatever its value. */
export function wantedLocation(name: Term, inputs: readonly Term[], share: Share): Wanted {
  return { name, share, args: [...inputs.map(exactly), ANY], inputs: inputs.length };
}

export function knownValue(template: Template): Term | undefined {
  return template.kind === "exact" && template.value.free.length === 0 ? template.value : undefined;
}

/** The inputs of a precise chunk, if the assertion spells them all out. */
export function knownInputs({ args, inputs }: Wanted): Term[] | undefined {
  if (inputs === undefined) return undefined;
  const known = args.slice(0, inputs).flatMap((template) => knownValue(template) ?? []);
  return known.length === inputs ? known : undefined;
}

export function unify(task: Task, template: Template, value: Term, unifier: Unifier): void {
  const { terms } = task;
  switch (template.kind) {
    case "any":
      return;
    case "bind":
      unifier.values.set(template.variable, value);
      unifier.holes.set(template.hole, value);
      return;
    case "exact":
      unifier.conditions.push(
        task.vocabulary.equal(value, knownValue(template) ?? terms.substitute(template.value, unifier.holes)),
      );
      return;
    case "constructor": {
      const { symbol, args } = template;
      const parts = symbol.selectors.map((selector) => terms.apply(selector, [value]));
      const built = terms.eq(value, terms.apply(symbol, parts));
      if (constructorsOf(value.sort).length > 1) {
        unifier.conditions.push(terms.is(symbol, value));
        task.prover.assume(terms.implies(terms.is(symbol, value), built));
      } else task.prover.assume(built);
      for (const [index, arg] of args.entries()) unify(task, arg, at(parts, index), unifier);
    }
  }
}

export function find(state: State, wanted: Wanted, sure: Oracle): Found | undefined {
  const { task } = state;
  const heap = state.heap.chunks;
  const region = regionOf(state, wanted.name);
  if (region) return findInRegion(state, region, wanted, sure);
  // Known inputs single out the chunk, so a wrong output is a failure and no reason to look further.
  const deciding = knownInputs(wanted)?.length ?? wanted.args.length;
  for (const chunk of wanted.share.kind === "dummy" ? leakedFirst(state) : heap) {
    if (!sameName(task, chunk.name, wanted.name, sure)) continue;
    const unifier = newUnifier();
    const matches = wanted.args.every((template, index) => {
      unify(task, template, at(chunk.args, index), unifier);
      return index >= deciding || unifier.conditions.splice(0).every((condition) => learn(task, condition, sure));
    });
    const counts = matches && (!chunk.when || wanted.optional || sure(chunk.when));
    const split = counts && divide(task, chunk.amount, wanted.share, sure);
    if (!split) continue;
    if (predicateOf(wanted.name)?.declaration.indivisible && split.taken !== task.whole) continue;
    const position = heap.indexOf(chunk);
    const left = split.left ? [{ ...chunk, amount: split.left }] : [];
    // VeriFast reverses the chunks that it has passed over, and proofs with ambiguous patterns depend on the order.
    const rest = withChunks(state, [...left, ...heap.slice(0, position).reverse(), ...heap.slice(position + 1)]);
    return { rest, taken: { ...chunk, amount: split.taken }, unifier };
  }
  return undefined;
}

/** That two collections are equal may have been hard to prove, and whatever reads the chunk will need it again. */
function learn({ prover }: Task, condition: Term, sure: Oracle): boolean {
  if (!sure(condition)) return false;
  if (condition.kind === "apply" && condition.args.length === 2) prover.assume(condition);
  return true;
}

function findInRegion(state: State, region: Region, wanted: Wanted, sure: Oracle): Found | undefined {
  const inputs = knownInputs(wanted);
  const found = inputs && takeLocation(state, region, inputs, wanted.share, sure);
  if (!found) return undefined;
  const unifier = newUnifier();
  unify(state.task, at(wanted.args, inputs.length), at(found.taken.args, inputs.length), unifier);
  return { ...found, unifier };
}

function leakedFirst({ task, heap }: State): Chunk[] {
  const isLeaked = (chunk: Chunk): boolean => task.dummies.has(chunk.amount);
  return [...heap.chunks.filter(isLeaked), ...heap.chunks.filter((chunk) => !isLeaked(chunk))];
}

/** Splits a held amount into what is taken and what is left. Both are positive. A dummy never runs out. */
export function divide(task: Task, held: Term, share: Share, sure: Oracle): { taken: Term; left?: Term } | undefined {
  const { terms } = task;
  if (share.kind === "exact") {
    const { amount } = share;
    if (sure(terms.eq(amount, held))) return { taken: held };
    if (!sure(terms.lt(amount, held)) || !sure(positive(task, amount))) return undefined;
    return { taken: amount, left: derivedAmount(task, terms.sub(held, amount), held) };
  }
  if (share.kind === "dummy") return { taken: freshDummy(task), left: freshDummy(task) };
  if (!task.dummies.has(held)) return { taken: held };
  const half = scaleAmount(task, held, terms.real(1, 2));
  return { taken: half, left: half };
}

export function scaleShare(task: Task, share: Share, factor: Term): Share {
  return share.kind === "exact" ? { kind: "exact", amount: scaleAmount(task, share.amount, factor) } : share;
}

/** A stand-in for an amount that a pattern has yet to bind. */
export function amountHole({ terms }: Task, name: string): Variable {
  return terms.variable(displayName(name), Real);
}

export function describeWanted(task: Task, { name, share, args }: Wanted): Resource {
  return describe(task, name, share.kind === "exact" ? share.amount : undefined, args.map(showTemplate));
}

function showTemplate(template: Template): string {
  switch (template.kind) {
    case "exact":
      return showTerm(template.value);
    case "bind":
      return `?${template.hole.name}`;
    case "any":
      return "_";
    case "constructor":
      return `${template.symbol.name}(${template.args.map(showTemplate).join(", ")})`;
  }
}
