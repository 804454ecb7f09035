/** Adds chunks to the heap, with all that follows from holding them. */

import type { Predicate, Procedure } from "../core/declarations.js";
import { asFormula, conjuncts } from "../core/walk.js";
import { Real } from "../prover/sorts.js";
import { at } from "../prover/term.js";
import type { Term } from "../prover/terms.js";
import { type Oracle, quickOracle } from "./decide.js";
import { presence } from "./optional.js";
import { absorb, addRegion, equalAll, regionOf } from "./regions.js";
import { Scope } from "./scope.js";
import { type Chunk, type Heap, type Logic, type State, type Task, withChunks, withHeap, without } from "./state.js";
import { matchTypes, mayUse } from "./theory.js";
import { translate } from "./translate.js";
import { type Instance, predicateOf } from "./vocabulary.js";

export function positive({ terms }: Task, amount: Term): Term {
  return terms.lt(terms.real(0), amount);
}

export function freshDummy(task: Task): Term {
  const amount = task.terms.fresh("_", Real);
  task.prover.assume(positive(task, amount));
  task.dummies.add(amount);
  return amount;
}

/** An amount computed from a leaked one is leaked too. */
export function derivedAmount({ dummies }: Task, amount: Term, ...sources: readonly Term[]): Term {
  if (amount.kind !== "number" && sources.some((source) => dummies.has(source))) dummies.add(amount);
  return amount;
}

export function scaleAmount(task: Task, scale: Term, amount: Term): Term {
  return derivedAmount(task, task.terms.mul(scale, amount), scale, amount);
}

/** Whether two names are surely those of one predicate. */
export function sameName({ terms }: Task, a: Term, b: Term, sure: Oracle): boolean {
  if (a === b) return true;
  if (a.sort !== b.sort) return false;
  const [left, right] = [predicateOf(a), predicateOf(b)];
  return (!left || !right || left === right) && sure(terms.eq(a, b));
}

export function sameInputs(task: Task, a: readonly Term[], b: readonly Term[], count: number, sure: Oracle): boolean {
  for (let index = 0; index < count; index++) {
    if (!sure(task.terms.eq(at(a, index), at(b, index)))) return false;
  }
  return true;
}

export function addChunk(state: State, chunk: Chunk): State {
  const { task } = state;
  task.prover.assume(positive(task, chunk.amount));
  const instance = predicateOf(chunk.name);
  if (instance) assumeFacts(task, instance, chunk);
  return place(state, chunk);
}

function place(state: State, chunk: Chunk): State {
  const region = regionOf(state, chunk.name);
  if (region) return absorb(state, region, chunk);
  const { whole, dummies } = state.task;
  // An exact share that joined a leaked one could never be whole again.
  const joins = ({ amount }: Chunk): boolean =>
    chunk.amount !== whole && dummies.has(amount) === dummies.has(chunk.amount);
  const isAlone =
    chunk.amount === whole && (chunk.inputs === chunk.args.length || predicateOf(chunk.name)?.declaration.memory);
  return isAlone ? insert(state, chunk) : merge(state, chunk, quickOracle(state.task), joins);
}

/** Puts back chunks that were set aside. They are older than the others. */
export function restore(state: State, frame: Heap): State {
  return state.heap.regions.reduce(addRegion, state.heap.chunks.reduceRight(place, withHeap(state, frame)));
}

/** Adds up the shares of one precise chunk that lie apart, leaked ones included. Undefined if there are none. */
export function consolidate(
  state: State,
  name: Term,
  sure: Oracle,
  among: (chunk: Chunk) => boolean = () => true,
): State | undefined {
  let merged = state;
  for (const chunk of state.heap.chunks) {
    if (chunk.inputs === undefined || !among(chunk) || !merged.heap.chunks.includes(chunk)) continue;
    if (sameName(state.task, chunk.name, name, sure)) merged = merge(without(merged, chunk), chunk, sure, among);
  }
  return merged.heap.chunks.length < state.heap.chunks.length ? merged : undefined;
}

/** Equates the outputs of precise chunks whose inputs have turned out equal since they were added. Says if any were. */
export function equateOutputs({ task, heap }: Pick<State, "task" | "heap">): boolean {
  const sure = quickOracle(task);
  let changed = false;
  for (const [position, chunk] of heap.chunks.entries()) {
    const { name, args, inputs } = chunk;
    if (inputs === undefined) continue;
    for (const other of heap.chunks.slice(position + 1)) {
      if (!sameName(task, other.name, name, sure) || !sameInputs(task, other.args, args, inputs, sure)) continue;
      const equal = task.terms.implies(presence(task, chunk, other), equalAll(task.terms, args, other.args));
      if (sure(equal)) continue;
      task.prover.assume(equal);
      changed = true;
    }
  }
  if (changed && !task.prover.refuted()) equateOutputs({ task, heap });
  return changed;
}

