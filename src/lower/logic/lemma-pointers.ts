/**
 * Lemma pointers. A call takes the pointer's chunk away until it returns, so recursion through pointers ends when the
 * chunks run out. A lemma adds to them only for a while, and only with pointers to what it could call anyway.
 */

import type { Amount, ChunkAssertion } from "../../core/assertions.js";
import { assign, bind, chunk, consume, exact, produce, variable } from "../../core/build.js";
import type { Expr, Origin } from "../../core/expressions.js";
import { substituteVariable, typeBindings } from "../../core/substitute.js";
import { displayName, REAL, REF, type Variable } from "../../core/types.js";
import type { LemmaTypeSymbol } from "../../resolve/symbols.js";
import type { GhostExpr, GhostStmt, ProduceLemmaPointer } from "../../resolve/tree.js";
import type { Type } from "../../resolve/types.js";
import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { lowerAll } from "../java/expressions.js";
import { lowerStmt } from "../java/statements.js";
import type { Routine, Scope } from "../scope.js";
import { lowerTypes } from "../types.js";
import { typeParamsOf, variables } from "./declared.js";
import { lemmaValue, lowerPredicateValue } from "./expressions.js";
import { onLeaving, proveInline } from "./inlining.js";
import { callLemma, emitCall, preconditionOf } from "./lemma-calls.js";
import { lemmaNamed, lemmaTypeName } from "./lemmas.js";
import { checkLemmaCall, isNonghost, isRealCode, type NestedRoutine } from "./termination.js";

interface PointerProof extends NestedRoutine {
  readonly statement: ProduceLemmaPointer;
}

/** A lemma type at particular type arguments. */
interface PointerType {
  readonly lemmaType: LemmaTypeSymbol;
  readonly typeArgs: readonly Type[];
  readonly span: Span;
}

function pointerChunk(scope: Scope, type: PointerType, args: ChunkAssertion["args"], amount?: Amount): ChunkAssertion {
  return chunk(lowerPredicateValue(scope, type.lemmaType.predicate, type.typeArgs, []), args, type.span, amount);
}

function chunkOrigin({ lemmaType, span }: PointerType, purpose: string): Origin {
  return { span, code: "lemma-pointer", message: `${purpose} an \`${lemmaType.predicate.name}\` chunk` };
}

/** New variables for the leading parameters of the lemma type. */
function leadingVariables(context: Context, { lemmaType, typeArgs }: PointerType): Variable[] {
  const types = typeBindings(typeParamsOf(lemmaType), lowerTypes(context, typeArgs));
  return variables(context, lemmaType.leadingParams())
    .map((param) => substituteVariable({ names: new Map(), types }, param))
    .map(({ name, type }) => context.fresh(displayName(name), type));
}

export function lowerPointerCall(scope: Scope, call: GhostExpr & { kind: "lemmaPointerCall" }): Expr {
  const { context, routine } = scope;
  const values = lowerAll(scope, [call.pointer, ...call.args]).map((value) => scope.save("argument", value));
  const [pointer, args] = [values.slice(0, 1), values.slice(1)];
  const leading = leadingVariables(context, call);
  // A lemma must give up a whole chunk: it could halve a fraction for ever.
  const share = isRealCode(routine) ? context.fresh("share", REAL) : undefined;
  const taken = pointerChunk(scope, call, [...pointer.map(exact), ...leading.map(bind)], share && bind(share));
  scope.emit(consume(taken, chunkOrigin(call, "a call through this lemma pointer needs")));
  const procedure = { name: lemmaTypeName(context, call.lemmaType), typeArgs: lowerTypes(context, call.typeArgs) };
  const held = [...pointer, ...leading.map(variable)];
  const origin = preconditionOf(call.lemmaType.name, call.span);
  const result = emitCall(scope, procedure, [scope.valueOf(routine.thread), ...held, ...args], origin);
  scope.emit(produce(pointerChunk(scope, call, held.map(exact), share && exact(variable(share)))));
  return result;
}

export function lowerDuplicate(scope: Scope, statement: GhostStmt & { kind: "duplicateLemmaPointer" }): void {
  const { context } = scope;
  if (!isNonghost(scope.routine)) {
    const message = "only real code and `nonghost_callers_only` lemmas may duplicate a lemma pointer's chunk";
    throw invalid(statement.span, "lemma-pointer", message);
  }
  const args = [context.fresh("pointer", REF), ...leadingVariables(context, statement)];
  const original = pointerChunk(scope, statement, args.map(bind), bind(context.fresh("share", REAL)));
  scope.emit(
    { kind: "assert", assertion: original, origin: chunkOrigin(statement, "duplicating needs") },
    produce(pointerChunk(scope, statement, args.map(variable).map(exact))),
  );
}

export function lowerProducePointer(scope: Scope, statement: ProduceLemmaPointer): void {
  const { context } = scope;
  const { lemma, scope: during, span } = statement;
  if (!during && !isNonghost(scope.routine)) {
    const message = "in a lemma, a lemma pointer's chunk must be limited to a statement that follows its proof";
    throw invalid(span, "lemma-pointer", message);
  }
  const leading = lowerAll(scope.with({ ghost: true }), statement.args).map((value) => scope.save("argument", value));
  const held = [lemma ? lemmaValue(context, lemma) : scope.havoc("lemma", REF), ...leading];
  provePointer(scope, statement, held);
  const made = pointerChunk(scope, statement, held.map(exact));
  scope.emit(produce(made));
  if (!during) return;
  const body = scope.block(() => lowerStmt(scope, during));
  const giveBack = consume(made, chunkOrigin(statement, "at its end, this statement must give back"));
  scope.emit(...onLeaving(context, body, [giveBack]));
}

/** `held` are the pointer and the leading arguments. */
function provePointer(scope: Scope, statement: ProduceLemmaPointer, held: readonly Expr[]): void {
  const { context } = scope;
  const { lemma, lemmaType, signature, proof, span } = statement;
  const { thread, result, params } = signature;
  const outer = scope.routine;
  const routine: PointerProof = {
    symbol: undefined,
    owner: undefined,
    thread,
    result,
    terminates: true,
    outer,
    statement,
  };
  if (lemma) checkLemmaCall(routine, lemma, span);
  const inner = scope.with({ routine, ghost: true });
  const message = `the postcondition of \`${lemmaType.name}\` might not hold`;
  scope.emit(
    proveInline(context, {
      contract: lemmaNamed(context, lemmaTypeName(context, lemmaType)),
      typeArgs: lowerTypes(context, statement.typeArgs),
      args: [inner.valueOf(thread), ...held, ...params.map((param) => inner.valueOf(param))],
      signature,
      body: inner.block(() => lowerStmt(inner, proof)),
      origin: { span: proof.end, code: "postcondition", message },
    }),
  );
}

function isPointerProof(routine: Routine): routine is PointerProof {
  return "statement" in routine;
}

/** The `call();` of a proof. What the lemma returns is what the pointer returns. */
export function lowerProofCall(scope: Scope, call: GhostStmt & { kind: "proofCall" }): void {
  const { routine, context } = scope;
  const statement = isPointerProof(routine) ? routine.statement : undefined;
  if (!statement?.lemma) throw invalid(call.span, "lemma-pointer", "there is no lemma for `call()` to call here");
  const args = statement.signature.params.map((param) => scope.valueOf(param));
  const value = callLemma(scope, statement.lemma, statement.lemmaTypeArgs, args, call.span);
  for (const target of [routine.result, call.result]) {
    if (target) scope.emit(assign(context.variable(target), value));
  }
}
