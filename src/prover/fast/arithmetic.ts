// Linear arithmetic over terms. A constraint says which signs a difference of two terms may have.

import { Linear, type Linearizer } from "../linear.js";
import { gcd, Rational } from "../rational.js";
import { Int } from "../sorts.js";
import { at, type Term } from "../term.js";
import type { Trail } from "../trail.js";
import { Delta } from "./delta.js";
import { type Part, type Side, Simplex, sumOf, type Unknown } from "./simplex.js";

/** A set of signs, as bits. */
export type Signs = number;
export const negative = 1;
export const zero = 2;
export const positive = 4;
export const anySign = 7;

/** `scale` · (Σ `parts` − `root`). The coefficients are coprime integers, and the first is positive. */
export interface Form {
  readonly parts: readonly Part[];
  /** Equal for forms with equal parts. */
  readonly key: string;
  readonly integer: boolean;
  readonly scale: Rational;
  readonly root: Rational;
}

export type Range = Record<Side, Delta | undefined>;

export class Arithmetic {
  readonly simplex: Simplex;
  /** The atom that each unknown other than a slack stands for. */
  readonly atoms = new Map<Unknown, Term>();
  private readonly meanings = new Map<Term, Linear<Unknown>>();
  private readonly slacks = new Map<string, Unknown>();
  private readonly watchers = new Map<Unknown, (() => void)[]>();
  private readonly woken = new Set<() => void>();

  constructor(
    private readonly trail: Trail,
    private readonly linearizer: Linearizer,
  ) {
    this.simplex = new Simplex(trail);
  }

  /** The form of `a - b`, or of `a` alone. */
  form(a: Term, b?: Term): Form {
    const sum = new Linear<Unknown>();
    this.accumulate(sum, this.linearizer.of(a), Rational.one);
    if (b) this.accumulate(sum, this.linearizer.of(b), Rational.minusOne);
    return normalize(sum);
  }

  /** Where it can, defines an atom that arithmetic has not seen yet, which needs no row. */
  equate(a: Term, b: Term): void {
    const difference = new Linear<Term>();
    difference.addAll(this.linearizer.of(a), Rational.one).addAll(this.linearizer.of(b), Rational.minusOne);
    for (const [atom, coefficient] of difference.coefficients) {
      if (this.meanings.has(atom) || (atom.sort === Int && (a.sort !== Int || !coefficient.abs().isOne()))) continue;
      const meaning = new Linear<Unknown>();
      difference.coefficients.delete(atom);
      this.accumulate(meaning, difference, Rational.minusOne.over(coefficient));
      this.trail.put(this.meanings, atom, meaning);
      return;
    }
    this.restrict(this.form(a, b), zero);
  }

  /** Asserts that the form has one of the signs, which must be adjacent. */
  restrict(form: Form, signs: Signs): void {
    const unknown = this.constrain(form, signs);
    if (!unknown) return;
    for (const watcher of this.watchers.get(at(form.parts, 0)[0]) ?? []) this.woken.add(watcher);
  }

  /** Whether the constraints have a solution in which the form has one of the signs. If so, the values move there. */
  allows(form: Form, signs: Signs): boolean {
    if (this.trail.failed) return false;
    if ((this.nearbySigns(form) & ~signs) === 0) return true;
    const { simplex, trail } = this;
    const { squeezed } = simplex;
    const restoreValues = simplex.saveValues();
    const mark = trail.mark();
    this.constrain(form, signs);
    simplex.check();
    const allowed = !trail.failed;
    trail.undoTo(mark);
    if (!allowed) restoreValues();
    simplex.squeezed = squeezed;
    return allowed;
  }

  /** The signs that the bounds alone leave open. */
  possibleSigns(form: Form): Signs {
    if (form.parts.length === 0) return this.currentSign(form);
    const { lower, upper } = this.rangeOfParts(form);
    const root = new Delta(form.root);
    let signs = 0;
    if (!lower || lower.real.compare(form.root) < 0) signs |= negative;
    if (!upper || upper.real.compare(form.root) > 0) signs |= positive;
    const inside = (!lower || lower.compare(root) <= 0) && (!upper || upper.compare(root) >= 0);
    if (inside && (!form.integer || form.root.isInteger())) signs |= zero;
    return oriented(form, signs);
  }

  /** What the bounds alone say of the form's value. */
  range(form: Form): Range {
    const { lower, upper } = this.rangeOfParts(form);
    const [low, high] = [lower, upper].map((bound) => bound && scaled(form, bound));
    return form.scale.sign() > 0 ? { lower: low, upper: high } : { lower: high, upper: low };
  }

  currentValue(form: Form): Delta {
    return scaled(form, sumOf(form.parts));
  }

  currentSign(form: Form): Signs {
    return signOf(this.currentValue(form));
  }

  /** The signs that the form takes when its present value is rounded either way, if it has to be whole. */
  nearbySigns(form: Form): Signs {
    const sum = sumOf(form.parts);
    const values = form.integer && !sum.isInteger() ? [new Delta(sum.floor()), new Delta(sum.ceil())] : [sum];
    return values.reduce((signs, value) => signs | signOf(scaled(form, value)), 0);
  }

  /** Has `wake` call the watcher after a bound that bears on the form has changed. */
  watch(form: Form, watcher: () => void): void {
    for (const [unknown] of form.parts) this.trail.appendAt(this.watchers, unknown, watcher);
  }

