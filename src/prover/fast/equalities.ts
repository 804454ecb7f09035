// The equalities that arithmetic implies, and the disequalities that it must respect.
// Only terms that have the same value in the simplex solution can be forced equal, so only those are probed.

import { Int } from "../sorts.js";
import { at, type Binary, type Term } from "../term.js";
import type { Trail } from "../trail.js";
import { type Arithmetic, type Form, negative, positive, zero } from "./arithmetic.js";
import type { EGraph, Node } from "./egraph.js";

interface Shared {
  readonly node: Node;
  readonly form: Form;
}

/** After so many pairs that were not equal, a round consults the bounds alone, and later it stops. */
const mostProbes = 64;
const mostComparisons = 4096;

export class Equalities {
  /** Numeric arguments of functions: congruence needs to know which of them are equal. */
  private readonly shared = new Map<Node, Shared>();
  private readonly arrivals: Node[] = [];
  private readonly disequalities: { readonly equation: Binary; readonly form: Form }[] = [];
  private checkedDisequalities = 0;
  private failures = 0;

  constructor(
    private readonly trail: Trail,
    private readonly graph: EGraph,
    private readonly arithmetic: Arithmetic,
  ) {}

  share(node: Node): void {
    if (!this.shared.has(node)) this.arrivals.push(node);
  }

  deny(equation: Binary): void {
    const form = this.arithmetic.form(...equation.args);
    const tighten = (): void => {
      const signs = this.arithmetic.possibleSigns(form);
      if (signs === zero) this.trail.fail();
      else if (signs === (zero | positive) || signs === (zero | negative))
        this.arithmetic.restrict(form, signs & ~zero);
    };
    this.trail.append(this.disequalities, { equation, form });
    this.arithmetic.watch(form, tighten);
    tighten();
  }

  /** The sides of a disequality that the present solution violates. */
  violated(): readonly [Term, Term] | undefined {
    return this.disequalities.findLast(({ form }) => this.arithmetic.nearbySigns(form) & zero)?.equation.args;
  }

  /** Needs a feasible simplex. Says whether there was anything to look at. */
  propagate(): boolean {
    const { simplex } = this.arithmetic;
    const { squeezed } = simplex;
    const unchecked = this.disequalities.slice(squeezed ? 0 : this.checkedDisequalities);
    if (!squeezed && unchecked.length === 0 && this.arrivals.length === 0) return false;
    simplex.squeezed = false;
    this.checkedDisequalities = this.disequalities.length;
    for (const { form } of unchecked) this.separate(form);
    const newcomers = new Set(this.arrivals.splice(0).filter((node) => !this.shared.has(node)));
    for (const node of newcomers) this.trail.put(this.shared, node, { node, form: this.arithmetic.form(node.term) });
    if (!this.trail.failed && (squeezed || newcomers.size > 0)) this.findEqual(squeezed ? undefined : newcomers);
    return true;
  }

  dropPending(): void {
    this.arrivals.length = 0;
    this.checkedDisequalities = this.disequalities.length;
  }

  private separate(form: Form): void {
    const { arithmetic } = this;
    if (this.trail.failed || !(arithmetic.nearbySigns(form) & zero)) return;
    if (!arithmetic.allows(form, negative)) arithmetic.restrict(form, positive);
    else if (!arithmetic.allows(form, positive)) arithmetic.restrict(form, negative);
    arithmetic.simplex.check();
  }

  /** Looks at all shared terms, or at those that have the value of a newcomer. */
  private findEqual(newcomers: ReadonlySet<Node> | undefined): void {
    this.failures = 0;
    for (let group of this.groupByValue()) {
      if (group.length < 2 || (newcomers && !group.some(({ node }) => newcomers.has(node)))) continue;
      while (group.length > 1 && this.failures < mostComparisons) {
        const first = at(group, 0);
        group = group.filter((other) => !this.mergeIfEqual(first, other));
      }
    }
  }

  private mergeIfEqual(a: Shared, b: Shared): boolean {
    if (a.node.root === b.node.root) return true;
    const { arithmetic } = this;
    let equal = arithmetic.currentValue(a.form).compare(arithmetic.currentValue(b.form)) === 0;
    if (equal) {
      const difference = arithmetic.form(a.node.term, b.node.term);
      equal = this.failures < mostProbes ? this.vanishes(difference) : arithmetic.possibleSigns(difference) === zero;
      if (equal) this.graph.merge(a.node, b.node);
      else this.failures++;
    }
    return equal;
  }

  vanishes(form: Form): boolean {
    return !this.arithmetic.allows(form, negative) && !this.arithmetic.allows(form, positive);
  }

  private groupByValue(): Iterable<Shared[]> {
    const groups = new Map<bigint | string, Shared[]>();
    for (const shared of this.shared.values()) {
      const value = this.arithmetic.currentValue(shared.form);
      const { sort } = shared.node.term;
      const key = sort === Int && value.isInteger() ? value.real.numerator : `${sort.name} ${value.real}`;
      const group = groups.get(key);
      if (group) group.push(shared);
      else groups.set(key, [shared]);
    }
    return groups.values();
  }
}
