/** Declares predicates, copredicates, predicate constructors and families. */

import type { Predicate, PredicateBody } from "../../core/declarations.js";
import { printExpr } from "../../core/print.js";
import { substituteAssertion, substituteVariable, typeBindings } from "../../core/substitute.js";
import type { FamilyInstanceSymbol, PredicateSymbol } from "../../resolve/symbols.js";
import { invalid } from "../../source/diagnostic.js";
import type { Context } from "../context.js";
import { Scope } from "../scope.js";
import { lowerAssertion } from "./assertions.js";
import { isBuiltin } from "./builtins.js";
import { heading, paramTypes, typeParamsOf, variables } from "./declared.js";
import { lowerPure } from "./expressions.js";

export function predicateName(context: Context, symbol: PredicateSymbol): string {
  return context.predicates.declare(symbol, symbol.qualifiedName, (name) =>
    symbol.form === "family" ? lowerFamily(context, name, symbol) : lowerPredicate(context, name, symbol),
  );
}

function lowerPredicate(context: Context, name: string, symbol: PredicateSymbol): Predicate {
  const params = variables(context, symbol.params());
  const body = symbol.body();
  const { span, inputCount } = symbol;
  return {
    ...heading(name, symbol),
    captures: variables(context, [...symbol.captures(), ...symbol.leadingParams()]),
    params,
    bodies: body ? [{ indices: [], params, assertion: lowerAssertion(Scope.of(context), body), span }] : [],
    ...(inputCount !== undefined && { inputs: inputCount }),
    ...(symbol.form === "copredicate" && { coinductive: true }),
    ...(isBuiltin(context, symbol, "array_element") && { memory: true }),
  };
}

function lowerFamily(context: Context, name: string, family: PredicateSymbol): Predicate {
  const indices = family.leadingParams().length;
  const bodies = family.instances().map((instance) => lowerInstance(context, family, instance));
  checkDistinct(family, bodies);
  return {
    ...heading(name, family),
    captures: [],
    params: variables(context, [...family.leadingParams(), ...family.params()]),
    bodies,
    notation: { kind: "family", indices },
    ...(family.inputCount !== undefined && { inputs: indices + family.inputCount }),
  };
}

function lowerInstance(context: Context, family: PredicateSymbol, instance: FamilyInstanceSymbol): PredicateBody {
  const scope = Scope.of(context);
  const types = typeBindings(typeParamsOf(instance), paramTypes(typeParamsOf(family)));
  const inFamilyTerms = { names: new Map(), types };
  const params = variables(context, instance.params()).map((param) => substituteVariable(inFamilyTerms, param));
  return {
    indices: instance.indices().map((index) => lowerPure(scope, index)),
    params: [...variables(context, family.leadingParams()), ...params],
    assertion: substituteAssertion(inFamilyTerms, lowerAssertion(scope, instance.body())),
    span: instance.span,
  };
}

/** With two bodies for one index, closing the one and opening the other would turn anything into anything. */
function checkDistinct(family: PredicateSymbol, bodies: readonly PredicateBody[]): void {
  const seen = new Map<string, PredicateBody>();
  for (const body of bodies) {
    const key = body.indices.map(printExpr).join();
    const first = seen.get(key);
    if (first) {
      const notes = [{ message: "the first is here", span: first.span }];
      throw invalid(body.span, "duplicate", `\`${family.name}\` already has an instance for these indices`, notes);
    }
    seen.set(key, body);
  }
}
