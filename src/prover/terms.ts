// The bank of terms of one proof task: builders that check sorts, simplify locally and share equal terms.

import { Rational } from "./rational.js";
import type { Sort, UninterpretedSort } from "./sorts.js";
import { Bool, type Constructor, type FunctionSymbol, Int, isNumeric, Real, Signature } from "./sorts.js";
import { rebuild, substitute } from "./substitute.js";
import type { BitKind, DivisionKind, NumberLiteral, Term, Trigger, Variable } from "./term.js";
import { at } from "./term.js";

export type { Term, Trigger, Variable } from "./term.js";

const none: readonly never[] = [];
/** Larger powers of two stay symbolic, so that no input can ask for a huge number. */
const largestFoldedExponent = 4096n;

export class Terms extends Signature {
  private count = 0;
  private readonly table = new Map<number, Term[]>();
  private readonly ints = new Map<bigint, NumberLiteral>();
  private readonly reals = new Map<string, NumberLiteral>();
  private readonly quantifiers = new Map<string, Term>();
  readonly true: Term = this.create("bool", Bool, none, true);
  readonly false: Term = this.create("bool", Bool, none, false);

  bool(value: boolean): Term {
    return value ? this.true : this.false;
  }

  int(value: bigint | number): NumberLiteral {
    const key = BigInt(value);
    return this.ints.get(key) ?? this.literal(this.ints, key, Int, Rational.of(key));
  }

  real(numerator: bigint | number, denominator: bigint | number = 1n): NumberLiteral {
    return this.number(Rational.of(BigInt(numerator), BigInt(denominator)), Real);
  }

  number(value: Rational, sort: Sort): NumberLiteral {
    if (sort === Int && value.isInteger()) return this.int(value.numerator);
    if (sort !== Real) throw new Error(`${value} is not of sort ${sort.name}`);
    const key = value.toString();
    return this.reals.get(key) ?? this.literal(this.reals, key, Real, value);
  }

  /** A new constant about which nothing is known. */
  fresh(name: string, sort: Sort, tag?: unknown): Term {
    return this.apply(this.declare(name, none, sort, tag), none);
  }

  /** A new constant that differs from every other unique one. */
  unique(name: string, sort: UninterpretedSort, tag?: unknown): Term {
    return this.apply(this.declareUnique(name, sort, tag), none);
  }

  /** A new variable for a quantifier to bind. */
  variable(name: string, sort: Sort): Variable {
    const free: Variable[] = [];
    const variable: Variable = { kind: "variable", id: this.count++, sort, args: [], free, name };
    free.push(variable);
    return variable;
  }

  apply(symbol: FunctionSymbol, args: readonly Term[]): Term {
    if (args.length !== symbol.parameters.length) {
      throw new Error(`${symbol.name} takes ${symbol.parameters.length} arguments, not ${args.length}`);
    }
    for (let i = 0; i < args.length; i++) expectSort(at(args, i), at(symbol.parameters, i), symbol.name);
    const subject = args[0];
    if (subject?.kind === "apply" && subject.symbol.kind === "constructor") {
      if (symbol.kind === "tester") return this.bool(symbol.owner === subject.symbol);
      if (symbol.kind === "selector" && symbol.owner === subject.symbol) return at(subject.args, symbol.index);
    }
    return this.share("apply", symbol.result, args, symbol);
  }

  /** Whether `owner` built the value. */
  is(owner: Constructor, value: Term): Term {
    return this.apply(owner.tester, [value]);
  }

  not(a: Term): Term {
    expectSort(a, Bool, "!");
    if (a.kind === "bool") return this.bool(!a.value);
    return a.kind === "not" ? a.args[0] : this.share("not", Bool, [a]);
  }

  and(...parts: readonly Term[]): Term {
    return this.all(parts);
  }

  or(...parts: readonly Term[]): Term {
    return this.any(parts);
  }

  all(parts: readonly Term[]): Term {
    return this.junction("and", parts, this.true, this.false);
  }

