/** Finds the variables of a quantified chunk from its location: by solving its inputs, or by inverse functions. */

import { Int } from "../prover/sorts.js";
import { at, subterms } from "../prover/term.js";
import type { Term, Terms, Variable } from "../prover/terms.js";
import { inferTriggers } from "../prover/triggers.js";

export interface Solution {
  /** For some of the variables, a term over the location variables. */
  readonly values: Map<Term, Term>;
  /** Whether they are right by the shape of the inputs alone. Otherwise they are a guess that needs a proof. */
  readonly evident: boolean;
}

/** Solves inputs such as `i`, `n - 1 - i`, `2 * i + k` and, by a guess, `row * width + column`. */
export function solve(
  terms: Terms,
  variables: readonly Variable[],
  inputs: readonly Term[],
  location: readonly Term[],
): Solution {
  const values = new Map<Term, Term>();
  let evident = true;
  const solveAll = (guessing: boolean): void => {
    for (const [index, input] of inputs.entries()) {
      const unsolved = variables.filter((variable) => !values.has(variable));
      if (!input.free.some((variable) => unsolved.includes(variable))) continue;
      if (input.kind === "variable") values.set(input, at(location, index));
      const form = input.kind !== "variable" && input.sort === Int ? linearForm(terms, input, unsolved) : undefined;
      if (!form) continue;
      const plain = form.factors.size === 1 && [...form.factors.values()].every(isNonZeroLiteral);
      if (!plain && !guessing) continue;
      evident &&= plain;
      const rest = terms.sub(at(location, index), form.constant);
      for (const [variable, value] of digits(terms, form, rest, bySymbols))
        values.set(variable, terms.substitute(value, values));
    }
  };
  for (const guessing of [false, false, true]) solveAll(guessing);
  return { values, evident };
}

function isNonZeroLiteral(term: Term): boolean {
  return term.kind === "number" && !term.value.isZero();
}

interface LinearForm {
  readonly factors: ReadonlyMap<Term, Term>;
  readonly constant: Term;
}

function linearForm(terms: Terms, term: Term, unknowns: readonly Variable[]): LinearForm | undefined {
  const isKnown = (part: Term): boolean => !part.free.some((variable) => unknowns.includes(variable));
  const factors = new Map<Term, Term>();
  let constant: Term = terms.int(0);
  const collect = (part: Term, factor: Term): boolean => {
    if (isKnown(part)) constant = terms.add(constant, terms.mul(factor, part));
    else if (part.kind === "variable") factors.set(part, terms.add(factors.get(part) ?? terms.int(0), factor));
    else if (part.kind === "add") return part.args.every((summand) => collect(summand, factor));
    else if (part.kind === "mul" && isKnown(part.args[0]))
      return collect(part.args[1], terms.mul(part.args[0], factor));
    else if (part.kind === "mul" && isKnown(part.args[1]))
      return collect(part.args[0], terms.mul(part.args[1], factor));
    else return false;
    return true;
  };
  return collect(term, terms.int(1)) ? { factors, constant } : undefined;
}

/** Puts the weightier of two factors first. */
type Order = (a: Term, b: Term) => number;

const bySymbols: Order = (a, b) => degree(b) - degree(a) || Number(coefficient(b) - coefficient(a));
const byNumbers: Order = (a, b) => Number(coefficient(b) - coefficient(a)) || degree(b) - degree(a);

/** Reads a number as digits of mixed radix. */
function digits(terms: Terms, { factors }: LinearForm, total: Term, order: Order): [Term, Term][] {
  let rest = total;
  return [...factors]
    .sort(([, a], [, b]) => order(a, b))
    .map(([variable, factor]) => {
      const digit = terms.div(rest, factor);
      rest = terms.mod(rest, factor);
      return [variable, digit];
    });
}

/**
 * A trigger such as `a[row * width + column]` matches only terms of that very shape. If a universal formula has no
 * better one, this gives consequences of it that range over the index itself.
 */
export function reindexed(terms: Terms, variables: readonly Variable[], body: Term): Term[] {
  const isOpen = (term: Term): boolean => term.free.some((variable) => variables.includes(variable));
  const triggers = inferTriggers(variables, body);
  const isComputed = (term: Term): boolean =>
    term.args.some((arg) => isOpen(arg) && (arg.kind === "add" || arg.kind === "mul"));
  if (!triggers.every((trigger) => trigger.some(isComputed))) return [];
  return triggers.flatMap(([read, more]) => {
    const [index, other] = read?.args.filter(isOpen) ?? [];
    const form = index?.sort === Int && !other && !more ? linearForm(terms, index, variables) : undefined;
    if (read?.kind !== "apply" || !index || !form) return [];
    // With a second index into the same thing, each instance would set off another.
    const isNeighbour = (term: Term): boolean =>
      term !== read &&
      term.kind === "apply" &&
      term.symbol === read.symbol &&
      isOpen(term) &&
      read.args.every((arg, position) => arg === index || arg === term.args[position]);
    if ([...subterms(body)].some(isNeighbour)) return [];
    const position = terms.variable("index", Int);
    const trigger = terms.substitute(read, new Map([[index, position]]));
    const instance = terms.implies(terms.eq(index, position), terms.substitute(body, new Map([[read, trigger]])));
    const guesses = [bySymbols, byNumbers].map((order) =>
      terms.substitute(instance, new Map(digits(terms, form, terms.sub(position, form.constant), order))),
    );
    return [...new Set(guesses)]
      .filter((guess) => !isOpen(guess))
      .map((guess) => terms.forall([position], guess, [[trigger]]));
  });
}

function degree(term: Term): number {
  if (term.kind === "mul") return degree(term.args[0]) + degree(term.args[1]);
  return term.kind === "number" ? 0 : 1;
}

function coefficient(term: Term): bigint {
  if (term.kind === "mul") return coefficient(term.args[0]) * coefficient(term.args[1]);
  return term.kind === "number" ? term.value.abs().numerator : 1n;
}
