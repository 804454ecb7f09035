/** Obtains a chunk that is not in the heap as it stands, by adding up shares, cutting slices, opening and closing. */

import type { PredicateBody } from "../core/declarations.js";
import type { Term } from "../prover/terms.js";
import { wholly } from "./consume.js";
import { contentsOf, type Part } from "./contents.js";
import { type Blame, type Oracle, search } from "./decide.js";
import { addChunk, consolidate, freshDummy, positive, sameInputs, sameName } from "./heap.js";
import { borrowStep } from "./lending.js";
import { describeWanted, type Found, find, knownInputs, type Share, type Wanted } from "./match.js";
import { branch, DONE, type Next, type Outcome } from "./paths.js";
import { bodyFor, fold, unfold } from "./predicates.js";
import { equalAll, sumWhere } from "./regions.js";
import { arrayOf, sliceStep } from "./slices.js";
import { type Chunk, type State, type Task, without } from "./state.js";
import { predicateOf } from "./vocabulary.js";

/** One automatic step. It changes the heap, after which the search starts again. */
export type Step = (next: Next) => Outcome;

/** What a step needs to know of the search that it is part of. */
export interface Need {
  readonly state: State;
  readonly wanted: Wanted;
  readonly inputs: readonly Term[];
  readonly sure: Oracle;
  readonly blame: Blame;
  readonly steps: number;
}

const MOST_STEPS = 20;

/** Takes the chunk from the heap. */
export function obtain(
  state: State,
  wanted: Wanted,
  blame: Blame,
  steps: number,
  next: (found: Found) => Outcome,
): Outcome {
  const locate = (current: State, sure: Oracle): Found | undefined => find(current, wanted, sure);
  return reach(state, wanted, blame, steps, locate, (_, found) => next(found));
}

/** Takes steps towards the wanted chunk until `locate` finds what it is after. It never goes back on a step. */
export function reach<Result extends object>(
  state: State,
  wanted: Wanted,
  blame: Blame,
  steps: number,
  locate: (state: State, sure: Oracle) => Result | undefined,
  next: (state: State, result: Result) => Outcome,
): Outcome {
  const attempt = (sure: Oracle): (() => Outcome) | undefined => {
    const result = locate(state, sure);
    if (result) return () => next(state, result);
    const step = steps < MOST_STEPS ? stepTowards(state, wanted, sure, blame, steps + 1) : undefined;
    return step && (() => step((changed) => reach(changed, wanted, blame, steps + 1, locate, next)));
  };
  return search(state, attempt, blame, () => describeWanted(state.task, wanted)) ?? DONE;
}

function stepTowards(state: State, wanted: Wanted, sure: Oracle, blame: Blame, steps: number): Step | undefined {
  const merged = consolidate(state, wanted.name, sure);
  if (merged) return (next) => next(merged);
  const inputs = knownInputs(wanted);
  const need = inputs && { state, wanted, inputs, sure, blame, steps };
  const step = need && (sliceStep(need) ?? openStep(need) ?? closeStep(need) ?? aliasStep(need));
  return step ?? borrowStep(state, wanted, sure);
}

/** Whether a predicate may be opened and closed without being told to. */
export function isAutomatic({ name, inputs }: Pick<Chunk, "name" | "inputs">): boolean {
  const declaration = predicateOf(name)?.declaration;
  return inputs !== undefined && declaration !== undefined && declaration.bodies.length > 0 && !declaration.snapshot;
}

/** The complete method: if the chunks that may alias the wanted one add up to enough, find out which of them do. */
function aliasStep({ state, wanted, inputs, sure }: Need): Step | undefined {
  const { task } = state;
  const { terms } = task;
  const { share } = wanted;
  const candidates = state.heap.chunks
    .filter(({ name }) => sameName(task, name, wanted.name, sure))
    .map(({ args, amount }) => ({ amount, aliases: equalAll(terms, inputs, args) }));
  const total = sumWhere(
    terms,
    candidates.map(({ aliases, amount }) => ({ condition: aliases, amount })),
  );
  if (candidates.length < 2 || !sure(share.kind === "exact" ? terms.le(share.amount, total) : positive(task, total))) {
    return undefined;
  }
  const open = candidates.find(({ aliases }) => !sure(aliases) && !sure(terms.not(aliases)));
  return open && ((next) => branch(state, open.aliases, undefined, next, next));
}

