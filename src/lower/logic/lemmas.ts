/** Declares the contracts of lemmas and lemma types, as their callers see them. */

import type { Outcome, Procedure } from "../../core/declarations.js";
import { expressionsOf } from "../../core/walk.js";
import type { Contract, LemmaSymbol, LemmaTypeSymbol, Variable } from "../../resolve/symbols.js";
import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Context } from "../context.js";
import { RETURN, Scope } from "../scope.js";
import { lowerAssertion } from "./assertions.js";
import { isBuiltin } from "./builtins.js";
import { heading, variables } from "./declared.js";
import { lowerPure } from "./expressions.js";

/** A procedure that ends in one way only. */
export type Lemma = Procedure & { readonly outcomes: readonly [Outcome] };

/** Its parameters are the thread (unless it is an auto lemma), what it captures, and those that it declares. */
export function lemmaName(context: Context, symbol: LemmaSymbol): string {
  return context.procedures.declare(symbol, symbol.qualifiedName, (name) => lowerLemma(context, name, symbol));
}

/** Its parameters are the thread, the pointer, the type's leading parameters, and the others. */
export function lemmaTypeName(context: Context, symbol: LemmaTypeSymbol): string {
  return context.procedures.declare(symbol, symbol.qualifiedName, (name) => {
    const { thread, self, params } = symbol.signature();
    if (!self) throw new Error("a lemma type has no pointer");
    return lowerContract(
      context,
      name,
      symbol,
      [thread, self, ...symbol.leadingParams(), ...params],
      symbol.contract(),
    );
  });
}

export function lemmaNamed(context: Context, name: string): Lemma {
  const procedure = context.procedures.get(name);
  const [outcome, ...others] = procedure.outcomes;
  if (!outcome || others.length > 0) throw new Error(`${name} is not a lemma`);
  return { ...procedure, outcomes: [outcome] };
}

function lowerLemma(context: Context, name: string, symbol: LemmaSymbol): Procedure {
  const contract = symbol.contract();
  if (!contract) throw invalid(symbol.span, "missing-contract", `the lemma \`${symbol.name}\` has no contract`);
  const { thread, params } = symbol.signature();
  const allParams = [...(symbol.isAuto ? [] : [thread]), ...symbol.captures(), ...params];
  const trusted = trustIn(context, symbol);
  const lemma = {
    ...lowerContract(context, name, symbol, allParams, contract),
    rank: symbol.order,
    ...(trusted && { trusted }),
  };
  return symbol.isAuto ? automatic(context, symbol, lemma) : lemma;
}

function lowerContract(
  context: Context,
  name: string,
  symbol: LemmaSymbol | LemmaTypeSymbol,
  params: readonly Variable[],
  contract: Contract,
): Lemma {
  const scope = Scope.of(context);
  const { result } = symbol.signature();
  const message = `the postcondition of \`${symbol.name}\` might not hold`;
  const requires = lowerAssertion(scope, contract.requires);
  const outcome: Outcome = {
    label: RETURN,
    results: result ? [context.variable(result)] : [],
    ensures: lowerAssertion(scope, contract.ensures),
    typing: [],
    origin: { span: contract.ensures.span, code: "postcondition", message },
  };
  return { ...heading(name, symbol), params: variables(context, params), typing: [], requires, outcomes: [outcome] };
}

/** The library's lemmas that have bodies are proved with the library, and need no trust. */
function trustIn(context: Context, symbol: LemmaSymbol): Procedure["trusted"] {
  if (isBuiltin(context, symbol, "assume")) return "assume";
  if (symbol.provenance === "spec") return "contract";
  return symbol.hasBody ? undefined : "axiom";
}

function automatic(context: Context, symbol: LemmaSymbol, lemma: Lemma): Procedure {
  if (symbol.nonghostCallersOnly) {
    throw invalid(symbol.span, "auto-lemma", "an auto lemma cannot be `nonghost_callers_only`");
  }
  const thread = context.variable(symbol.signature().thread).name;
  const mentioned = [lemma.requires, lemma.outcomes[0].ensures].flatMap(expressionsOf);
  if (mentioned.some((expr) => expr.kind === "variable" && expr.name === thread)) {
    throw unsupported(symbol.span, "auto lemmas about `currentThread`");
  }
  const trigger = symbol.trigger();
  return { ...lemma, auto: { triggers: trigger ? [lowerPure(Scope.of(context), trigger)] : [] } };
}
