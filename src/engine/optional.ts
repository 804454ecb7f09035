/**
 * `x != null ==> x.P()` without a branch, since every level of a tree would otherwise multiply the paths. The chunk is in
 * the heap either way, and counts only where its predicate's invariant holds.
 */

import type { Assertion } from "../core/assertions.js";
import { conjuncts } from "../core/walk.js";
import type { Term } from "../prover/terms.js";
import { quickOracle } from "./decide.js";
import { invariantOf } from "./heap.js";
import { type Found, find, type Share, wantedLocation } from "./match.js";
import { regionOf } from "./regions.js";
import type { Chunk, State, Task } from "./state.js";
import type { Translator } from "./translate.js";
import { predicateOf } from "./vocabulary.js";

export interface Optional {
  readonly name: Term;
  readonly inputs: readonly Term[];
}

/** The chunk of a conditional that has no other part, if the condition is undecided and is that chunk's invariant. */
export function optionalChunk(
  { task, scope }: State,
  translator: Translator,
  { whenTrue: assertion, whenFalse }: Extract<Assertion, { kind: "conditional" }>,
  condition: Term,
): Optional | undefined {
  if (assertion.kind !== "chunk" || assertion.amount || conjuncts(whenFalse).length > 0) return undefined;
  const name = translator.within({}).term(assertion.predicate, scope);
  const declaration = predicateOf(name)?.declaration;
  if (!declaration?.snapshot || declaration.indivisible || condition.kind === "bool") return undefined;
  const inputs = translator.under(condition, () =>
    assertion.args.flatMap((arg) => (arg.kind === "exact" ? [translator.term(arg.value, scope)] : [])),
  );
  const snapshot = task.vocabulary.arbitrary(task.vocabulary.argumentSort(name, inputs.length));
  if (invariantOf(task, name, [...inputs, snapshot]) !== condition) return undefined;
  return translator.knows(condition) || translator.knows(task.terms.not(condition)) ? undefined : { name, inputs };
}

/** Takes a chunk that is plainly there. With the same inputs, it counts just where the wanted one does. */
export function findOptional(state: State, { name, inputs }: Optional, share: Share): Found | undefined {
  if (regionOf(state, name)) return undefined;
  return find(state, { ...wantedLocation(name, inputs, share), optional: true }, quickOracle(state.task));
}

/** That all the chunks count. */
export function presence({ terms }: Task, ...chunks: readonly Chunk[]): Term {
  return terms.all(chunks.flatMap(({ when }) => when ?? []));
}