  any(parts: readonly Term[]): Term {
    return this.junction("or", parts, this.false, this.true);
  }

  implies(premise: Term, conclusion: Term): Term {
    return this.any([this.not(premise), conclusion]);
  }

  ite(condition: Term, then: Term, otherwise: Term): Term {
    expectSort(condition, Bool, "?:");
    expectSort(otherwise, then.sort, "?:");
    if (condition.kind === "bool") return condition.value ? then : otherwise;
    if (then === otherwise) return then;
    if (condition.kind === "not") return this.ite(condition.args[0], otherwise, then);
    if (then.kind === "bool")
      return then.value ? this.or(condition, otherwise) : this.and(this.not(condition), otherwise);
    if (otherwise.kind === "bool") return otherwise.value ? this.implies(condition, then) : this.and(condition, then);
    return this.share("ite", then.sort, [condition, then, otherwise]);
  }

  /** Keeps the order of its sides, which the choice of triggers depends on. */
  eq(a: Term, b: Term): Term {
    expectSort(b, a.sort, "==");
    if (a === b) return this.true;
    if (a.kind === "bool") return a.value ? b : this.not(b);
    if (b.kind === "bool") return b.value ? a : this.not(a);
    return plainlyDistinct(a, b) ? this.false : this.share("eq", Bool, [a, b]);
  }

  lt(a: Term, b: Term): Term {
    expectNumbers(a, b, "<");
    if (a.kind === "number" && b.kind === "number") return this.bool(a.value.compare(b.value) < 0);
    return a === b ? this.false : this.share("lt", Bool, [a, b]);
  }

  le(a: Term, b: Term): Term {
    expectNumbers(a, b, "<=");
    if (a.kind === "number" && b.kind === "number") return this.bool(a.value.compare(b.value) <= 0);
    return a === b ? this.true : this.share("le", Bool, [a, b]);
  }

  /** A literal summand ends up on the right. */
  add(a: Term, b: Term): Term {
    expectNumbers(a, b, "+");
    if (a.kind === "number") return b.kind === "number" ? this.number(a.value.plus(b.value), a.sort) : this.add(b, a);
    if (b.kind === "number") {
      if (b.value.isZero()) return a;
      if (a.kind === "add" && a.args[1].kind === "number") return this.add(a.args[0], this.add(a.args[1], b));
    }
    return this.share("add", a.sort, [a, b]);
  }

  sub(a: Term, b: Term): Term {
    if (a === b) return this.number(Rational.zero, a.sort);
    if (a.kind === "add" && a.args[0] === b) return a.args[1];
    return this.add(a, this.neg(b));
  }

  neg(a: Term): Term {
    return this.mul(this.number(Rational.minusOne, a.sort), a);
  }

  /** A literal factor ends up on the left. */
  mul(a: Term, b: Term): Term {
    expectNumbers(a, b, "*");
    if (b.kind === "number") return a.kind === "number" ? this.number(a.value.times(b.value), a.sort) : this.mul(b, a);
    if (a.kind === "number") {
      if (a.value.isZero()) return a;
      if (a.value.isOne()) return b;
      if (b.kind === "mul" && b.args[0].kind === "number") return this.mul(this.mul(a, b.args[0]), b.args[1]);
    }
    return this.share("mul", a.sort, [a, b]);
  }

  /** Division of reals. Like the other divisions, it is uninterpreted at a zero divisor. */
  divide(a: Term, b: Term): Term {
    expectSort(a, Real, "/");
    expectSort(b, Real, "/");
    if (b.kind === "number" && !b.value.isZero()) return this.mul(this.number(Rational.one.over(b.value), Real), a);
    return this.share("divide", Real, [a, b]);
  }

  toReal(a: Term): Term {
    expectSort(a, Int, "(real)");
    return a.kind === "number" ? this.number(a.value, Real) : this.share("toReal", Real, [a]);
  }

  /** The quotient rounded towards zero, as in Java and C. */
  quot(a: Term, b: Term): Term {
    return this.division("quot", a, b, (x, y) => x / y);
  }

