/** Lowers the bodies of lemmas: top-level ones as tasks, and local ones in place. */

import { assume, forall, havoc, implies, variable } from "../../core/build.js";
import { checkAutoLemma } from "../../core/check/auto-lemmas.js";
import type { Procedure } from "../../core/declarations.js";
import type { Expr } from "../../core/expressions.js";
import { dischargeInduction } from "../../core/induction.js";
import type * as core from "../../core/statements.js";
import type { Variable } from "../../core/types.js";
import { asFormula } from "../../core/walk.js";
import type { LemmaSymbol, MethodSymbol } from "../../resolve/symbols.js";
import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Context } from "../context.js";
import { lowerStmt } from "../java/statements.js";
import { type Routine, Scope } from "../scope.js";
import type { Task } from "../task.js";
import { paramTypes, variables } from "./declared.js";
import { proveInline } from "./inlining.js";
import { type Lemma, lemmaName, lemmaNamed } from "./lemmas.js";
import { markProved, type NestedRoutine } from "./termination.js";

export function logicTasks(context: Context): Task[] {
  const { ghosts, implementations } = context.resolved;
  const proofs = ghosts.flatMap((symbol): Task[] => {
    if (symbol.kind !== "lemma" || !symbol.hasBody || symbol.provenance === "spec") return [];
    return [{ kind: "lemma", name: symbol.name, span: symbol.span, procedure: () => lemmaProof(context, symbol) }];
  });
  const checks = implementations.flatMap((pair): Task[] => {
    if (pair.kind !== "lemma") return [];
    const { name, span } = pair.implementation;
    return [{ kind: "spec-check", name, span, procedure: () => specCheck(context, pair.spec, pair.implementation) }];
  });
  return [...proofs, ...checks];
}

function routineOf(symbol: LemmaSymbol): Routine {
  const { thread, result } = symbol.signature();
  return { symbol, owner: undefined, thread, result, terminates: true };
}

/** The thread of an auto lemma is no parameter. */
function unknownThread(context: Context, symbol: LemmaSymbol): core.Block {
  return symbol.isAuto ? [havoc(context.variable(symbol.signature().thread))] : [];
}

function lemmaProof(context: Context, symbol: LemmaSymbol): Procedure {
  const contract = lemmaNamed(context, lemmaName(context, symbol));
  const scope = Scope.of(context, { routine: routineOf(symbol) });
  return { ...contract, body: [...unknownThread(context, symbol), ...lemmaBody(scope, symbol, contract.params)] };
}

/** `params` are the procedure's, in the order of a call's arguments. */
export function lemmaBody(scope: Scope, symbol: LemmaSymbol | MethodSymbol, params: readonly Variable[]): core.Block {
  const { context } = scope;
  const body = symbol.body();
  if (!body) throw new Error(`${symbol.name} has no body`);
  const [first, ...others] = body.statements;
  const subject = first?.kind === "match" && others.length === 0 ? first.subject : undefined;
  const name = subject?.kind === "variable" ? context.variable(subject.variable).name : undefined;
  const switched = params.find((param) => param.name === name);
  const lowered = scope.block(() => lowerStmt(scope, body));
  const isCalledBy = ({ procedure }: core.Call): boolean => context.procedures.keyOf(procedure.name) === symbol;
  return dischargeInduction({ params, switched, isCalledBy }, lowered);
}

export function proveLocalLemma(scope: Scope, symbol: LemmaSymbol): void {
  const { context } = scope;
  if (!symbol.hasBody) throw invalid(symbol.span, "missing-body", `the local lemma \`${symbol.name}\` needs a body`);
  const contract = lemmaNamed(context, lemmaName(context, symbol));
  const routine: NestedRoutine = { ...routineOf(symbol), outer: scope.routine };
  const body = lemmaBody(scope.with({ routine, ghost: true }), symbol, contract.params);
  const args = contract.params.map(variable);
  const [{ origin }] = contract.outcomes;
  const typeArgs = paramTypes(contract.typeParams);
  scope.emit(proveInline(context, { contract, typeArgs, args, signature: symbol.signature(), body, origin }));
  if (symbol.isAuto) scope.emit(assume(localFact(context, symbol, contract), symbol.span));
  markProved(symbol);
}

/** What a local auto lemma has just proved, for all its arguments and the present values of what it captures. */
function localFact(context: Context, symbol: LemmaSymbol, contract: Lemma): Expr {
  checkAutoLemma(contract);
  const [requires, ensures] = [contract.requires, contract.outcomes[0].ensures].map((it) => asFormula(it));
  if (!requires || !ensures || symbol.typeParameters.length > 0) {
    throw unsupported(symbol.span, "local auto lemmas that are generic or about a chunk");
  }
  const params = variables(context, symbol.signature().params);
  const triggers = contract.auto?.triggers ?? [];
  const fact = implies(requires, ensures);
  return params.length === 0 ? fact : forall(params, fact, triggers.length > 0 ? [triggers] : []);
}

/** The contract in a specification must follow from that of the lemma which implements it. */
function specCheck(context: Context, spec: LemmaSymbol, implementation: LemmaSymbol): Procedure {
  const { name, span } = implementation;
  if (implementation.nonghostCallersOnly && !spec.nonghostCallersOnly) {
    throw invalid(
      span,
      "nonghost-callers-only",
      `\`${name}\` is \`nonghost_callers_only\`, but its specification is not`,
    );
  }
  const { trusted: _, auto: __, ...contract } = lemmaNamed(context, lemmaName(context, spec));
  const [outcome] = contract.outcomes;
  const { thread, params } = spec.signature();
  const blame = (clause: string): string => `the ${clause} of \`${name}\` might not agree with its specification`;
  const call: core.Call = {
    kind: "call",
    procedure: { name: lemmaName(context, implementation), typeArgs: paramTypes(contract.typeParams) },
    args: variables(context, implementation.isAuto ? params : [thread, ...params]).map(variable),
    continuations: [{ results: outcome.results.map((result) => result.name), body: [] }],
    origin: { span, code: "precondition", message: blame("precondition") },
  };
  return {
    ...contract,
    outcomes: [{ ...outcome, origin: { span, code: "postcondition", message: blame("postcondition") } }],
    // Nothing in this program uses the specification, so every auto lemma may help.
    rank: Number.MAX_SAFE_INTEGER,
    body: [...unknownThread(context, spec), call],
  };
}
