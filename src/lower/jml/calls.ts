/** Calls of methods and constructors, with their ghost arguments and results. */

import { and, assign, assume, branch, check, exit, NULL, ne, real, TRUE, variable } from "../../core/build.js";
import type { Expr, Origin } from "../../core/expressions.js";
import type { Block, Statement } from "../../core/statements.js";
import type { CallExtras, ContractCase } from "../../resolve/jml/tree.js";
import type { MethodSymbol, Variable } from "../../resolve/symbols.js";
import type * as tree from "../../resolve/tree.js";
import type { Type } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import type { Binding } from "../java/contracts.js";
import { evaluateAll, lowerExpr } from "../java/expressions.js";
import { nullOrigin } from "../java/terms.js";
import { describe, origin } from "../java/wording.js";
import { type Scope, THROW, THROWN } from "../scope.js";
import { lowerType, lowerTypes } from "../types.js";
import {
  casesOf,
  exceptionsOf,
  givenOf,
  inputsOf,
  methodProcedure,
  outputsOf,
  renaming,
  shareOf,
} from "./contracts.js";
import { checkErasedCall } from "./erased.js";
import { lowerSpec } from "./expressions.js";
import { afterFinalsOf } from "./finals.js";
import { applyFunction, instantiated } from "./functions.js";
import { jmlOf } from "./graph.js";
import { checkValueArguments } from "./resources/index.js";
import { afterProgress } from "./termination.js";
import { lowerThreadCall } from "./threads/index.js";
import { typing } from "./typing.js";
import { starred } from "./walk.js";

export interface Invocation {
  readonly method: MethodSymbol;
  readonly binding: Binding;
  /** Not null. For a constructor, the new object. */
  readonly receiver: Expr | undefined;
  readonly args: readonly Expr[];
  readonly typeArgs?: readonly Type[];
  readonly given?: ReadonlyMap<Variable, Expr>;
  readonly yields?: CallExtras["yields"];
  /** Blamed for the precondition, if not the call. */
  readonly blame?: Origin;
}

export function preconditionOrigin({ method, blame }: Invocation, span: Span): Origin {
  return blame ?? origin(span, "precondition", `the precondition of ${describe(method)} might not hold`);
}

/** Evaluates the ghost arguments, after the real ones. */
export function ghostParts(
  scope: Scope,
  extras: CallExtras | undefined,
): Pick<Invocation, "typeArgs" | "given" | "yields"> {
  if (!extras) return {};
  const ghost = scope.with({ ghost: true });
  const given = extras.given.map(
    ({ parameter, value }) => [parameter, scope.save(parameter.name, lowerExpr(ghost, value))] as const,
  );
  return { typeArgs: extras.typeArgs, given: new Map(given), yields: extras.yields };
}

export function lowerCall(scope: Scope, expr: tree.MethodCall, name: string): Expr {
  const special = lowerThreadCall(scope, expr);
  if (special) return special;
  const args = evaluateAll(scope, expr.receiver ? [expr.receiver, ...expr.args] : expr.args);
  const receiver = expr.receiver && args.shift();
  if (expr.receiver && receiver) scope.emit(check(ne(receiver, NULL), nullOrigin(expr.receiver.span)));
  const binding = expr.dispatch === "virtual" ? "dynamic" : "static";
  return invoke(
    scope,
    { method: expr.method, binding, receiver, args, ...ghostParts(scope, expr.jml) },
    expr.span,
    name,
  );
}

/** A `given` parameter that the call leaves out may be anything. */
function unknownArgument(scope: Scope, parameter: Variable): Expr {
  const value = scope.havoc(parameter.name, lowerType(scope.context, parameter.type));
  scope.emit(assume(and(...typing(scope.context, value, parameter)), parameter.span));
  return value;
}

/** Emits the call, and gives its result, which users see as `name`. */
export function invoke(scope: Scope, invocation: Invocation, span: Span, name: string): Expr {
  const { context } = scope;
  const { method, receiver, args, typeArgs = [], yields = [] } = invocation;
  if (jmlOf(method).isPure) return scope.save(name, applyFunction(scope, invocation, span));
  const given = givenOf(method).map(
    (parameter) => invocation.given?.get(parameter) ?? unknownArgument(scope, parameter),
  );
  const values = [...(receiver ? [receiver] : []), ...args, ...given];
  checkErasedCall(scope, method, args, span);
  checkArguments(scope, method, values, span);
  const demands = afterProgress(scope, method, values, typeArgs, span, afterFinalsOf(scope, method, span, TRUE));
  if (demands !== TRUE) scope.save(name, demands);
  const { result, thread } = method.signature();
  const outputs = new Map(outputsOf(method).map((it) => [it, context.freshName(it === result ? name : it.name)]));
  const calls = casesOf(method).map(
    (written, index): Statement => ({
      kind: "call",
      procedure: {
        name: methodProcedure(context, method, invocation.binding, index),
        typeArgs: lowerTypes(context, typeArgs),
      },
      args: [
        ...values,
        scope.valueOf(scope.settings.routine?.thread ?? thread),
        ...(shareOf(method, written) ? [real(1)] : []),
      ],
      continuations: [
        { results: [...outputs.values()], body: [] },
        ...(exceptionsOf(context, method, written).length > 0 ? [{ results: [THROWN], body: [exit(THROW)] }] : []),
      ],
      origin: preconditionOrigin(invocation, span),
    }),
  );
  scope.emit(...firstCaseThatApplies(scope, invocation, values, calls));
  for (const { parameter, target, span: at } of yields) {
    const value = outputs.get(parameter);
    if (value === undefined) throw new Error(`${method.name} does not yield ${parameter.name}`);
    scope.emit(assign(context.variable(target), variable(value)));
    checkValueArguments(scope, scope.valueOf(target), target.type, at);
  }
  const returned = result && outputs.get(result);
  return returned ? variable(returned) : NULL;
}

function checkArguments(scope: Scope, method: MethodSymbol, values: readonly Expr[], span: Span): void {
  const inputs = inputsOf(method);
  const callee = scope.with({ substitution: renaming(method, (own) => values[inputs.indexOf(own)]) });
  for (const [index, { type, role }] of inputs.entries()) {
    const value = values[index];
    if (value && role !== "this") checkValueArguments(callee, value, type, span);
  }
}

/** The formulas that a case's precondition opens with tell whether it applies. The last case takes what is left. */
function firstCaseThatApplies(
  scope: Scope,
  invocation: Invocation,
  values: readonly Expr[],
  calls: readonly Statement[],
): Block {
  const { method, typeArgs = [] } = invocation;
  const guardOf = ({ requires }: ContractCase): Expr => {
    const parts = requires.flatMap(starred);
    const end = parts.findIndex((part) => part.kind !== "pure");
    const formulas = parts
      .slice(0, end < 0 ? undefined : end)
      .flatMap((part) => (part.kind === "pure" ? [part.condition] : []));
    return instantiated(scope, method, values, typeArgs, (inside) =>
      and(...formulas.map((it) => lowerSpec(inside, it))),
    );
  };
  return casesOf(method).reduceRight<Block>((others, written, index) => {
    const call = calls.slice(index, index + 1);
    return others.length === 0 ? call : [branch(guardOf(written), call, others)];
  }, []);
}
