/** Checks that an auto lemma has one of the two shapes that can be applied without a search. */

import { unsupported } from "../../source/diagnostic.js";
import type { Amount, Assertion, ChunkAssertion, Pattern } from "../assertions.js";
import { star } from "../build.js";
import type { Procedure } from "../declarations.js";
import type { Expr } from "../expressions.js";
import { showType } from "../types.js";
import { asFormula, boundVariables, conjuncts } from "../walk.js";

export function checkAutoLemma(lemma: Procedure): void {
  const [outcome] = lemma.outcomes;
  if (!lemma.auto || !lemma.span || !outcome) return;
  if (outcome.results.length > 0) throw unsupported(lemma.span, "auto lemmas that return a value");
  if (isAxiom(lemma.requires, outcome.ensures) || isChunkInvariant(lemma, outcome.ensures)) return;
  throw unsupported(lemma.span, "auto lemmas that do more with the heap than state facts about one chunk");
}

function isAxiom(requires: Assertion, ensures: Assertion): boolean {
  const bindsForPostcondition = conjuncts(requires).some(
    (part) => part.kind === "matches" && boundVariables(part).length > 0,
  );
  return !bindsForPostcondition && asFormula(requires) !== undefined && asFormula(ensures) !== undefined;
}

/** `requires [?f]p(?x, …); ensures [f]p(x, …) &*& facts;` */
function isChunkInvariant({ requires, params, typeParams }: Procedure, ensures: Assertion): boolean {
  const [taken, ...others] = conjuncts(requires);
  const [returned, ...facts] = conjuncts(ensures);
  if (taken?.kind !== "chunk" || returned?.kind !== "chunk" || others.length > 0 || params.length > 0) return false;
  const predicate = generalPredicate(taken.predicate, typeParams);
  return (
    predicate !== undefined &&
    predicate === generalPredicate(returned.predicate, typeParams) &&
    isUnchanged(taken, returned) &&
    asFormula(star(...facts)) !== undefined
  );
}

/** The text of a predicate that captures nothing and whose type arguments determine all the type parameters. */
function generalPredicate(predicate: Expr, typeParams: readonly string[]): string | undefined {
  if (predicate.kind !== "predicate-value" || predicate.args.length > 0) return undefined;
  const { name, typeArgs } = predicate;
  const determined = typeParams.every((param) => typeArgs.some((arg) => arg.kind === "param" && arg.name === param));
  return determined ? `${name}<${typeArgs.map(showType).join()}>` : undefined;
}

function isUnchanged(taken: ChunkAssertion, returned: ChunkAssertion): boolean {
  const bothWhole = !taken.amount && !returned.amount;
  const bothDummy = taken.amount?.kind === "dummy" && returned.amount?.kind === "dummy";
  return (
    (bothWhole || bothDummy || repeats(taken.amount, returned.amount)) &&
    taken.args.every((arg, position) => repeats(arg, returned.args[position]))
  );
}

/** `?x`, and then `x`. */
function repeats(first: Pattern | Amount | undefined, second: Pattern | Amount | undefined): boolean {
  if (first?.kind !== "bind" || second?.kind !== "exact") return false;
  return second.value.kind === "variable" && second.value.name === first.variable.name;
}