/** Whether two precise chunks are about the same thing. Any two runs of one array count, as they may overlap. */
function overlap(
  task: Task,
  part: Pick<Part, "name" | "inputs">,
  name: Term,
  args: readonly Term[],
  sure: Oracle,
): boolean {
  const [first, second] = [arrayOf(task, part.name, part.inputs), arrayOf(task, name, args)];
  if (first && second) return sure(task.terms.eq(first, second));
  return sameName(task, part.name, name, sure) && sameInputs(task, part.inputs, args, part.inputs.length, sure);
}

/** A dummy stays behind, so that later shares of it are known to agree with it. */
function openHeld(state: State, chunk: Chunk, body: PredicateBody, next: Next): Outcome {
  const { task } = state;
  const rest = without(state, chunk);
  if (!task.dummies.has(chunk.amount)) return unfold(rest, chunk, body, next);
  const left = { ...chunk, amount: freshDummy(task), opened: true };
  return unfold(addChunk(rest, left), { ...chunk, amount: freshDummy(task) }, body, next);
}

function openStep({ state, wanted, inputs, sure }: Need): Step | undefined {
  const { task } = state;
  for (const chunk of state.heap.chunks) {
    const body = isAutomatic(chunk) && !chunk.opened && bodyFor(task, chunk.name, chunk.args, sure);
    if (!body) continue;
    const { parts } = contentsOf(task, chunk.name, chunk.args, sure);
    if (parts.some((part) => overlap(task, part, wanted.name, inputs, sure))) {
      return (next) => openHeld(state, chunk, body, next);
    }
  }
  return undefined;
}

function closeStep({ state, wanted, inputs, sure, blame, steps }: Need): Step | undefined {
  const { task } = state;
  const { name } = wanted;
  const body = isAutomatic(wanted) && bodyFor(task, name, inputs, sure);
  const scale = body && amountToClose(state, wanted, inputs, sure);
  if (!body || !scale) return undefined;
  const how = { ...wholly(state, blame.origin, "trusted"), scale, steps };
  return (next) => fold(state, { name, args: inputs, body }, how, (rest, chunk) => next(addChunk(rest, chunk)));
}

/** Closing is worth a try if the body has no parts, or one of them is in the heap, be it inside another chunk. */
function amountToClose(
  { task, heap }: State,
  wanted: Wanted,
  inputs: readonly Term[],
  sure: Oracle,
): Share | undefined {
  const { parts, empty } = contentsOf(task, wanted.name, inputs, sure);
  const { share } = wanted;
  const presentAs = (
    views: (chunk: Chunk) => readonly Pick<Part, "name" | "inputs">[],
  ): { part: Part; chunk: Chunk }[] => {
    const held = heap.chunks.flatMap((chunk) => views(chunk).map((view) => ({ ...view, chunk })));
    return parts.flatMap((part) => {
      const found = held.find(({ name, inputs }) => overlap(task, part, name, inputs, sure));
      return found ? [{ part, chunk: found.chunk }] : [];
    });
  };
  const inside = (chunk: Chunk): readonly Part[] =>
    isAutomatic(chunk) && chunk.name !== wanted.name ? contentsOf(task, chunk.name, chunk.args, sure).parts : [];
  const direct = presentAs(({ name, args }) => [{ name, inputs: args }]);
  const present = direct.length > 0 || empty || parts.length === 0 ? direct : presentAs(inside);
  if (present.length === 0 && !empty) return undefined;
  if (share.kind === "exact") return sure(positive(task, share.amount)) ? share : undefined;
  if (share.kind === "dummy") return share;
  const measure = present.find(({ part }) => part.amount);
  return measure ? shareOf(task, measure.chunk, measure.part, sure) : { kind: "exact", amount: task.whole };
}

/** How much of the outer predicate a held chunk is good for. */
function shareOf(task: Task, { amount }: Chunk, part: Part, sure: Oracle): Share | undefined {
  const { terms } = task;
  if (task.dummies.has(amount) || !part.amount) return { kind: "dummy" };
  return sure(positive(task, part.amount)) ? { kind: "exact", amount: terms.divide(amount, part.amount) } : undefined;
}