  /** Says whether any watcher was due. */
  wake(): boolean {
    if (this.woken.size === 0) return false;
    for (const watcher of this.woken) {
      this.woken.delete(watcher);
      if (!this.trail.failed) watcher();
    }
    return true;
  }

  dropPending(): void {
    this.woken.clear();
    this.simplex.squeezed = false;
  }

  /** Returns the unknown whose bounds changed, if any. */
  private constrain(form: Form, signs: Signs): Unknown | undefined {
    const possible = this.possibleSigns(form);
    if ((possible & signs) === 0) this.trail.fail();
    if (this.trail.failed || (possible & ~signs) === 0) return undefined;
    const unknown = this.unknownFor(form);
    const wanted = oriented(form, signs);
    const gap = wanted & zero ? Rational.zero : Rational.one;
    let changed = false;
    if (!(wanted & negative)) {
      const bound = new Delta(form.root, gap);
      changed = this.simplex.bound(unknown, "lower", form.integer ? new Delta(bound.ceil()) : bound);
    }
    if (!(wanted & positive)) {
      const bound = new Delta(form.root, gap.negated());
      changed = this.simplex.bound(unknown, "upper", form.integer ? new Delta(bound.floor()) : bound) || changed;
    }
    return changed ? unknown : undefined;
  }

  private unknownFor({ parts, key, integer }: Form): Unknown {
    if (parts.length === 1) return at(parts, 0)[0];
    let slack = this.slacks.get(key);
    if (!slack) {
      slack = this.simplex.addSlack(parts, integer);
      this.trail.put(this.slacks, key, slack);
    }
    return slack;
  }

  private rangeOfParts({ parts, key }: Form): Range {
    if (parts.length === 1) return at(parts, 0)[0];
    const slack = this.slacks.get(key);
    return slack ? rangeOf(slack) : rangeOfSum(parts);
  }

  private accumulate(sum: Linear<Unknown>, linear: Linear<Term>, factor: Rational): void {
    sum.constant = sum.constant.plus(linear.constant.times(factor));
    for (const [atom, coefficient] of linear.coefficients) sum.addAll(this.meaning(atom), coefficient.times(factor));
  }

  private meaning(atom: Term): Linear<Unknown> {
    let meaning = this.meanings.get(atom);
    if (!meaning) {
      const unknown = this.simplex.addUnknown(atom.sort === Int);
      meaning = new Linear<Unknown>().add(unknown, Rational.one);
      this.trail.put(this.meanings, atom, meaning);
      this.trail.put(this.atoms, unknown, atom);
    }
    return meaning;
  }
}

/** The unknown's own bounds, narrowed by those of its parts. */
export function rangeOf(unknown: Unknown): Range {
  if (unknown.parts.length === 0) return unknown;
  const { lower, upper } = rangeOfSum(unknown.parts);
  return {
    lower: lower && (!unknown.lower || lower.compare(unknown.lower) > 0) ? lower : unknown.lower,
    upper: upper && (!unknown.upper || upper.compare(unknown.upper) < 0) ? upper : unknown.upper,
  };
}

function rangeOfSum(parts: readonly Part[]): Range {
  let lower: Delta | undefined = new Delta(Rational.zero);
  let upper: Delta | undefined = lower;
  for (const [unknown, coefficient] of parts) {
    const rising = coefficient.sign() > 0;
    const low = rising ? unknown.lower : unknown.upper;
    const high = rising ? unknown.upper : unknown.lower;
    lower = low && lower?.plus(low, coefficient);
    upper = high && upper?.plus(high, coefficient);
  }
  return { lower, upper };
}

function signOf(value: Delta): Signs {
  return 1 << (value.sign() + 1);
}

function scaled({ scale, root }: Form, sum: Delta): Delta {
  return new Delta(sum.real.minus(root).times(scale), sum.infinitesimal.times(scale));
}

/** Translates between signs of the form and signs of Σ parts − root. */
function oriented({ scale }: Form, signs: Signs): Signs {
  return scale.sign() > 0
    ? signs
    : (signs & zero) | (signs & negative ? positive : 0) | (signs & positive ? negative : 0);
}

function normalize({ coefficients, constant }: Linear<Unknown>): Form {
  const raw = [...coefficients];
  const first = raw[0];
  if (!first) return { parts: raw, key: "", integer: false, scale: Rational.one, root: constant.negated() };
  if (raw.length === 1) {
    const [unknown, scale] = first;
    const root = constant.negated().over(scale);
    return { parts: [[unknown, Rational.one]], key: "", integer: unknown.integer, scale, root };
  }
  raw.sort((a, b) => a[0].id - b[0].id);
  const content = commonDivisor(raw.map((part) => part[1]));
  const scale = at(raw, 0)[1].sign() > 0 ? content : content.negated();
  const parts = raw.map(([unknown, coefficient]): Part => [unknown, coefficient.over(scale)]);
  const key = parts.map(([unknown, coefficient]) => `${coefficient.numerator}*${unknown.id}`).join();
  return { parts, key, integer: parts.every((part) => part[0].integer), scale, root: constant.negated().over(scale) };
}

/** The largest number of which each of these is a whole multiple. */
export function commonDivisor(numbers: readonly Rational[]): Rational {
  let numerator = 0n;
  let denominator = 1n;
  for (const number of numbers) {
    if (numerator !== 1n) numerator = gcd(numerator, number.numerator);
    if (!number.isInteger()) denominator *= number.denominator / gcd(denominator, number.denominator);
  }
  return numerator === 1n && denominator === 1n ? Rational.one : Rational.of(numerator, denominator);
}
