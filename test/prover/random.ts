// Random terms over a small signature, driven by a stream of choices so that a failing case shrinks.

import { Bool, type Constructor, Int, Real, type Sort } from "../../src/prover/sorts.js";
import { at, type Term } from "../../src/prover/term.js";
import type { Fixture } from "./fixture.js";

export type Flavour = "linear" | "structures" | "functions" | "operations";

export class RandomTerms {
  private position = 0;
  private readonly leaves = new Map<Sort, Term[]>();
  private readonly symbols;
  private readonly hasLists: boolean;

  constructor(
    private readonly fixture: Fixture,
    private readonly flavour: Flavour,
    private readonly choices: readonly number[],
  ) {
    const { t, ref, list, nil } = fixture;
    const constants = (sort: Sort, count: number): Term[] =>
      Array.from({ length: count }, (_, i) => t.fresh(`${sort.name[0]}${i}`, sort));
    this.hasLists = flavour === "structures" || flavour === "functions";
    this.leaves.set(Int, [...constants(Int, 3), t.int(0), t.int(1), t.int(-2)]);
    this.leaves.set(Real, [...constants(Real, 2), t.real(0), t.real(1, 2)]);
    this.leaves.set(Bool, constants(Bool, 2));
    this.leaves.set(ref, [...constants(ref, 2), t.unique("A", ref), t.unique("B", ref)]);
    this.leaves.set(list, [...constants(list, 2), nil]);
    this.symbols = {
      f: t.declare("f", [Int], Int),
      g: t.declare("g", [Real], Int),
      h: t.declare("h", [ref, Bool], ref),
      p: t.declare("p", [Int], Bool),
    };
  }

  below(limit: number): number {
    return (this.choices[this.position++] ?? 0) % limit;
  }

  formula(depth: number): Term {
    const { t } = this.fixture;
    const sub = (): Term => this.formula(depth - 1);
    const atom = (): Term => (this.below(3) === 0 ? t.not(this.atom(2)) : this.atom(2));
    if (depth <= 0) return atom();
    return this.pick([
      atom,
      atom,
      atom,
      () => t.or(sub(), sub()),
      () => t.not(t.or(sub(), sub())),
      () => t.eq(sub(), sub()),
    ]);
  }

  private pick(options: readonly (() => Term)[]): Term {
    return at(options, this.below(options.length))();
  }

  private atom(depth: number): Term {
    const { t, ref, list } = this.fixture;
    const compare = (kind: "eq" | "lt" | "le", sort: Sort) => (): Term =>
      t[kind](this.term(sort, this.below(depth + 1)), this.term(sort, this.below(depth + 1)));
    const options = [Int, Int, Real].flatMap((sort) => [compare("eq", sort), compare("lt", sort), compare("le", sort)]);
    options.push(
      () => this.term(Bool, 0),
      () => t.apply(this.symbols.p, [this.term(Int, 1)]),
    );
    if (this.hasLists) {
      options.splice(3, 6, compare("eq", ref), compare("eq", ref), compare("eq", list), compare("eq", list));
      options.push(() => t.is(at(list.constructors(), this.below(2)), this.term(list, 1)));
    }
    return this.pick(options);
  }

  private term(sort: Sort, depth: number): Term {
    const leaves = this.leaves.get(sort) ?? [];
    if (depth <= 0) return at(leaves, this.below(leaves.length));
    const { t, ref, list, cons } = this.fixture;
    const sub = (wanted: Sort = sort): Term => this.term(wanted, depth - 1);
    const field = (index: number): Term => {
      const owner: Constructor = at(list.constructors(), 1);
      return t.apply(at(owner.selectors, index), [sub(list)]);
    };
    const options = [() => t.ite(this.atom(depth - 1), sub(), sub())];
    if (sort === ref) options.push(() => t.apply(this.symbols.h, [sub(), this.atom(0)]));
    else if (sort === list)
      options.push(
        () => cons(sub(Int), sub()),
        () => field(1),
      );
    else options.push(...this.numeric(sort, sub));
    if (sort === Int && this.hasLists) options.push(() => field(0));
    if (this.flavour === "functions") {
      const { append, length, nth } = this.fixture;
      if (sort === list) options.push(() => append(sub(), sub()));
      if (sort === Int)
        options.push(
          () => length(this.term(list, depth)),
          () => nth(sub(), this.term(list, depth)),
        );
    }
    return this.pick(options);
  }

  private numeric(sort: Sort, sub: (sort?: Sort) => Term): (() => Term)[] {
    const { t } = this.fixture;
    const small = (): Term => (sort === Int ? t.int(this.below(9) - 3) : t.real(this.below(7) - 3, 2));
    const options = [
      () => t.add(sub(), sub()),
      () => t.sub(sub(), sub()),
      () => t.mul(small(), sub()),
      () => t.add(sub(), small()),
    ];
    if (sort === Real) options.push(() => t.toReal(sub(Int)));
    else
      options.push(
        () => t.apply(this.symbols.f, [sub()]),
        () => t.apply(this.symbols.g, [sub(Real)]),
      );
    if (this.flavour !== "operations") return options;
    options.push(() => t.mul(sub(), sub()));
    if (sort === Real) return [...options, () => t.divide(sub(), sub())];
    for (const kind of ["div", "mod", "quot", "rem", "bitand", "bitor", "bitxor"] as const) {
      options.push(() => t[kind](sub(), this.below(3) === 0 ? sub() : small()));
    }
    return [...options, () => t.wrap(sub(), 2, this.below(2) === 0), () => t.pow2(sub())];
  }
}
