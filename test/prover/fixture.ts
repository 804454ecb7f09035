// A prover with lists of integers and the usual functions on them.

import { Prover, type ProverOptions } from "../../src/prover/prover.js";
import { type FunctionSymbol, Int, type Sort } from "../../src/prover/sorts.js";
import { at } from "../../src/prover/term.js";
import { type Term, Terms } from "../../src/prover/terms.js";

export type Fn = ((...args: Term[]) => Term) & { readonly symbol: FunctionSymbol };

export class Fixture {
  readonly t = new Terms();
  readonly prover: Prover;
  private readonly axioms = new Map<FunctionSymbol, Term[]>();
  readonly ref = this.t.sort("ref");
  readonly list = this.t.dataSort("list", () => [
    { name: "nil", fields: [] },
    {
      name: "cons",
      fields: [
        { name: "head", sort: Int },
        { name: "tail", sort: this.listSort() },
      ],
    },
  ]);
  readonly nil = this.t.apply(at(this.list.constructors(), 0), []);
  readonly cons = this.callable(at(this.list.constructors(), 1));
  readonly length = this.fn("length", [this.list], Int);
  readonly append = this.fn("append", [this.list, this.list], this.list);
  readonly nth = this.fn("nth", [Int, this.list], Int);
  readonly x = this.t.fresh("x", Int);
  readonly y = this.t.fresh("y", Int);
  readonly z = this.t.fresh("z", Int);

  constructor(options: ProverOptions = {}) {
    const { t, list, nil, cons, length, append, nth } = this;
    this.prover = new Prover(t, { axiomsFor: (symbol) => this.axioms.get(symbol) ?? [] }, options);
    const [h, n] = [t.variable("h", Int), t.variable("n", Int)];
    const [xs, ys] = [t.variable("xs", list), t.variable("ys", list)];
    this.define(length, length(nil), t.int(0));
    this.define(length, length(cons(h, xs)), t.add(length(xs), t.int(1)));
    this.define(append, append(nil, ys), ys);
    this.define(append, append(cons(h, xs), ys), cons(h, append(xs, ys)));
    this.define(nth, nth(n, cons(h, xs)), t.ite(t.eq(n, t.int(0)), h, nth(t.sub(n, t.int(1)), xs)));
  }

  fn(name: string, parameters: readonly Sort[], result: Sort): Fn {
    return this.callable(this.t.declare(name, parameters, result));
  }

  axiom({ symbol }: Fn, formula: Term): void {
    this.axioms.set(symbol, [...(this.axioms.get(symbol) ?? []), formula]);
  }

  define(fn: Fn, left: Term, right: Term): void {
    this.axiom(fn, this.t.forall(left.free, this.t.eq(left, right), [[left]]));
  }

  assume(...formulas: Term[]): void {
    for (const formula of formulas) this.prover.assume(formula);
  }

  within(least: bigint | number, value: Term, most: bigint | number): Term {
    return this.t.and(this.t.le(this.t.int(least), value), this.t.le(value, this.t.int(most)));
  }

  listOf(elements: readonly Term[]): Term {
    return elements.reduceRight((tail, head) => this.cons(head, tail), this.nil);
  }

  private listSort(): Sort {
    return this.list;
  }

  private callable(symbol: FunctionSymbol): Fn {
    return Object.assign((...args: Term[]) => this.t.apply(symbol, args), { symbol });
  }
}