  /** The remainder of `quot`. */
  rem(a: Term, b: Term): Term {
    return this.division("rem", a, b, (x, y) => x % y);
  }

  /** The Euclidean quotient: the floor, for a positive divisor. */
  div(a: Term, b: Term): Term {
    return this.division("div", a, b, (x, y) => (x - modulo(x, y)) / y);
  }

  /** The remainder of `div`, never negative. */
  mod(a: Term, b: Term): Term {
    return this.division("mod", a, b, modulo);
  }

  bitand(a: Term, b: Term): Term {
    return this.bitwise("bitand", a, b, (x, y) => x & y);
  }

  bitor(a: Term, b: Term): Term {
    return this.bitwise("bitor", a, b, (x, y) => x | y);
  }

  bitxor(a: Term, b: Term): Term {
    return this.bitwise("bitxor", a, b, (x, y) => x ^ y);
  }

  bitnot(a: Term): Term {
    return this.sub(this.int(-1), a);
  }

  /** Uninterpreted at a negative exponent. */
  pow2(exponent: Term): Term {
    expectSort(exponent, Int, "pow2");
    const n = exponent.kind === "number" ? exponent.value.numerator : -1n;
    return 0n <= n && n <= largestFoldedExponent ? this.int(1n << n) : this.share("pow2", Int, [exponent]);
  }

  /** Neither wraps the result nor masks the distance. */
  shiftLeft(a: Term, distance: Term): Term {
    return this.mul(a, this.pow2(distance));
  }

  /** The arithmetic shift. */
  shiftRight(a: Term, distance: Term): Term {
    return this.div(a, this.pow2(distance));
  }

  /** The value truncated to a machine integer. */
  wrap(value: Term, bits: number, signed: boolean): Term {
    expectSort(value, Int, "a cast");
    if (value.kind === "number")
      return this.int((signed ? BigInt.asIntN : BigInt.asUintN)(bits, value.value.numerator));
    const modulus = 1n << BigInt(bits);
    if (value.kind === "wrap" && value.args[2].value.numerator >= modulus)
      return this.wrap(value.args[0], bits, signed);
    return this.share("wrap", Int, [value, this.int(signed ? -modulus / 2n : 0n), this.int(modulus)]);
  }

  /** With no usable trigger, the prover infers some. */
  forall(variables: readonly Variable[], body: Term, triggers: readonly Trigger[] = none): Term {
    expectSort(body, Bool, "forall");
    if (!variables.some((variable) => body.free.includes(variable))) return body;
    const key = [variables, [body], ...triggers].map((terms) => terms.map((term) => term.id).join()).join(";");
    let term = this.quantifiers.get(key);
    if (!term) {
      const free = freeIn([body, ...triggers.flat()]).filter((variable) => !variables.includes(variable));
      term = { kind: "forall", id: this.count++, sort: Bool, args: [body], free, variables, triggers };
      this.quantifiers.set(key, term);
    }
    return term;
  }

  exists(variables: readonly Variable[], body: Term, triggers: readonly Trigger[] = none): Term {
    return this.not(this.forall(variables, this.not(body), triggers));
  }

  /** Replaces variables, or any other terms, all at once and without capture. */
  substitute(term: Term, replacements: ReadonlyMap<Term, Term>): Term {
    return substitute(this, term, replacements);
  }

  /** The same operation on other arguments. */
  withArguments(term: Term, args: readonly Term[]): Term {
    return rebuild(this, term, args);
  }

  private junction(kind: "and" | "or", parts: readonly Term[], neutral: Term, decisive: Term): Term {
    const kept = new Set<Term>();
    for (const part of parts) {
      expectSort(part, Bool, kind);
      if (part !== neutral) kept.add(part);
    }
    const args = [...kept];
    if (args.some((part) => part === decisive || (part.kind === "not" && kept.has(part.args[0])))) return decisive;
    return args.length > 1 ? this.share(kind, Bool, args) : (args[0] ?? neutral);
  }

