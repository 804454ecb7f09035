/** The footprint of a wand: what its script borrows from the heap around it, on any path. */

import { subterms } from "../prover/term.js";
import type { Term } from "../prover/terms.js";
import type { Step } from "./automation.js";
import { type Oracle, quickOracle } from "./decide.js";
import { addChunk, positive, sameName } from "./heap.js";
import { find, knownInputs, type Wanted } from "./match.js";
import { branch } from "./paths.js";
import { addRegion, amountAt, gather, holds, single } from "./regions.js";
import {
  type Chunk,
  type Heap,
  type Lender,
  type Loan,
  type Piece,
  type Region,
  type State,
  type Task,
  withHeap,
} from "./state.js";
import { heapView, type View } from "./views.js";
import { meaningOf } from "./vocabulary.js";

/** Whether a term mentions a value that was made up from this symbol on. */
export function isLocal(term: Term, firstSymbol: number): boolean {
  return [...subterms(term)].some((part) => {
    if (part.kind !== "apply" || part.symbol.kind !== "uninterpreted" || part.symbol.id < firstSymbol) return false;
    const meaning = meaningOf(part.symbol);
    return !meaning || (meaning.kind === "derived" && meaning.local === true);
  });
}

function layers(lender: Lender | undefined): Lender[] {
  return lender ? [lender, ...layers(lender.outer)] : [];
}

/** The lenders after one of them has lent, in all, this much of a chunk. */
function lend(lender: Lender, from: Lender, held: Chunk | Loan, total: Term): Lender {
  if (lender.peaks !== from.peaks) return { ...lender, outer: lender.outer && lend(lender.outer, from, held, total) };
  lender.peaks.set(held, [...(lender.peaks.get(held) ?? []), total]);
  return { ...lender, lent: new Map(lender.lent).set(held, total) };
}

function borrowChunk(state: State, from: Lender, chunk: Chunk, amount: Term): State {
  const { terms } = state.task;
  const total = terms.add(from.lent.get(chunk) ?? terms.real(0), amount);
  const lender = state.lender && lend(state.lender, from, chunk, total);
  return addChunk({ ...state, lender }, { ...chunk, amount });
}

function remainder({ terms }: Task, { lent }: Lender, chunk: Chunk): Term {
  return terms.sub(chunk.amount, lent.get(chunk) ?? terms.real(0));
}

function loansOf(held: Iterable<Chunk | Loan>, source: Region): Loan[] {
  return [...held].flatMap((loan) => ("source" in loan && loan.source === source ? [loan] : []));
}

/** What is left of a region. Paths that borrow the same piece share it. */
function less(source: Region, loans: readonly Loan[]): Region | undefined {
  if (loans.length === 0) return source;
  const lost: Piece[] = [];
  for (const { piece } of loans) {
    if (!piece) return undefined;
    if (!lost.some(({ condition, amount }) => condition === piece.condition && amount === piece.amount))
      lost.push(piece);
  }
  return { ...source, lost: [...source.lost, ...lost], stale: true };
}

/** All that the lender still has of its region with this name. */
function restOfRegion(task: Task, { heap, lent }: Lender, name: Term): Loan | undefined {
  const source = heap.regions.find((region) => sameName(task, region.name, name, quickOracle(task)));
  const rest = source && less(source, loansOf(lent.keys(), source));
  return rest && { ...rest, source, piece: undefined };
}

/**
 * Borrows what the script lacks of an amount, or of some share, wherever a condition over the location holds. If that
 * depends on the left side of the wand it could be anything, so it costs the whole region.
 */
function borrowRegion(state: State, from: Lender, rest: Loan, range: Term, wanted: Term | undefined): State {
  const { task } = state;
  const { terms } = task;
  const location = task.vocabulary.location(rest.name);
  const [gathered, region] = gather(state, rest.name);
  const [own, available] = [amountAt(task, region, location), amountAt(task, rest, location)];
  const lacking = wanted ? terms.sub(wanted, own) : terms.mul(terms.real(1, 2), available);
  const lacks = wanted ? positive(task, lacking) : terms.not(positive(task, own));
  const piece = {
    condition: terms.all([range, lacks, positive(task, available)]),
    amount: terms.ite(terms.le(lacking, available), lacking, available),
  };
  const isFixed = !isLocal(piece.condition, from.firstSymbol) && !isLocal(piece.amount, from.firstSymbol);
  const loan = isFixed ? { ...rest, gained: [piece], lost: [], piece } : rest;
  return addRegion({ ...gathered, lender: state.lender && lend(state.lender, from, loan, task.whole) }, loan);
}

