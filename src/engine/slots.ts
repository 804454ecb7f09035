/**
 * The values under a self-framing assertion, as a list of slots: one for each chunk that it writes down, and one map for
 * each name that it quantifies over. A slot in a branch that is not taken has a fixed value.
 */

import type { Assertion, ChunkAssertion } from "../core/assertions.js";
import type { Sort } from "../prover/sorts.js";
import { at } from "../prover/term.js";
import type { Term, Variable } from "../prover/terms.js";
import { invariantOf } from "./heap.js";
import { binding } from "./quantifiers.js";
import { equalAll, lookup, mapSort, nameKey } from "./regions.js";
import type { Scope } from "./scope.js";
import type { Logic } from "./state.js";
import type { Translator } from "./translate.js";
import { type Cell, mapCell, mapOf, singleCell, type View, valueAt } from "./views.js";

/** The locations that one chunk of the assertion covers: for a quantified one, those for all values of the variables. */
export interface Site {
  readonly name: Term;
  readonly variables: readonly Variable[];
  readonly guard: Term;
  readonly inputs: readonly Term[];
  readonly slot: number;
}

export interface Slots {
  readonly sites: readonly Site[];
  readonly values: readonly Term[];
}

/** The values that the translator's heap has for an assertion. */
export function slotsIn(outer: Translator, assertion: Assertion, scope: Scope): Slots {
  const translator = outer.within({});
  const { terms, vocabulary } = translator.logic;
  return new Walk(translator, false, ({ name, variables, guard, inputs }, sort) => {
    if (variables.length > 0) return mapOf(translator, name);
    const otherwise = vocabulary.arbitrary(sort);
    return guard === terms.false ? otherwise : terms.ite(guard, valueAt(translator, name, inputs), otherwise);
  }).run(assertion, scope);
}

/** The view of an assertion whose slots have the given values. With `facts`, what it says of them is assumed. */
export function spread(
  outer: Translator,
  assertion: Assertion,
  scope: Scope,
  slotValue: (slot: number, sort: Sort) => Term,
  facts = false,
): Slots & { readonly view: View } {
  const { logic } = outer;
  const view: View = {
    cells: (name) => {
      const sites = walk.sites.filter((site) => site.name === name);
      const maps = new Set(sites.flatMap(({ variables, slot }) => (variables.length > 0 ? [slot] : [])));
      return [
        ...sites
          .filter(({ slot }) => !maps.has(slot))
          .map(({ guard, inputs, slot }) => singleCell(logic, guard, [...inputs, at(walk.values, slot)])),
        ...[...maps].map((slot) =>
          regionCell(
            logic,
            name,
            at(walk.values, slot),
            sites.filter((site) => site.slot === slot),
          ),
        ),
      ];
    },
  };
  const walk: Walk = new Walk(outer.within({ view }), facts, ({ slot }, sort) => slotValue(slot, sort));
  return { ...walk.run(assertion, scope), view };
}

function regionCell(logic: Logic, name: Term, map: Term, sites: readonly Site[]): Cell {
  const { terms } = logic;
  const covers = ({ variables, guard, inputs }: Site, wanted: readonly Term[]): Term =>
    terms.exists(variables, terms.and(guard, equalAll(terms, wanted, inputs)));
  return mapCell(logic, name, map, (wanted) => terms.any(sites.map((site) => covers(site, wanted))));
}

/** That other values for the slots give every covered location the same value. */
export function agreement(logic: Logic, { sites, values }: Slots, others: readonly Term[]): Term {
  const { terms } = logic;
  return terms.all(
    sites.map(({ name, variables, guard, inputs, slot }) => {
      const pair = [at(values, slot), at(others, slot)] as const;
      if (variables.length === 0 || pair[0] === pair[1]) return terms.eq(...pair);
      const [left, right] = [lookup(logic, name, pair[0], inputs), lookup(logic, name, pair[1], inputs)];
      return terms.forall(variables, terms.implies(guard, terms.eq(left, right)), [[left], [right]]);
    }),
  );
}

/**
 * That a function of the slots depends on a map only where the assertion covers it. `apply` is the function, and the
 * values of the slots are variables. Without a map, congruence says it all.
 */
