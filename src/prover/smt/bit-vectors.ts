// The exact meaning of bit operations whose operands fit in a given number of bits, in two's complement.

import type { Binary, BitKind, Term } from "../term.js";

export type BitOperation = Binary & { readonly kind: BitKind };

const operators: Record<BitKind, string> = { bitand: "bvand", bitor: "bvor", bitxor: "bvxor" };

export function isBitOperation(term: Term): term is BitOperation {
  return term.kind in operators;
}

/**
 * Commands that tie each integer in range to a bit vector, in two batches: the first settles identities, and the
 * second, which is much slower, gives each bit its weight. Integers out of range stay unconstrained.
 */
export function bitVectorReading(
  operations: readonly BitOperation[],
  width: number,
  text: (term: Term) => string,
): string[][] {
  const half = 1n << BigInt(width - 1);
  const fits = (term: Term): string => `(and (<= (- ${half}) ${text(term)}) (< ${text(term)} ${half}))`;
  const bits = (term: Term): string => `(o_bits ${text(term)})`;
  const digits = Array.from({ length: width }, (_, position) => {
    const weight = position === width - 1 ? `(- ${half})` : `${1n << BigInt(position)}`;
    return `(ite (= ((_ extract ${position} ${position}) b) #b1) ${weight} 0)`;
  });
  const integers = new Set(operations.flatMap((operation) => [operation, ...operation.args]));
  const valuesBy = (reader: string): string[] =>
    [...integers].map((x) => `(assert (=> ${fits(x)} (= ${text(x)} (${reader} ${bits(x)}))))`);
  const identities = [
    `(declare-fun o_bits (Int) (_ BitVec ${width}))`,
    `(declare-fun o_value ((_ BitVec ${width})) Int)`,
    ...valuesBy("o_value"),
    ...operations.map((operation) => {
      const [x, y] = operation.args;
      const result = `(= ${bits(operation)} (${operators[operation.kind]} ${bits(x)} ${bits(y)}))`;
      return `(assert (=> (and ${fits(x)} ${fits(y)}) ${result}))`;
    }),
  ];
  return [
    identities,
    [`(define-fun o_sum ((b (_ BitVec ${width}))) Int (+ ${digits.join(" ")}))`, ...valuesBy("o_sum")],
  ];
}
