// Linear consequences of products and other operations, drawn from what is known of their operands.

import { Rational } from "../rational.js";
import { at, type Term } from "../term.js";
import type { Terms } from "../terms.js";
import { anySign, negative, positive, type Signs, zero } from "./arithmetic.js";
import type { Context } from "./context.js";
import type { Node } from "./egraph.js";
import { generationStep } from "./quantifiers.js";

/** Says that `direction` · (term − `at`) is positive, or if not strict, at least zero. */
interface Limit {
  readonly at: Term;
  readonly direction: 1 | -1;
  readonly strict: boolean;
}

/** Consequences of the present facts that the simplex solution may violate. */
export function consequencesOf(context: Context, node: Node): Term[] {
  if (node.redundant || isFolded(node)) return [];
  const facts = node.args.flatMap((operand) => fixedValue(context, operand));
  if (node.head !== "mul" || facts.length > 0 || hasRightValue(context, node)) return facts;
  return [...envelope(context, node), ...rewritings(context.terms, node)];
}

/** Whether another node has taken over, with a literal in place of an operand. */
function isFolded({ args }: Node): boolean {
  return args.some((arg) => arg.root.value && arg.root.value !== arg);
}

function hasRightValue({ arithmetic }: Context, product: Node): boolean {
  const values = [product, ...product.args].map(({ term }) => arithmetic.currentValue(arithmetic.form(term)));
  return (
    values.every((value) => value.isExact()) &&
    at(values, 1).real.times(at(values, 2).real).compare(at(values, 0).real) === 0
  );
}

function fixedValue({ terms, arithmetic, equalities }: Context, { term, root }: Node): Term[] {
  if (root.value) return [];
  const value = arithmetic.currentValue(arithmetic.form(term));
  if (!(term.sort.kind === "int" ? value.isInteger() : value.isExact())) return [];
  const literal = terms.number(value.real, term.sort);
  return equalities.vanishes(arithmetic.form(term, literal)) ? [terms.eq(term, literal)] : [];
}

/** Puts in place of a factor each sum or product that equals it, so that it gets multiplied out. */
function rewritings(terms: Terms, { term, args, generation }: Node): Term[] {
  if (generation > generationStep) return [];
  return args.flatMap((factor, i) =>
    factor
      .members()
      .filter((member) => member !== factor && (member.head === "add" || member.head === "mul"))
      .map((member) => terms.eq(term, terms.mul(member.term, at(args, 1 - i).term))),
  );
}

/** From x ≥ a and y ≥ b follows (x − a)(y − b) ≥ 0, which is linear in x, y and xy. Keeps what the solution violates. */
function envelope(context: Context, { term: product, args }: Node): Term[] {
  const { terms: t, arithmetic } = context;
  const [x, y] = [at(args, 0).term, at(args, 1).term];
  const [xs, ys] = [limits(context, x), limits(context, y)];
  return xs.flatMap((a) =>
    ys.flatMap((b) => {
      const sides = [t.add(t.mul(a.at, y), t.mul(b.at, x)), t.add(product, t.mul(a.at, b.at))] as const;
      const [small, large] = a.direction === b.direction ? sides : [sides[1], sides[0]];
      const strict = a.strict && b.strict;
      const holds = arithmetic.currentSign(arithmetic.form(small, large)) & (strict ? negative : negative | zero);
      return holds ? [] : [strict ? t.lt(small, large) : t.le(small, large)];
    }),
  );
}

/** The bounds on a term, and how it compares with zero and with one. */
function limits({ terms, arithmetic }: Context, term: Term): Limit[] {
  const found: Limit[] = [];
  const { lower, upper } = arithmetic.range(arithmetic.form(term));
  if (lower) found.push({ at: terms.number(lower.real, term.sort), direction: 1, strict: !lower.isExact() });
  if (upper) found.push({ at: terms.number(upper.real, term.sort), direction: -1, strict: !upper.isExact() });
  for (const landmark of [Rational.zero, Rational.one]) {
    const literal = terms.number(landmark, term.sort);
    const form = arithmetic.form(term, literal);
    const excluded = (signs: Signs): boolean => !arithmetic.allows(form, signs);
    if (excluded(negative)) found.push({ at: literal, direction: 1, strict: excluded(anySign & ~positive) });
    else if (excluded(positive)) found.push({ at: literal, direction: -1, strict: excluded(anySign & ~negative) });
  }
  return found;
}
