/**
 * Quantified chunks. All that is held of one name is one region: a sum of conditional amounts and one map of values.
 * Taking something away only marks the map as stale; what was lost is forgotten when the region next grows.
 */

import type { Sort } from "../prover/sorts.js";
import { at } from "../prover/term.js";
import type { Term, Terms } from "../prover/terms.js";
import { type Oracle, quickOracle } from "./decide.js";
import { showLocation } from "./display.js";
import { freshDummy, positive, sameName } from "./heap.js";
import type { Share } from "./match.js";
import { type Chunk, type Logic, type Piece, type Region, type State, type Task, withHeap, without } from "./state.js";
import { predicateOf } from "./vocabulary.js";

/** That the inputs are the leading arguments. */
export function equalAll(terms: Terms, inputs: readonly Term[], args: readonly Term[]): Term {
  return terms.all(inputs.map((input, index) => terms.eq(input, at(args, index))));
}

export function sumWhere(terms: Terms, pieces: readonly Piece[]): Term {
  const zero: Term = terms.real(0);
  return pieces.reduce<Term>((sum, { condition, amount }) => terms.add(sum, terms.ite(condition, amount, zero)), zero);
}

/** The same for all chunks of one predicate, whatever it captures. */
export function nameKey(name: Term): string {
  return predicateOf(name) && name.kind === "apply" ? `${name.symbol.id}` : name.sort.name;
}

export function mapSort({ terms }: Logic, name: Term): Sort {
  return terms.sort(`map ${nameKey(name)}`);
}

export function lookup({ vocabulary }: Logic, name: Term, map: Term, inputs: readonly Term[]): Term {
  const describe = { name: "lookup", show: (args: readonly string[]) => showLocation(name, args.slice(1)) };
  return vocabulary.derived(
    `lookup ${nameKey(name)}`,
    [map, ...inputs],
    vocabulary.argumentSort(name, inputs.length),
    describe,
  );
}

export function regionOf({ task, heap }: State, name: Term): Region | undefined {
  if (heap.regions.length === 0) return undefined;
  return heap.regions.find((region) => sameName(task, region.name, name, quickOracle(task)));
}

function located({ terms, vocabulary }: Logic, name: Term, term: Term, inputs: readonly Term[]): Term {
  return terms.substitute(
    term,
    new Map(vocabulary.location(name).map((variable, index) => [variable, at(inputs, index)])),
  );
}

export function amountAt(logic: Logic, { name, gained, lost }: Region, inputs: readonly Term[]): Term {
  const { terms } = logic;
  return located(logic, name, terms.sub(sumWhere(terms, gained), sumWhere(terms, lost)), inputs);
}

/** That some of the location is held. */
export function holds(task: Task, region: Region, inputs: readonly Term[]): Term {
  if (region.lost.length > 0) return positive(task, amountAt(task, region, inputs));
  return located(task, region.name, task.terms.any(region.gained.map(({ condition }) => condition)), inputs);
}

function replace(state: State, region: Region, changed: Region): State {
  const regions = state.heap.regions.filter((other) => other !== region);
  return withHeap(state, { ...state.heap, regions: changed.gained.length > 0 ? [changed, ...regions] : regions });
}

/** Assumes that two maps agree wherever the condition, over the location variables, holds. */
export function assumeAgreement(task: Task, name: Term, condition: Term, first: Term, second: Term): void {
  const { terms } = task;
  const location = task.vocabulary.location(name);
  const [left, right] = [lookup(task, name, first, location), lookup(task, name, second, location)];
  task.prover.assume(terms.forall(location, terms.implies(condition, terms.eq(left, right)), [[left], [right]]));
}

function freshMap(task: Task, name: Term): Term {
  return task.terms.fresh("values", mapSort(task, name));
}

/** The region with a map that says nothing of the locations that are not held. */
function refreshed(task: Task, region: Region): Region {
  if (!region.stale) return region;
  const { name } = region;
  const values = freshMap(task, name);
  assumeAgreement(task, name, holds(task, region, task.vocabulary.location(name)), values, region.values);
  return { ...region, values, stale: false };
}

/** Adds a piece to one list, unless it cancels one in the other, wholly or in part. */
function book(
  terms: Terms,
  piece: Piece,
  to: readonly Piece[],
  from: readonly Piece[],
): [readonly Piece[], readonly Piece[]] {
  const { condition, amount } = piece;
  const equal = from.findIndex((other) => other.condition === condition && other.amount === amount);
  if (equal >= 0) return [to, from.toSpliced(equal, 1)];
  if (amount.kind !== "number") return [[...to, piece], from];
  const isAlike = (other: Piece): boolean => other.condition === condition && other.amount.kind === "number";
  const [same, opposite] = [to.find(isAlike), from.find(isAlike)];
  if (same) return [to.with(to.indexOf(same), { condition, amount: terms.add(same.amount, amount) }), from];
  if (!opposite) return [[...to, piece], from];
  const others = from.toSpliced(from.indexOf(opposite), 1);
  return terms.lt(amount, opposite.amount) === terms.true
    ? [to, [...others, { condition, amount: terms.sub(opposite.amount, amount) }]]
    : [[...to, { condition, amount: terms.sub(amount, opposite.amount) }], others];
}

function gain(terms: Terms, region: Region, piece: Piece): Region {
  const [gained, lost] = book(terms, piece, region.gained, region.lost);
  return { ...region, gained, lost };
}

