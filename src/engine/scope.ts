/** The store: a persistent map from variables to terms, with the types of generics and the labelled heaps. */

import type { Variable } from "../core/types.js";
import { at } from "../prover/term.js";
import type { Term } from "../prover/terms.js";
import type { Heap } from "./state.js";
import type { TypeBindings } from "./vocabulary.js";

interface Binding {
  readonly name: string;
  readonly value: Term;
  readonly earlier: Binding | undefined;
  readonly count: number;
}

/** Recent bindings form a list, which is folded into the shared map when it gets this long. */
const LONGEST_LIST = 48;
const NO_VALUES: ReadonlyMap<string, Term> = new Map();

const NO_HEAPS: ReadonlyMap<string, Heap> = new Map();

export class Scope {
  constructor(
    readonly types: TypeBindings,
    readonly heaps: ReadonlyMap<string, Heap> = NO_HEAPS,
    private readonly settled: ReadonlyMap<string, Term> = NO_VALUES,
    private readonly recent: Binding | undefined = undefined,
  ) {}

  find(name: string): Term | undefined {
    for (let binding = this.recent; binding; binding = binding.earlier) {
      if (binding.name === name) return binding.value;
    }
    return this.settled.get(name);
  }

  get(name: string): Term {
    const value = this.find(name);
    if (!value) throw new Error(`the variable ${name} has no value`);
    return value;
  }

  with(name: string, value: Term): Scope {
    const count = (this.recent?.count ?? 0) + 1;
    const scope = new Scope(this.types, this.heaps, this.settled, { name, value, earlier: this.recent, count });
    return count < LONGEST_LIST ? scope : new Scope(this.types, this.heaps, scope.entries());
  }

  withAll(variables: readonly Variable[], values: readonly Term[]): Scope {
    return variables.reduce<Scope>((scope, { name }, index) => scope.with(name, at(values, index)), this);
  }

  labelling(label: string, heap: Heap): Scope {
    return new Scope(this.types, new Map(this.heaps).set(label, heap), this.settled, this.recent);
  }

  entries(): Map<string, Term> {
    const bindings: Binding[] = [];
    for (let binding = this.recent; binding; binding = binding.earlier) bindings.push(binding);
    const values = new Map(this.settled);
    for (const { name, value } of bindings.reverse()) values.set(name, value);
    return values;
  }
}
