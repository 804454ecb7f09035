/** Uses a contract in the middle of a body: to prove it there, or to hold a stretch of code to it. */

import { aside, assign, block, consume, exit, havoc, produce, variable } from "../../core/build.js";
import type { Expr, Origin } from "../../core/expressions.js";
import type { Block, Statement } from "../../core/statements.js";
import { type Substitution, substituteAssertion, substituteVariable, typeBindings } from "../../core/substitute.js";
import { displayName, type Type, type Variable } from "../../core/types.js";
import { boundVariables, escapingLabels, visibleBindings } from "../../core/walk.js";
import type { Signature } from "../../resolve/symbols.js";
import { invalid } from "../../source/diagnostic.js";
import type { Context } from "../context.js";
import { RETURN, THROW, UNDECLARED } from "../scope.js";
import { variables } from "./declared.js";
import type { Lemma } from "./lemmas.js";

/** Gives the variables new names, which no code can assign and no other use of the same contract shares. */
export function renaming(
  context: Context,
  renamed: readonly Variable[],
  types: ReadonlyMap<string, Type> = new Map(),
): Substitution {
  return { names: new Map(renamed.map(({ name }) => [name, context.freshName(displayName(name))])), types };
}

/** Lets the user's code see the renamed variables under their own names. */
export function reveal(substitution: Substitution, hidden: readonly Variable[]): Statement[] {
  return hidden.map((it) => assign(it, variable(substituteVariable(substitution, it))));
}

/** Renames all the variables of a lemma's contract, and instantiates its type parameters. */
export function instantiation(context: Context, lemma: Lemma, typeArgs: readonly Type[]): Substitution {
  const [{ results, ensures }] = lemma.outcomes;
  const own = [...lemma.params, ...results, ...boundVariables(lemma.requires), ...boundVariables(ensures)];
  return renaming(context, own, typeBindings(lemma.typeParams, typeArgs));
}

export interface InlineProof {
  readonly contract: Lemma;
  readonly typeArgs: readonly Type[];
  readonly args: readonly Expr[];
  /** The body's own variables, which start out unknown. */
  readonly signature: Signature;
  readonly body: Block;
  /** Blamed for the postcondition. */
  readonly origin: Origin;
}

/** Proves that a body meets a contract, knowing the facts around it but owning none of the heap. */
export function proveInline(context: Context, proof: InlineProof): Statement {
  const { contract, args, signature, origin } = proof;
  const [{ results, ensures }] = contract.outcomes;
  const body = block(RETURN, proof.body);
  if (escapingLabels([body]).size > 0) throw invalid(origin.span, "jump", "a proof cannot jump out of itself");
  const substitution = instantiation(context, contract, proof.typeArgs);
  const pass = (targets: readonly Variable[], values: readonly Expr[]): Statement[] =>
    targets.flatMap((it, index) =>
      values[index] ? [assign(substituteVariable(substitution, it), values[index])] : [],
    );
  const result = variables(context, signature.result ? [signature.result] : []);
  return aside([
    ...[...variables(context, [signature.thread, ...signature.params]), ...result].map(havoc),
    ...pass(contract.params, args),
    produce(substituteAssertion(substitution, contract.requires)),
    ...reveal(substitution, visibleBindings(contract.requires)),
    body,
    ...pass(results, result.map(variable)),
    consume(substituteAssertion(substitution, ensures), origin),
  ]);
}

/** Runs `action` when the body ends or jumps out, but not when it throws. */
export function onLeaving(context: Context, body: Block, action: Block): Block {
  const labels = [...escapingLabels(body)].filter((label) => label !== THROW && label !== UNDECLARED);
  if (labels.length === 0) return [...body, ...action];
  const done = context.freshName("done");
  const intercept = (inner: Block, label: string): Block => [block(label, inner), ...action, exit(label)];
  return [block(done, labels.reduce(intercept, [...body, ...action, exit(done)]))];
}