  private division(kind: DivisionKind, a: Term, b: Term, fold: (x: bigint, y: bigint) => bigint): Term {
    expectSort(a, Int, kind);
    expectSort(b, Int, kind);
    if (b.kind === "number" && !b.value.isZero()) {
      if (a.kind === "number") return this.int(fold(a.value.numerator, b.value.numerator));
      if (b.value.abs().isOne()) return kind === "mod" || kind === "rem" ? this.int(0) : this.mul(b, a);
    }
    return this.share(kind, Int, [a, b]);
  }

  /** A literal operand ends up on the right. */
  private bitwise(kind: BitKind, a: Term, b: Term, fold: (x: bigint, y: bigint) => bigint): Term {
    expectSort(a, Int, kind);
    expectSort(b, Int, kind);
    if (a.kind === "number") {
      return b.kind === "number"
        ? this.int(fold(a.value.numerator, b.value.numerator))
        : this.bitwise(kind, b, a, fold);
    }
    if (a === b) return kind === "bitxor" ? this.int(0) : a;
    if (b.kind === "number" && b.value.isZero()) return kind === "bitand" ? b : a;
    if (b.kind === "number" && b.value.numerator === -1n) {
      return kind === "bitand" ? a : kind === "bitor" ? b : this.bitnot(a);
    }
    return this.share(kind, Int, [a, b]);
  }

  private literal<Key>(cache: Map<Key, NumberLiteral>, key: Key, sort: Sort, value: Rational): NumberLiteral {
    const term = this.create("number", sort, none, value) as NumberLiteral;
    cache.set(key, term);
    return term;
  }

  private share(kind: Term["kind"], sort: Sort, args: readonly Term[], symbol?: FunctionSymbol): Term {
    let hash = symbol ? symbol.id + 1024 : kind.charCodeAt(1) * kind.length;
    for (const arg of args) hash = (Math.imul(hash, 1000003) + arg.id) & 0x3fffffff;
    const bucket = this.table.get(hash);
    for (const term of bucket ?? none) {
      if (term.kind !== kind || (term.kind === "apply" && term.symbol !== symbol)) continue;
      if (term.args.length === args.length && term.args.every((arg, i) => arg === args[i])) return term;
    }
    const term = this.create(kind, sort, symbol ? [...args] : args, undefined, symbol);
    if (bucket) bucket.push(term);
    else this.table.set(hash, [term]);
    return term;
  }

  /** Nearly all terms get one object layout, which keeps property access fast. */
  private create(kind: string, sort: Sort, args: readonly Term[], value?: unknown, symbol?: FunctionSymbol): Term {
    return { kind, id: this.count++, sort, args, free: freeIn(args), value, symbol } as Term;
  }
}

function freeIn(terms: readonly Term[]): readonly Variable[] {
  let all: readonly Variable[] = none;
  for (const { free } of terms) {
    if (free.length > 0) all = all.length === 0 ? free : [...new Set([...all, ...free])];
  }
  return all;
}

function plainlyDistinct(a: Term, b: Term): boolean {
  if (a.kind === "number") return b.kind === "number";
  if (a.kind !== "apply" || b.kind !== "apply" || a.symbol === b.symbol) return false;
  return a.symbol.kind === b.symbol.kind && (a.symbol.kind === "constructor" || a.symbol.kind === "unique");
}

function modulo(x: bigint, y: bigint): bigint {
  const rest = x % y;
  return rest >= 0n ? rest : rest + (y < 0n ? -y : y);
}

function expectSort(term: Term, sort: Sort, operation: string): void {
  if (term.sort !== sort) throw new Error(`${operation} expects sort ${sort.name}, not ${term.sort.name}`);
}

function expectNumbers(a: Term, b: Term, operation: string): void {
  if (!isNumeric(a.sort)) throw new Error(`${operation} expects a number, not sort ${a.sort.name}`);
  expectSort(b, a.sort, operation);
}