export function borrowStep(state: State, wanted: Wanted, sure: Oracle): Step | undefined {
  const { task } = state;
  const matches = (chunk: Chunk): boolean =>
    find(withHeap(state, { chunks: [chunk], regions: [] }), { ...wanted, share: { kind: "all" } }, sure) !== undefined;
  for (const from of layers(state.lender)) {
    const chunk = from.heap.chunks.find((held) => matches(held) && sure(positive(task, remainder(task, from, held))));
    if (chunk) {
      const own = state.heap.chunks.find(matches)?.amount;
      const { share } = wanted;
      const lacks = own && share.kind === "exact" ? task.terms.lt(own, share.amount) : task.terms.true;
      if (!sure(lacks) && !sure(task.terms.not(lacks))) return (next) => branch(state, lacks, undefined, next, next);
      return (next) =>
        next(borrowChunk(state, from, chunk, amountToBorrow(task, wanted, own, remainder(task, from, chunk), sure)));
    }
    const [rest, inputs] = [restOfRegion(task, from, wanted.name), knownInputs(wanted)];
    if (rest && inputs && sure(holds(task, rest, inputs))) {
      const { condition } = single(task, rest.name, inputs, task.whole);
      const amount = wanted.share.kind === "exact" ? wanted.share.amount : undefined;
      return (next) => next(borrowRegion(state, from, rest, condition, amount));
    }
  }
  return undefined;
}

function amountToBorrow(task: Task, { share }: Wanted, own: Term | undefined, available: Term, sure: Oracle): Term {
  const { terms } = task;
  if (share.kind !== "exact") return share.kind === "all" ? available : terms.mul(terms.real(1, 2), available);
  const lacking = own ? terms.sub(share.amount, own) : share.amount;
  return sure(positive(task, lacking)) && sure(terms.lt(lacking, available)) ? lacking : available;
}

/** Borrows for a quantified permission. Single chunks of its name are all taken. */
export function borrowRange(state: State, name: Term, range: Term, amount: Term | undefined): State {
  const { task } = state;
  const sure = quickOracle(task);
  let current = state;
  for (const from of layers(state.lender)) {
    for (const chunk of from.heap.chunks.filter((held) => sameName(task, held.name, name, sure))) {
      const available = remainder(task, from, chunk);
      if (sure(positive(task, available))) current = borrowChunk(current, from, chunk, available);
    }
    const rest = restOfRegion(task, from, name);
    if (rest) current = borrowRegion(current, from, rest, range, amount);
  }
  return current;
}

/** Goes back to an earlier state of a script, which gets all that has been borrowed since. */
export function keepBorrowed(earlier: State, later: State): State {
  const { terms } = earlier.task;
  const before = layers(earlier.lender);
  let current: State = { ...later, heap: earlier.heap };
  for (const [index, { lent }] of layers(later.lender).entries()) {
    for (const [held, total] of lent) {
      const had = before[index]?.lent.get(held);
      if (had === total) continue;
      if ("amount" in held) current = addChunk(current, { ...held, amount: had ? terms.sub(total, had) : total });
      else current = addRegion(current, held);
    }
  }
  return current;
}

/** A lender of the state's heap. Those further out get records of their own, for `settle` to read. */
export function lenderFor({ heap, lender }: State, firstSymbol: number): Lender {
  const copy = (layer: Lender | undefined): Lender | undefined =>
    layer && { ...layer, peaks: new Map(), outer: copy(layer.outer) };
  return { heap, lent: new Map(), peaks: new Map(), firstSymbol, outer: copy(lender) };
}

/** The values of what the script has borrowed on any path. Nobody can change them while the wand exists. */
export function footprintOf({ task }: State, { peaks }: Lender): View {
  const sure = quickOracle(task);
  const chunks = [...peaks].flatMap(([held, amounts]) =>
    "amount" in held && amounts.some((amount) => sure(positive(task, amount))) ? [held] : [],
  );
  const regions = [...peaks.keys()].flatMap((held) => ("source" in held ? [held] : []));
  return heapView({ task, heap: { chunks, regions }, lender: undefined });
}

/** Removes the footprint: of each chunk, the most that any path took. */
export function settle(state: State, used: Lender): State {
  const { task } = state;
  const sure = quickOracle(task);
  // An amount that depends on the left side of the wand could be any, so it costs the whole chunk.
  const most = (chunk: Chunk, peaks: readonly Term[]): Term =>
    peaks.find(
      (peak) =>
        peaks.every((other) => !isLocal(other, used.firstSymbol) && sure(task.terms.le(other, peak))) &&
        sure(task.terms.le(task.terms.real(0), peak)) &&
        sure(task.terms.lt(peak, chunk.amount)),
    ) ?? chunk.amount;
  const chunks = state.heap.chunks.flatMap((chunk) => {
    const peaks = used.peaks.get(chunk);
    if (!peaks) return [chunk];
    const taken = most(chunk, peaks);
    return taken === chunk.amount ? [] : [{ ...chunk, amount: task.terms.sub(chunk.amount, taken) }];
  });
  const heap: Heap = {
    chunks,
    regions: state.heap.regions.flatMap((region) => less(region, loansOf(used.peaks.keys(), region)) ?? []),
  };
  let { lender } = state;
  const copies = layers(used.outer);
  for (const [index, from] of layers(state.lender).entries()) {
    for (const [held, peaks] of copies[index]?.peaks ?? []) {
      lender = lender && lend(lender, from, held, "amount" in held ? most(held, peaks) : task.whole);
    }
  }
  return { ...state, heap, lender };
}
