// Numbers of the form r + k·δ for an infinitesimal δ > 0, which turn strict bounds into weak ones.

import { Rational } from "../rational.js";

export class Delta {
  constructor(
    readonly real: Rational,
    readonly infinitesimal: Rational = Rational.zero,
  ) {}

  /** This number plus `factor` times the other. */
  plus(other: Delta, factor: Rational): Delta {
    return new Delta(
      this.real.plus(other.real.times(factor)),
      this.infinitesimal.plus(other.infinitesimal.times(factor)),
    );
  }

  compare(other: Delta): number {
    return this.real.compare(other.real) || this.infinitesimal.compare(other.infinitesimal);
  }

  sign(): number {
    return this.real.sign() || this.infinitesimal.sign();
  }

  isExact(): boolean {
    return this.infinitesimal.isZero();
  }

  isInteger(): boolean {
    return this.isExact() && this.real.isInteger();
  }

  floor(): Rational {
    return this.real.isInteger() && this.infinitesimal.sign() < 0 ? this.real.minus(Rational.one) : this.real.floor();
  }

  ceil(): Rational {
    return this.real.isInteger() && this.infinitesimal.sign() > 0 ? this.real.plus(Rational.one) : this.real.ceil();
  }
}
