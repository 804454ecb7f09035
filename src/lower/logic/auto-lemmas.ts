/** Finds the auto lemmas that may bear on a function or a predicate. */

import { checkAutoLemma } from "../../core/check/auto-lemmas.js";
import type { Procedure } from "../../core/declarations.js";
import type { LemmaSymbol } from "../../resolve/symbols.js";
import type { Context } from "../context.js";
import { faultOf } from "./checks.js";
import { lemmaName } from "./lemmas.js";

const ownAutoLemmas = new WeakMap<Context, readonly Procedure[]>();

/** The program's own are few, so they are all offered for every name. */
export function autoLemmasAbout(context: Context, name: string): readonly Procedure[] {
  const keys = [context.functions.keyOf(name), context.predicates.keyOf(name)];
  const simpleNames = keys.flatMap((key) => (typeof key === "object" && "name" in key ? [String(key.name)] : []));
  const library = simpleNames
    .flatMap((simpleName) => context.resolved.libraryAutoLemmas(simpleName))
    .filter(({ provenance }) => provenance === "library");
  return [...library.map((symbol) => procedureOf(context, symbol)), ...ownOf(context)];
}

function procedureOf(context: Context, symbol: LemmaSymbol): Procedure {
  return context.procedures.get(lemmaName(context, symbol));
}

/** Leaves out what the sources have yet to implement, and what has been reported as ill-formed. */
function ownOf(context: Context): readonly Procedure[] {
  const known = ownAutoLemmas.get(context);
  if (known) return known;
  const lemmas = context.resolved.ghosts
    .filter((symbol): symbol is LemmaSymbol => symbol.kind === "lemma" && symbol.isAuto)
    .filter(({ provenance, hasBody }) => provenance !== "ownSpec" || hasBody)
    .filter((symbol) => !faultOf(() => checkAutoLemma(procedureOf(context, symbol))))
    .map((symbol) => procedureOf(context, symbol));
  ownAutoLemmas.set(context, lemmas);
  return lemmas;
}
