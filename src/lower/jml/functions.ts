/**
 * Pure functions and pure methods. One that is overridden has a second symbol for virtual calls, which is defined as
 * the override on the objects of each subclass that has one, and as the method's own body on all others.
 */

import { and, checked, ite, letIn, NULL, ne, variable } from "../../core/build.js";
import type { FunctionContract, FunctionDeclaration } from "../../core/declarations.js";
import type { Expr } from "../../core/expressions.js";
import { substituteExpr, typeBindings } from "../../core/substitute.js";
import { REF, substituteType } from "../../core/types.js";
import { asFormula, assertionsIn } from "../../core/walk.js";
import type { FunctionCall } from "../../resolve/jml/tree.js";
import type { MethodSymbol } from "../../resolve/symbols.js";
import type { Type } from "../../resolve/types.js";
import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { belongsTo, classType } from "../java/classes.js";
import type { Binding } from "../java/contracts.js";
import { lowerAll } from "../java/expressions.js";
import { nullOrigin, share } from "../java/terms.js";
import { withTyping } from "../java/typing.js";
import { describe } from "../java/wording.js";
import type { Scope } from "../scope.js";
import { lowerType, lowerTypes } from "../types.js";
import { lowerClauses } from "./assertions.js";
import { type Invocation, preconditionOrigin } from "./calls.js";
import {
  contractOf,
  contractScope,
  counterparts,
  givenOf,
  inputsOf,
  outputsOf,
  renaming,
  signatureTyping,
  typeParamsOf,
} from "./contracts.js";
import { inRealRange } from "./erased.js";
import { lowerPure, lowerSpec } from "./expressions.js";
import { afterFinalsOf } from "./finals.js";
import { cycleOf, jmlOf, overridesOf } from "./graph.js";
import { checkedArguments } from "./resources/index.js";
import { afterProgress } from "./termination.js";

export function lowerFunctionCall(scope: Scope, expr: FunctionCall): Expr {
  const { context } = scope;
  const { method, typeArgs, span } = expr;
  const args = lowerAll(scope, expr.receiver ? [expr.receiver, ...expr.args] : expr.args);
  const given = new Map(expr.given.map(({ parameter, value }) => [parameter, lowerSpec(scope, value)]));
  const binding = expr.dispatch === "virtual" ? "dynamic" : "static";
  const apply = (receiver: Expr | undefined): Expr =>
    applyFunction(scope, { method, binding, receiver, args, typeArgs, given }, span);
  const receiver = expr.receiver && args.shift();
  const blame = nullOrigin(expr.receiver?.span ?? span);
  const value = receiver
    ? share(context, receiver, REF, (it) => checked(ne(it, NULL), blame, apply(it)))
    : apply(undefined);
  if (scope.ghost || expr.type.kind !== "integral") return value;
  // Real code passes integers that are in range, and for those the body of a method is proved not to overflow.
  return jmlOf(method).isGhost ? inRealRange(context, value, expr.type, span) : withTyping(context, value, expr.type);
}

/** An expression over the method's inputs and type parameters, at the given values and types. */
export function instantiated(
  scope: Scope,
  method: MethodSymbol,
  values: readonly Expr[],
  typeArgs: readonly Type[],
  lower: (inside: Scope) => Expr,
): Expr {
  const { context } = scope;
  const inputs = inputsOf(method);
  const types = typeBindings(typeParamsOf(method), lowerTypes(context, typeArgs));
  const params = inputs.map(({ name, type }) => context.fresh(name, substituteType(lowerType(context, type), types)));
  const { thread } = method.signature();
  const current = scope.settings.routine && scope.valueOf(scope.settings.routine.thread);
  const substitution = renaming(method, (own) => {
    const param = params[inputs.indexOf(own)];
    return own === thread ? current : param && variable(param);
  });
  const generic = lower(scope.with({ substitution }));
  const body = types.size > 0 ? substituteExpr({ names: new Map(), types }, generic) : generic;
  return params.reduceRight((inner, param, index) => letIn(param, values[index] ?? NULL, inner), body);
}

