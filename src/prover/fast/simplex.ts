// The incremental simplex method of Dutertre and de Moura, over exact numbers.
// Invariants: the values satisfy every row, and an unknown without a row lies within its bounds.

import { Rational } from "../rational.js";
import type { Trail } from "../trail.js";
import { Delta } from "./delta.js";

export type Part = readonly [unknown: Unknown, coefficient: Rational];
export type Side = "lower" | "upper";

export class Unknown {
  lower: Delta | undefined = undefined;
  upper: Delta | undefined = undefined;
  /** For a basic unknown: how it changes with the others. The constant is implicit in the values. */
  row: Map<Unknown, Rational> | undefined = undefined;
  /** The basic unknowns whose rows mention this one. */
  readonly column = new Set<Unknown>();

  constructor(
    readonly id: number,
    readonly integer: boolean,
    public value: Delta,
    /** The sum that a slack unknown stands for; otherwise empty. */
    readonly parts: readonly Part[],
  ) {}

  isFixed(): boolean {
    return this.lower !== undefined && this.upper !== undefined && this.lower.compare(this.upper) === 0;
  }

  /** Whether the value can move up (1) or down (-1). */
  canMove(direction: number): boolean {
    const bound = direction > 0 ? this.upper : this.lower;
    return !bound || this.value.compare(bound) * direction < 0;
  }

  boundViolatedBy(value: Delta): Delta | undefined {
    if (this.lower && value.compare(this.lower) < 0) return this.lower;
    return this.upper && value.compare(this.upper) > 0 ? this.upper : undefined;
  }
}

const origin = new Delta(Rational.zero);
/** After this many pivots in one check, Bland's rule takes over and guarantees an end. */
const greedyPivots = 50;

export function sumOf(parts: Iterable<Part>): Delta {
  let sum = origin;
  for (const [unknown, coefficient] of parts) sum = sum.plus(unknown.value, coefficient);
  return sum;
}

export class Simplex {
  readonly unknowns: Unknown[] = [];
  /** Set by a bound that the values did not satisfy strictly: only such a bound can imply a new equality. */
  squeezed = false;
  /** The entries of the tableau that pivots have rewritten so far, roughly. */
  work = 0;
  private readonly suspects = new Set<Unknown>();
  private readonly oldValues: [Unknown, Delta][] = [];

  constructor(private readonly trail: Trail) {}

  /** Starts at a value of its own, since equal values have to be investigated. */
  addUnknown(integer: boolean): Unknown {
    const id = this.unknowns.length;
    const unknown = new Unknown(id, integer, new Delta(Rational.of(BigInt(1009 + 53 * id))), []);
    this.trail.append(this.unknowns, unknown);
    return unknown;
  }

  addSlack(parts: readonly Part[], integer: boolean): Unknown {
    const slack = new Unknown(this.unknowns.length, integer, sumOf(parts), parts);
    const row = new Map<Unknown, Rational>();
    slack.row = row;
    for (const [unknown, factor] of parts) {
      // What is fixed now stays fixed for as long as the slack exists, so the row can leave it out.
      if (unknown.isFixed() && !unknown.row) continue;
      if (!unknown.row) addEntry(slack, row, unknown, factor);
      else for (const [other, c] of unknown.row) if (!other.isFixed()) addEntry(slack, row, other, c.times(factor));
    }
    this.unknowns.push(slack);
    this.trail.record(() => this.removeLast(slack));
    return slack;
  }

  /** Says whether the bound was news. */
  bound(unknown: Unknown, side: Side, bound: Delta): boolean {
    const direction = side === "upper" ? 1 : -1;
    const old = unknown[side];
    if (old && bound.compare(old) * direction >= 0) return false;
    const opposite = side === "upper" ? unknown.lower : unknown.upper;
    if (opposite && bound.compare(opposite) * direction < 0) {
      this.trail.fail();
      return false;
    }
    this.trail.assign(unknown, side, bound);
    const excess = unknown.value.compare(bound) * direction;
    if (excess >= 0) this.squeezed = true;
    if (excess > 0) {
      if (unknown.row) this.suspects.add(unknown);
      else this.move(unknown, unknown.column.size === 0 ? interiorPoint(unknown, bound, direction) : bound);
    }
    return true;
  }

  /** Brings every value within its bounds, or fails the trail. */
  check(): void {
    for (let pivots = 0; this.suspects.size > 0 && !this.trail.failed; pivots++) {
      const basic = this.firstViolated();
      const target = basic?.boundViolatedBy(basic.value);
      if (!basic?.row || !target) return;
      const greedy = pivots < greedyPivots;
      if (greedy && this.slide(basic, basic.row, target)) continue;
      const entering = chooseEntering(basic.row, target.compare(basic.value), greedy);
      if (!entering) {
        this.trail.fail();
        return;
      }
      const [unknown, coefficient] = entering;
      const gap = target.plus(basic.value, Rational.minusOne);
      this.move(unknown, unknown.value.plus(gap, Rational.one.over(coefficient)));
      this.work += basic.row.size * unknown.column.size;
      pivot(basic, unknown);
      this.suspects.add(unknown);
    }
  }

