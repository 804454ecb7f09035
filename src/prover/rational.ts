// Exact rational numbers. Invariant: lowest terms and a positive denominator. Integers skip the gcd.

export function gcd(a: bigint, b: bigint): bigint {
  let x = a < 0n ? -a : a;
  let y = b < 0n ? -b : b;
  while (y !== 0n) {
    const rest = x % y;
    x = y;
    y = rest;
  }
  return x;
}

export class Rational {
  static readonly zero = new Rational(0n, 1n);
  static readonly one = new Rational(1n, 1n);
  static readonly minusOne = new Rational(-1n, 1n);

  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  static of(numerator: bigint, denominator = 1n): Rational {
    if (denominator === 1n) return new Rational(numerator, 1n);
    if (denominator === 0n) throw new RangeError("a rational number needs a denominator other than zero");
    const common = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
    return new Rational(numerator / common, denominator / common);
  }

  isInteger(): boolean {
    return this.denominator === 1n;
  }

  isZero(): boolean {
    return this.numerator === 0n;
  }

  isOne(): boolean {
    return this.numerator === 1n && this.denominator === 1n;
  }

  sign(): number {
    return this.numerator > 0n ? 1 : this.numerator < 0n ? -1 : 0;
  }

  plus(other: Rational): Rational {
    if (other.numerator === 0n) return this;
    if (this.numerator === 0n) return other;
    if (this.denominator === other.denominator) return Rational.of(this.numerator + other.numerator, this.denominator);
    return Rational.of(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  times(other: Rational): Rational {
    if (other === Rational.one || this.numerator === 0n) return this;
    if (this === Rational.one) return other;
    return Rational.of(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  over(other: Rational): Rational {
    if (other === Rational.one) return this;
    return Rational.of(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  negated(): Rational {
    if (this.numerator === 0n) return this;
    if (this === Rational.one) return Rational.minusOne;
    return this === Rational.minusOne ? Rational.one : new Rational(-this.numerator, this.denominator);
  }

  abs(): Rational {
    return this.numerator < 0n ? this.negated() : this;
  }

  floor(): Rational {
    if (this.denominator === 1n) return this;
    const quotient = this.numerator / this.denominator;
    return new Rational(this.numerator < 0n ? quotient - 1n : quotient, 1n);
  }

  ceil(): Rational {
    return this.denominator === 1n ? this : this.floor().plus(Rational.one);
  }

  /** Negative, zero or positive as this number is below, at or above the other. */
  compare(other: Rational): number {
    const same = this.denominator === other.denominator;
    const left = same ? this.numerator : this.numerator * other.denominator;
    const right = same ? other.numerator : other.numerator * this.denominator;
    return left < right ? -1 : left > right ? 1 : 0;
  }

  toString(): string {
    return this.denominator === 1n ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }
}