export function applyFunction(scope: Scope, invocation: Invocation, span: Span): Expr {
  const { context } = scope;
  const { method, binding, receiver, args, typeArgs = [] } = invocation;
  const given = givenOf(method).map((parameter) => {
    const value = invocation.given?.get(parameter);
    if (value) return value;
    throw invalid(
      span,
      "given",
      `this call of ${describe(method)} needs a value for the \`given\` parameter \`${parameter.name}\``,
    );
  });
  const values = checkedArguments(scope, inputsOf(method), [...(receiver ? [receiver] : []), ...args, ...given], span);
  const definition = jmlOf(method).isInline ? jmlOf(method).definition() : undefined;
  if (definition) {
    if (overridesOf(context, method).length > 0) throw unsupported(span, "an `inline` method that is overridden");
    return instantiated(scope, method, values, typeArgs, (inside) => lowerPure(inside, definition));
  }
  const call: Expr = {
    kind: "call",
    name: functionName(context, method, binding),
    typeArgs: lowerTypes(context, typeArgs),
    args: values,
    origin: preconditionOrigin(invocation, span),
  };
  return afterProgress(scope, method, values, typeArgs, span, afterFinalsOf(scope, method, span, call));
}

function functionName(context: Context, method: MethodSymbol, binding: Binding): string {
  return binding === "dynamic" && overridesOf(context, method).length > 0
    ? context.functions.declare(method, `${method.qualifiedName}#virtual`, (name) =>
        declareVirtual(context, method, name),
      )
    : context.functions.declare(method, method.qualifiedName, (name) => declareFunction(context, method, name));
}

/** The postcondition, as one formula. */
export function lowerPromise(scope: Scope, method: MethodSymbol): Expr {
  const { ensures, signals, also } = contractOf(method);
  if (signals.length > 0 || also.length > 0) throw unsupported(method.span, "`signals` and `also` on a pure function");
  const formula = asFormula(lowerClauses(scope, ensures));
  if (formula) return formula;
  throw invalid(
    ensures[0]?.span ?? method.span,
    "not-pure",
    `${describe(method)} is pure, so it cannot ensure permissions`,
  );
}

function declareContract(scope: Scope, method: MethodSymbol, cycle: readonly string[]): FunctionContract {
  const { result } = method.signature();
  if (!result) throw invalid(method.span, "not-pure", `${describe(method)} is pure, so it must have a result`);
  const requires = lowerClauses(scope, contractOf(method).requires);
  if (assertionsIn(requires).some(({ kind }) => kind === "polar")) {
    throw unsupported(method.span, "`\\polarity_dependent` in the precondition of a pure function");
  }
  const ensures = and(...signatureTyping(scope, method, outputsOf(method)), lowerPromise(scope, method));
  return { requires, result: scope.context.variable(result), ensures, cycle };
}

function heading(scope: Scope, method: MethodSymbol, name: string, cycle: readonly string[]): FunctionDeclaration {
  const { context } = scope;
  const contract = declareContract(scope, method, cycle);
  return {
    name,
    display: method.name,
    span: method.span,
    typeParams: typeParamsOf(method),
    params: inputsOf(method).map((input) => context.variable(input)),
    result: contract.result.type,
    role: "plain",
    contract,
    ...(method.signature().self && { notation: "method" }),
  };
}

function declareFunction(context: Context, method: MethodSymbol, name: string): FunctionDeclaration {
  const scope = contractScope(context, method);
  const cycle = cycleOf(context, method).flatMap((other) => [
    functionName(context, other, "static"),
    functionName(context, other, "dynamic"),
  ]);
  const jml = jmlOf(method);
  const definition = jml.isOpaque ? undefined : jml.definition();
  return { ...heading(scope, method, name, cycle), ...(definition && { body: lowerSpec(scope, definition) }) };
}

function declareVirtual(context: Context, method: MethodSymbol, name: string): FunctionDeclaration {
  const scope = contractScope(context, method);
  const [receiver = NULL, ...others] = inputsOf(method).map((input) => scope.valueOf(input));
  const count = method.signature().params.length;
  const callOf = (target: MethodSymbol, binding: Binding): Expr => {
    if (!jmlOf(target).isPure)
      throw invalid(target.span, "override", `${describe(target)} overrides a pure method, so it must be pure`);
    const given = new Map(
      counterparts(givenOf(target), givenOf(method)).map(([own, other]) => [own, scope.valueOf(other)]),
    );
    return applyFunction(
      scope,
      { method: target, binding, receiver, args: others.slice(0, count), given },
      target.span,
    );
  };
  const body = overridesOf(context, method).reduce(
    (otherwise, { actual, within }) =>
      ite(belongsTo(context, receiver, classType(within)), callOf(actual, "dynamic"), otherwise),
    callOf(method, "static"),
  );
  return { ...heading(scope, method, name, cycleOf(context, method).length > 0 ? [name] : []), body };
}
