/** Checks that one method may stand in for another: a procedure with the other's contract, whose body is just a call. */

import { check, eq, FALSE, NULL, or, STOP, variable } from "../../core/build.js";
import type { Procedure } from "../../core/declarations.js";
import type { Expr } from "../../core/expressions.js";
import type { Block, Statement } from "../../core/statements.js";
import type { MethodSymbol } from "../../resolve/symbols.js";
import { isReference, showType } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { Scope } from "../scope.js";
import { abruptContinuations } from "./calls.js";
import { belongsTo } from "./classes.js";
import { type Binding, declaredExceptions, methodProcedure, specificationOf, terminates } from "./contracts.js";
import { withThrowsOutcomes } from "./exceptions.js";
import { mayBePolluted, pollutionCause } from "./typing.js";
import { origin } from "./wording.js";

export interface Refinement {
  /** The contract that callers rely on. */
  readonly promised: { readonly method: MethodSymbol; readonly binding: Binding };
  /** The method that runs. */
  readonly actual: { readonly method: MethodSymbol; readonly binding: Binding };
  /** What is known of the receiver. */
  readonly receiver: (self: Expr) => readonly Expr[];
  readonly code: string;
  /** What each failure's message opens with. */
  readonly claim: string;
  /** Blamed for every failure. By default, that is the clause of the actual method. */
  readonly span?: Span;
  /** Why the check fails, whatever the contracts say. */
  readonly objection?: string;
}

export function refinementCheck(context: Context, refinement: Refinement): Procedure {
  const { promised, actual, code, claim } = refinement;
  const contract = context.procedures.get(methodProcedure(context, promised.method, promised.binding));
  const { self } = promised.method.signature();
  const span = refinement.span ?? actual.method.contract()?.ensures.span ?? actual.method.span;
  const weaker = origin(span, code, `${claim}: it might not establish the postcondition`);
  const { trusted: _, ...declaration } = contract;
  return {
    ...declaration,
    name: context.freshName(`${contract.name}#${code}`),
    span: refinement.span ?? actual.method.span,
    typing: [...contract.typing, ...(self ? refinement.receiver(variable(context.variable(self))) : [])],
    outcomes: contract.outcomes.map((outcome) => ({ ...outcome, origin: weaker })),
    body: delegation(context, refinement, contract),
  };
}

function delegation(context: Context, refinement: Refinement, contract: Procedure): Block {
  const { promised, actual, code, claim, span, objection } = refinement;
  const { method, binding } = actual;
  const blamed = span ?? method.span;
  const refuse = (why: string): Block => [check(FALSE, origin(blamed, code, `${claim}: ${why}`)), STOP];
  if (objection) return refuse(objection);
  if (!specificationOf(method)) return refuse("it has no contract");
  if (terminates(promised.method) && !terminates(method)) return refuse("it has no `terminates` clause");
  const results = contract.outcomes[0]?.results.map(({ name }) => name) ?? [];
  const call: Statement = {
    kind: "call",
    procedure: { name: methodProcedure(context, method, binding), typeArgs: [] },
    args: contract.params.map((param) => variable(param)),
    continuations: [{ results, body: [] }, ...abruptContinuations(Scope.of(context), method, blamed)],
    origin: origin(
      span ?? method.contract()?.requires.span ?? blamed,
      code,
      `${claim}: its precondition might not hold`,
    ),
  };
  const body = [...bridgeCasts(context, refinement, blamed), call];
  return withThrowsOutcomes(context, body, declaredExceptions(promised.method), blamed);
}

/** Where a parameter is narrower than the generic one that it stands for, the compiler casts the argument. */
function bridgeCasts(context: Context, { promised, actual, claim }: Refinement, span: Span): Block {
  if (!mayBePolluted(context) || actual.method.form === "lemma") return [];
  const given = promised.method.signature().params;
  return actual.method.signature().params.flatMap(({ name, type }, index) => {
    const argument = given[index];
    if (!argument || !isReference(type)) return [];
    const value = variable(context.variable(argument));
    const message = `${claim}: \`${name}\` might not be an instance of \`${showType(type)}\`${pollutionCause(context)}`;
    return [check(or(eq(value, NULL), belongsTo(context, value, type)), origin(span, "cast", message))];
  });
}