export function frameAxioms(
  logic: Logic,
  params: readonly Variable[],
  slots: Slots,
  apply: (values: readonly Term[]) => Term,
): Term[] {
  const { terms } = logic;
  const maps = new Set(slots.sites.flatMap(({ variables, slot }) => (variables.length > 0 ? [slot] : [])));
  if (maps.size === 0) return [];
  const others = slots.values.map((value, slot) => (maps.has(slot) ? terms.variable("other", value.sort) : value));
  const variables = [...new Set([...params, ...slots.values, ...others])].flatMap(({ free }) => free);
  const [left, right] = [apply(slots.values), apply(others)];
  return [
    terms.forall(variables, terms.implies(agreement(logic, slots, others), terms.eq(left, right)), [[left, right]]),
  ];
}

class Walk {
  readonly sites: Site[] = [];
  readonly values: Term[] = [];
  private readonly maps = new Map<string, number>();
  private readonly outerGuards: number;

  constructor(
    private readonly translator: Translator,
    private readonly facts: boolean,
    private readonly fill: (site: Site, sort: Sort) => Term,
  ) {
    this.outerGuards = translator.guards.length;
  }

  run(assertion: Assertion, scope: Scope): Slots {
    this.visit(assertion, scope);
    return { sites: this.sites, values: this.values };
  }

  /** Returns the scope for what follows. Both arms of a branch are visited, so the slots are always the same. */
  private visit(assertion: Assertion, scope: Scope): Scope {
    const { translator } = this;
    const { terms } = translator.logic;
    switch (assertion.kind) {
      case "pure":
        if (this.facts) translator.assume(translator.term(assertion.condition, scope));
        return scope;
      case "chunk":
        this.add(this.site(translator, assertion, scope, []));
        return scope;
      case "each":
        this.add(
          binding(translator, assertion.variables, scope, (inner, inside, bound) => {
            const site = inner.under(inner.term(assertion.condition, inside), () =>
              this.site(inner, assertion.chunk, inside, bound),
            );
            return { result: site, triggers: () => [] };
          }),
        );
        return scope;
      case "star":
        return assertion.parts.reduce((current, part) => this.visit(part, current), scope);
      case "conditional": {
        const condition = this.decided(translator.term(assertion.condition, scope));
        translator.under(condition, () => this.visit(assertion.whenTrue, scope));
        translator.under(terms.not(condition), () => this.visit(assertion.whenFalse, scope));
        return scope;
      }
      case "scaled":
        return this.visit(assertion.body, scope);
      case "matches":
        if (assertion.pattern.kind !== "bind") break;
        return scope.with(assertion.pattern.variable.name, translator.term(assertion.value, scope));
      case "polar":
      case "match":
        break;
    }
    throw new Error(`an assertion with a snapshot has a part of kind ${assertion.kind}`);
  }

  private decided(condition: Term): Term {
    const { translator } = this;
    const { terms } = translator.logic;
    if (translator.knows(condition)) return terms.true;
    return translator.knows(terms.not(condition)) ? terms.false : condition;
  }

  private site(
    translator: Translator,
    chunk: ChunkAssertion,
    scope: Scope,
    variables: readonly Variable[],
  ): Omit<Site, "slot"> {
    const { terms } = translator.logic;
    const inputs = chunk.args.flatMap((arg) => (arg.kind === "exact" ? [translator.term(arg.value, scope)] : []));
    const guards = translator.guards.slice(this.outerGuards);
    // A quantified chunk may have the amount zero, and then covers nothing.
    if (variables.length > 0 && chunk.amount?.kind === "exact") {
      guards.push(terms.lt(terms.real(0), translator.term(chunk.amount.value, scope)));
    }
    return { name: translator.term(chunk.predicate, scope), variables, guard: terms.all(guards), inputs };
  }

  private add(unplaced: Omit<Site, "slot">): void {
    const { translator, values, maps } = this;
    const { logic } = translator;
    const { name, variables, inputs } = unplaced;
    const quantified = variables.length > 0;
    const slot = (quantified ? maps.get(nameKey(name)) : undefined) ?? values.length;
    const site = { ...unplaced, slot };
    if (slot === values.length) {
      values.push(
        this.fill(site, quantified ? mapSort(logic, name) : logic.vocabulary.argumentSort(name, inputs.length)),
      );
      if (quantified) maps.set(nameKey(name), slot);
    }
    this.sites.push(site);
    if (this.facts && !quantified) translator.assume(invariantOf(logic, name, [...inputs, at(values, slot)]));
  }
}