  /** Returns a function that brings back the present values, which must be within their bounds. */
  saveValues(): () => void {
    const length = this.oldValues.length;
    return () => {
      for (const [unknown, value] of this.oldValues.splice(length).reverse()) unknown.value = value;
      this.suspects.clear();
    };
  }

  private firstViolated(): Unknown | undefined {
    let first: Unknown | undefined;
    for (const unknown of this.suspects) {
      if (!unknown.row || !unknown.boundViolatedBy(unknown.value)) this.suspects.delete(unknown);
      else if (!first || unknown.id < first.id) first = unknown;
    }
    return first;
  }

  /** Moves towards the target without a pivot, by the unknowns that no other row mentions. Says whether it got there. */
  private slide(basic: Unknown, row: ReadonlyMap<Unknown, Rational>, target: Delta): boolean {
    for (const [unknown, coefficient] of row) {
      if (unknown.column.size > 1) continue;
      const gap = target.plus(basic.value, Rational.minusOne);
      const wanted = unknown.value.plus(gap, Rational.one.over(coefficient));
      const value = unknown.boundViolatedBy(wanted) ?? wanted;
      if (unknown.integer && !value.isInteger()) continue;
      this.move(unknown, value);
      if (value === wanted) return true;
    }
    return basic.value.compare(target) === 0;
  }

  private move(unknown: Unknown, value: Delta): void {
    const step = value.plus(unknown.value, Rational.minusOne);
    this.setValue(unknown, value);
    for (const basic of unknown.column) {
      this.setValue(basic, basic.value.plus(step, basic.row?.get(unknown) ?? Rational.zero));
      this.suspects.add(basic);
    }
  }

  private setValue(unknown: Unknown, value: Delta): void {
    this.oldValues.push([unknown, unknown.value]);
    unknown.value = value;
  }

  /** Eliminating the newest slack leaves a system equivalent to the one before it. */
  private removeLast(slack: Unknown): void {
    let shortest: Unknown | undefined;
    for (const basic of slack.column) if (!shortest || rowSize(basic) < rowSize(shortest)) shortest = basic;
    if (shortest) pivot(shortest, slack);
    for (const unknown of slack.row?.keys() ?? []) unknown.column.delete(slack);
    slack.row = undefined;
    this.unknowns.pop();
  }
}

function rowSize(basic: Unknown): number {
  return basic.row?.size ?? 0;
}

/** A value inside the bounds that other unknowns are unlikely to have. */
function interiorPoint({ id, integer, lower, upper }: Unknown, bound: Delta, direction: number): Delta {
  let distance = Rational.of(BigInt(7 * id + 3));
  if (lower && upper) {
    const width = upper.real.minus(lower.real);
    if (width.isZero()) return bound;
    distance = integer ? Rational.of(distance.numerator % (width.numerator + 1n)) : width.over(distance);
  }
  return new Delta(direction > 0 ? bound.real.minus(distance) : bound.real.plus(distance));
}

function chooseEntering(row: ReadonlyMap<Unknown, Rational>, direction: number, greedy: boolean): Part | undefined {
  let best: Part | undefined;
  let bestCost = Number.POSITIVE_INFINITY;
  for (const part of row) {
    const [unknown, coefficient] = part;
    // Short columns keep the rows sparse, and unit coefficients keep the values whole.
    const cost = greedy ? unknown.column.size + (coefficient.abs().isOne() ? 0 : 4) - unknown.id / 2 ** 30 : unknown.id;
    if (cost < bestCost && unknown.canMove(direction * coefficient.sign())) {
      best = part;
      bestCost = cost;
    }
  }
  return best;
}

function addEntry(basic: Unknown, row: Map<Unknown, Rational>, unknown: Unknown, coefficient: Rational): void {
  const sum = row.get(unknown)?.plus(coefficient) ?? coefficient;
  if (sum.isZero()) {
    row.delete(unknown);
    unknown.column.delete(basic);
  } else {
    row.set(unknown, sum);
    unknown.column.add(basic);
  }
}

function pivot(leaving: Unknown, entering: Unknown): void {
  const coefficient = leaving.row?.get(entering);
  if (!leaving.row || !coefficient) throw new Error("a pivot needs an entry of the tableau");
  const inverse = Rational.one.over(coefficient);
  const factor = inverse.negated();
  const solved = new Map<Unknown, Rational>();
  addEntry(entering, solved, leaving, inverse);
  for (const [unknown, c] of leaving.row) {
    unknown.column.delete(leaving);
    if (unknown !== entering) addEntry(entering, solved, unknown, c.times(factor));
  }
  leaving.row = undefined;
  for (const basic of entering.column) {
    const weight = basic.row?.get(entering);
    if (!basic.row || !weight) throw new Error("a column of the tableau disagrees with its rows");
    basic.row.delete(entering);
    for (const [unknown, c] of solved) addEntry(basic, basic.row, unknown, c.times(weight));
  }
  entering.column.clear();
  entering.row = solved;
}
