/** The values of locations, as far as a heap or a snapshot knows them. Looking one up proves and changes nothing. */

import type { Sort } from "../prover/sorts.js";
import { at } from "../prover/term.js";
import type { Term } from "../prover/terms.js";
import { quickOracle } from "./decide.js";
import { sameName } from "./heap.js";
import { equalAll, holds, lookup, mapSort } from "./regions.js";
import type { Heap, Lender, Logic, State, Task } from "./state.js";
import type { Translator } from "./translate.js";

/** One location, or a set of them. */
export interface Cell {
  readonly has: (inputs: readonly Term[]) => Term;
  readonly value: (inputs: readonly Term[]) => Term;
  /** For a set of locations, the map that has their values. */
  readonly map?: Term | undefined;
}

export interface View {
  /** Cells that have the same location agree on its value. */
  readonly cells: (name: Term) => readonly Cell[];
  /** For the locations that no cell has. */
  readonly behind?: View | undefined;
}

export function heapView({ task, heap, lender }: Pick<State, "task" | "heap" | "lender">): View {
  return { cells: (name) => cellsIn(task, heap, name), behind: lender && lenderView(task, lender) };
}

function lenderView(task: Task, { heap, outer }: Lender): View {
  return heapView({ task, heap, lender: outer });
}

function cellsIn(task: Task, { chunks, regions }: Heap, name: Term): Cell[] {
  const named = (held: { readonly name: Term }): boolean => sameName(task, held.name, name, quickOracle(task));
  return [
    ...chunks.filter(named).map(({ args }) => singleCell(task, task.terms.true, args)),
    ...regions
      .filter(named)
      .map((region) => mapCell(task, name, region.values, (inputs) => holds(task, region, inputs))),
  ];
}

/** The location with these inputs and this output, which exists only under the guard. */
export function singleCell({ terms }: Logic, guard: Term, args: readonly Term[]): Cell {
  return { has: (inputs) => terms.and(guard, equalAll(terms, inputs, args)), value: () => at(args, args.length - 1) };
}

export function mapCell(logic: Logic, name: Term, map: Term, has: Cell["has"]): Cell {
  return { has, value: (inputs) => lookup(logic, name, map, inputs), map };
}

export function allCells(view: View, name: Term): Cell[] {
  return [...view.cells(name), ...(view.behind ? allCells(view.behind, name) : [])];
}

/** The value of a location. If the view does not have it, some value. */
export function valueAt(
  translator: Translator,
  name: Term,
  inputs: readonly Term[],
  view = translator.world.view,
): Term {
  const { terms, vocabulary } = translator.logic;
  const cells = view.cells(name);
  const hasFallback = view.behind !== undefined && allCells(view.behind, name).length > 0;
  if (cells.length === 1 && !hasFallback) return at(cells, 0).value(inputs);
  const candidates = cells.map((cell) => ({ cell, test: cell.has(inputs) }));
  const sure =
    candidates.find(({ test }) => test === terms.true) ?? candidates.find(({ test }) => translator.knows(test));
  if (sure) return sure.cell.value(inputs);
  const possible = candidates.filter(({ test }) => !translator.knows(terms.not(test)));
  const last = hasFallback ? valueAt(translator, name, inputs, view.behind) : possible.pop()?.cell.value(inputs);
  const otherwise = last ?? vocabulary.arbitrary(vocabulary.argumentSort(name, inputs.length));
  return possible.reduceRight((rest, { cell, test }) => terms.ite(test, cell.value(inputs), rest), otherwise);
}

/** One map with the values of all the locations of this name. */
export function mapOf(translator: Translator, name: Term): Term {
  const { logic } = translator;
  const { terms, vocabulary } = logic;
  const sort: Sort = mapSort(logic, name);
  const [first, ...others] = allCells(translator.world.view, name);
  if (!first) return vocabulary.arbitrary(sort);
  if (first.map && others.length === 0) return first.map;
  const location = vocabulary.location(name);
  const value = valueAt(translator, name, location);
  const outer = value.free.filter((variable) => !location.includes(variable));
  const map = vocabulary.derived(`map ${sort.name} ${value.id}`, outer, sort, {
    name: "values",
    local: true,
    axioms: () => {
      const entry = lookup(logic, name, map, location);
      return [terms.forall([...outer, ...location], terms.eq(entry, value), [[entry]])];
    },
  });
  return map;
}
