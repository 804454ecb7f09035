/**
 * Predicates as arguments of classes. An object has, for each predicate parameter, the number of the predicate that it
 * was given and that predicate's receiver. An instance of the parameter is a case distinction over the numbers. Its last
 * case is an abstract predicate, so a class is verified for predicates that it knows nothing of.
 */

import { call } from "../../../core/build.js";
import type { Expr } from "../../../core/expressions.js";
import { INT, REF } from "../../../core/types.js";
import type { ResourceSymbol } from "../../../resolve/jml/symbols.js";
import { showTypes } from "../../../resolve/types.js";
import type { Context } from "../../context.js";
import { builtIn } from "../../java/terms.js";
import { declaredPredicates } from "./families.js";
import { holdsWand } from "./nesting.js";

export interface GivenPredicate {
  readonly number: Expr;
  readonly receiver: Expr;
}

/** Predicates with the same signature may be given for each other. */
export function signatureOf(symbol: ResourceSymbol): string {
  return showTypes(symbol.params().map(({ type }) => type));
}

/** What the program might give for a parameter. */
export function possibleArguments(context: Context, parameter: ResourceSymbol): ResourceSymbol[] {
  return declaredPredicates(context).filter(
    (symbol) =>
      !symbol.isParameter &&
      !symbol.thread &&
      symbol.typeParameters.length === 0 &&
      (symbol.isGroup() || !parameter.isGroup()) &&
      signatureOf(symbol) === signatureOf(parameter) &&
      !holdsWand(context, symbol),
  );
}

export function numberOf(context: Context, symbol: ResourceSymbol): Expr {
  return { kind: "int", value: BigInt(declaredPredicates(context).indexOf(symbol)) };
}

export function givenTo(context: Context, object: Expr, parameter: ResourceSymbol): GivenPredicate {
  const shape = { key: parameter, params: [REF], notation: "field" } as const;
  return {
    number: call(builtIn(context, parameter.name, { ...shape, result: INT }), [object]),
    receiver: call(builtIn(context, `${parameter.name}.this`, { ...shape, result: REF }), [object]),
  };
}