/** Takes away what the caller has proved to be there. */
export function lose(state: State, region: Region, piece: Piece): State {
  const [lost, gained] = book(state.task.terms, piece, region.lost, region.gained);
  return replace(state, region, { ...region, gained, lost, stale: true });
}

/** Takes away an unknown share of some locations: half of what is held will do. */
export function halve(state: State, region: Region, condition: Term): State {
  const { terms } = state.task;
  const half = ({ amount, ...piece }: Piece): Piece => ({
    ...piece,
    amount: terms.ite(condition, terms.mul(terms.real(1, 2), amount), amount),
  });
  return replace(state, region, { ...region, gained: region.gained.map(half), lost: region.lost.map(half) });
}

export function single(task: Task, name: Term, inputs: readonly Term[], amount: Term): Piece {
  return { condition: equalAll(task.terms, task.vocabulary.location(name), inputs), amount };
}

function assumeAtMostWhole(task: Task, region: Region, inputs: readonly Term[]): void {
  if (!predicateOf(region.name)?.declaration.memory) return;
  const { terms, vocabulary } = task;
  const bound = terms.le(amountAt(task, region, inputs), task.whole);
  task.prover.assume(
    terms.forall(vocabulary.location(region.name), bound, [[lookup(task, region.name, region.values, inputs)]]),
  );
}

/** Calls up what is known of a location's amounts, such as that they never added up to more than the whole. */
export function recall(task: Task, { name, values }: Region, inputs: readonly Term[]): void {
  if (!predicateOf(name)?.declaration.memory) return;
  const value = lookup(task, name, values, inputs);
  task.prover.assume(task.terms.eq(value, task.terms.fresh("value", value.sort)));
}

function absorbed(task: Task, region: Region, { amount, args, when = task.terms.true }: Chunk): Region {
  const { terms } = task;
  const inputs = args.slice(0, -1);
  const condition = terms.and(when, single(task, region.name, inputs, amount).condition);
  const grown = gain(terms, refreshed(task, region), { condition, amount });
  const value = lookup(task, region.name, grown.values, inputs);
  task.prover.assume(terms.implies(when, terms.eq(value, at(args, inputs.length))));
  assumeAtMostWhole(task, grown, inputs);
  return grown;
}

export function absorb(state: State, region: Region, chunk: Chunk): State {
  return replace(state, region, absorbed(state.task, region, chunk));
}

/** The region of a name, which is made from its ordinary chunks if need be. The state has those no more. */
export function gather(state: State, name: Term): [State, Region] {
  const { task } = state;
  const existing = regionOf(state, name);
  if (existing) return [state, existing];
  const chunks = state.heap.chunks.filter((chunk) => sameName(task, chunk.name, name, quickOracle(task)));
  const empty: Region = { name, gained: [], lost: [], values: freshMap(task, name), stale: false };
  const region = chunks.reduce((current, chunk) => absorbed(task, current, chunk), empty);
  return [replace(without(state, ...chunks), empty, region), region];
}

/** Adds pieces. Without `values`, nothing is known of the locations that are new. */
export function addRegion(
  state: State,
  added: Omit<Region, "values" | "stale"> & { readonly values?: Term | undefined },
): State {
  const { task } = state;
  const { name, gained, lost, values } = added;
  const location = task.vocabulary.location(name);
  const [gathered, region] = gather(state, name);
  const adopts = values !== undefined && region.gained.length === 0;
  const base = adopts ? { ...region, values, stale: true } : refreshed(task, region);
  const grown = gained.reduce<Region>((sum, piece) => gain(task.terms, sum, piece), {
    ...base,
    lost: [...base.lost, ...lost],
  });
  if (values && !adopts)
    assumeAgreement(task, name, holds(task, { ...base, gained, lost }, location), base.values, values);
  assumeAtMostWhole(task, grown, location);
  return replace(gathered, region, grown);
}

export function takeLocation(
  state: State,
  region: Region,
  inputs: readonly Term[],
  share: Share,
  sure: Oracle,
): { readonly rest: State; readonly taken: Chunk } | undefined {
  const { task } = state;
  const { name } = region;
  const available = amountAt(task, region, inputs);
  if (!sure(share.kind === "exact" ? task.terms.le(share.amount, available) : holds(task, region, inputs)))
    return undefined;
  const amount = share.kind === "exact" ? share.amount : share.kind === "all" ? available : freshDummy(task);
  const piece = single(task, name, inputs, amount);
  const taken = { name, amount, args: [...inputs, lookup(task, name, region.values, inputs)], inputs: inputs.length };
  return { rest: share.kind === "dummy" ? halve(state, region, piece.condition) : lose(state, region, piece), taken };
}

/** Writes a location, if all of it is surely held. `args` are its inputs and the new value. */
export function update(state: State, region: Region, args: readonly Term[], sure: Oracle): State | undefined {
  const { task } = state;
  const { terms } = task;
  const { name } = region;
  const inputs = args.slice(0, -1);
  if (!sure(terms.le(task.whole, amountAt(task, region, inputs)))) return undefined;
  assumeAtMostWhole(task, region, inputs);
  const values = freshMap(task, name);
  task.prover.assume(terms.eq(lookup(task, name, values, inputs), at(args, inputs.length)));
  assumeAgreement(task, name, terms.not(single(task, name, inputs, task.whole).condition), values, region.values);
  return replace(state, region, { ...region, values });
}