/** Only precise chunks merge: two shares of an imprecise predicate may stand for different resources. */
function merge(state: State, chunk: Chunk, sure: Oracle, joins: (other: Chunk) => boolean): State {
  const { task } = state;
  const { terms, dummies } = task;
  const { inputs } = chunk;
  if (inputs === undefined) return insert(state, chunk);
  for (const other of state.heap.chunks) {
    if (!sameName(task, other.name, chunk.name, sure) || !sameInputs(task, other.args, chunk.args, inputs, sure))
      continue;
    for (let index = inputs; index < chunk.args.length; index++) {
      const equal = terms.eq(at(chunk.args, index), at(other.args, index));
      task.prover.assume(terms.implies(presence(task, chunk, other), equal));
    }
    if (!joins(other)) continue;
    const amount = terms.add(other.amount, chunk.amount);
    if (dummies.has(other.amount) && dummies.has(chunk.amount)) dummies.add(amount);
    return insert(without(state, other), { ...chunk, amount, depth: chunk.depth ?? other.depth });
  }
  return insert(state, chunk);
}

function insert(state: State, chunk: Chunk): State {
  if (predicateOf(chunk.name)?.declaration.memory) assumeSeparate(state, chunk);
  return withChunks(state, [chunk, ...state.heap.chunks]);
}

/** No more than all of a location exists, so shares that add up to more belong to different locations. */
function assumeSeparate({ task, heap }: State, { name, amount, args }: Chunk): void {
  const { terms, prover, whole } = task;
  const sure = quickOracle(task);
  if (!task.dummies.has(amount)) prover.assume(terms.le(amount, whole));
  for (const other of heap.chunks) {
    if (other.name !== name) continue;
    if (amount === whole || other.amount === whole || sure(terms.lt(whole, terms.add(amount, other.amount)))) {
      prover.assume(
        terms.not(terms.all(args.slice(0, -1).map((input, index) => terms.eq(input, at(other.args, index))))),
      );
    }
  }
}

/** What holds of the arguments of every chunk with this name. */
export function invariantOf(logic: Logic, name: Term, args: readonly Term[]): Term {
  const instance = predicateOf(name);
  if (!instance?.declaration.invariant) return logic.terms.true;
  const { params, invariant } = instance.declaration;
  return translate(logic, new Scope(instance.types).withAll(params, args), invariant);
}

function assumeFacts(task: Task, instance: Instance<Predicate>, chunk: Chunk): void {
  if (!chunk.when) task.prover.assume(invariantOf(task, chunk.name, chunk.args));
  for (const lemma of task.program.autoLemmasAbout(instance.declaration.name)) {
    if (mayUse(task.procedure, lemma)) applyAutoLemma(task, lemma, instance, chunk);
  }
}

/** A lemma that takes one chunk and gives it back with some facts holds of every chunk that it matches. */
function applyAutoLemma(task: Task, lemma: Procedure, instance: Instance<Predicate>, chunk: Chunk): void {
  const [taken, ...others] = conjuncts(lemma.requires);
  if (taken?.kind !== "chunk" || others.length > 0 || taken.predicate.kind !== "predicate-value") return;
  if (taken.predicate.name !== instance.declaration.name) return;
  const types = matchTypes(lemma, taken.predicate.typeArgs, instance.typeArgs);
  if (!types) return;
  const { terms } = task;
  const premises: Term[] = [];
  let scope = new Scope(types);
  if (taken.amount?.kind === "bind") scope = scope.with(taken.amount.variable.name, chunk.amount);
  else if (taken.amount?.kind !== "dummy") {
    premises.push(terms.le(taken.amount ? translate(task, scope, taken.amount.value) : task.whole, chunk.amount));
  }
  premises.push(terms.eq(translate(task, scope, taken.predicate), chunk.name));
  for (const [index, pattern] of taken.args.entries()) {
    const arg = at(chunk.args, index);
    if (pattern.kind === "constructor") return;
    if (pattern.kind === "bind") scope = scope.with(pattern.variable.name, arg);
    if (pattern.kind === "exact") premises.push(terms.eq(translate(task, scope, pattern.value), arg));
  }
  const parts = conjuncts(at(lemma.outcomes, 0).ensures).filter((part) => part.kind !== "chunk");
  const facts = asFormula({ kind: "star", parts });
  if (!facts) return;
  if (lemma.trusted) task.trusted.push({ procedure: lemma });
  task.prover.assume(terms.implies(terms.all(premises), translate(task, scope, facts)));
}
