// Multiplies products out into sums of monomials. A monomial is a product of atoms in the order of their ids.

import { Linear, type Linearizer } from "../linear.js";
import { Rational } from "../rational.js";
import type { Sort } from "../sorts.js";
import type { Binary, Term } from "../term.js";
import type { Terms } from "../terms.js";

/** A product beyond either limit counts as an atom. */
const mostMonomials = 64;
const highestDegree = 8;

export class Polynomials {
  private readonly expansions = new Map<Term, Linear<Term>>();
  private readonly factors = new Map<Term, readonly Term[]>();

  constructor(
    private readonly terms: Terms,
    private readonly linearizer: Linearizer,
  ) {}

  /** A term equal to the product. Inner products count as atoms unless they were expanded first. */
  expand(product: Binary): Term {
    const { terms } = this;
    const expansion = this.expansions.get(product) ?? this.multiply(product);
    this.expansions.set(product, expansion);
    let sum: Term = terms.number(expansion.constant, product.sort);
    for (const [monomial, c] of expansion.coefficients)
      sum = terms.add(sum, terms.mul(terms.number(c, product.sort), monomial));
    return sum;
  }

  private multiply(product: Binary): Linear<Term> {
    const opaque = new Linear<Term>().add(product, Rational.one);
    const left = this.summands(product.args[0]);
    const right = this.summands(product.args[1]);
    if (left.length * right.length > mostMonomials) return opaque;
    const result = new Linear<Term>();
    for (const [xs, a] of left) {
      for (const [ys, b] of right) {
        const factors = [...xs, ...ys];
        if (factors.length > highestDegree) return opaque;
        if (factors.length === 0) result.constant = a.times(b);
        else result.add(this.monomial(factors, product.sort), a.times(b));
      }
    }
    return result;
  }

  private summands(term: Term): [readonly Term[], Rational][] {
    const linear = this.linearizer.of(term);
    const sum = new Linear<Term>(linear.constant);
    for (const [atom, coefficient] of linear.coefficients) {
      sum.addAll(this.expansions.get(atom) ?? this.linearizer.of(atom), coefficient);
    }
    const summands: [readonly Term[], Rational][] = sum.constant.isZero() ? [] : [[[], sum.constant]];
    for (const [monomial, c] of sum.coefficients) summands.push([this.factors.get(monomial) ?? [monomial], c]);
    return summands;
  }

  private monomial(factors: readonly Term[], sort: Sort): Term {
    const sorted = factors.map((x) => (x.sort === sort ? x : this.terms.toReal(x))).sort((a, b) => a.id - b.id);
    const monomial = sorted.reduce((product, factor) => this.terms.mul(product, factor));
    this.factors.set(monomial, sorted);
    return monomial;
  }
}
