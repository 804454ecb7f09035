// Reads a numeric term as a linear combination of its atoms: the subterms that are neither sums nor multiples.

import { Rational } from "./rational.js";
import { subterms, type Term } from "./term.js";

export class Linear<Atom> {
  /** No coefficient is zero. */
  readonly coefficients = new Map<Atom, Rational>();

  constructor(public constant: Rational = Rational.zero) {}

  add(atom: Atom, coefficient: Rational): this {
    const sum = this.coefficients.get(atom)?.plus(coefficient) ?? coefficient;
    if (sum.isZero()) this.coefficients.delete(atom);
    else this.coefficients.set(atom, sum);
    return this;
  }

  addAll(other: Linear<Atom>, factor: Rational): this {
    this.constant = this.constant.plus(other.constant.times(factor));
    for (const [atom, coefficient] of other.coefficients) this.add(atom, coefficient.times(factor));
    return this;
  }
}

export function isAtom(term: Term): boolean {
  if (term.kind === "mul") return term.args[0].kind !== "number";
  return term.kind !== "number" && term.kind !== "add" && term.kind !== "toReal";
}

/** Remembers its answers, which callers must not change. */
export class Linearizer {
  private readonly known = new Map<Term, Linear<Term>>();

  of(term: Term): Linear<Term> {
    let linear = this.known.get(term);
    if (!linear) {
      if (term.kind === "number") linear = new Linear(term.value);
      else linear = isAtom(term) ? new Linear<Term>().add(term, Rational.one) : this.flatten(term);
      this.known.set(term, linear);
    }
    return linear;
  }

  /** Hands weights down from the root, so that a shared subterm is visited once. */
  private flatten(root: Term): Linear<Term> {
    const result = new Linear<Term>();
    const weights = new Linear<Term>().add(root, Rational.one);
    const isLeaf = (term: Term): boolean => isAtom(term) || this.known.has(term);
    for (const term of [...subterms(root, (part) => (isLeaf(part) ? [] : part.args))].reverse()) {
      const weight = weights.coefficients.get(term);
      if (!weight) continue;
      if (isLeaf(term) || term.kind === "number") result.addAll(this.of(term), weight);
      else if (term.kind === "mul") weights.add(term.args[1], weight.times(this.of(term.args[0]).constant));
      else for (const arg of term.args) weights.add(arg, weight);
    }
    return result;
  }
}
