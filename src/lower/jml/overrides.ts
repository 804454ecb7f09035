/** What makes dynamic dispatch sound: a method meets the contract of each one that it overrides, for each class that can run it. */

import { assign, assume, check, choose, eq, FALSE, letIn, NULL, STOP } from "../../core/build.js";
import type { Procedure } from "../../core/declarations.js";
import type { Expr, Origin } from "../../core/expressions.js";
import { conjuncts, freeVariables } from "../../core/walk.js";
import type { ClassSymbol, MethodSymbol, Variable } from "../../resolve/symbols.js";
import { invalid } from "../../source/diagnostic.js";
import type { Context } from "../context.js";
import { belongsTo, classConstant, classType, getClass } from "../java/classes.js";
import { className, describe, origin } from "../java/wording.js";
import type { Scope } from "../scope.js";
import type { Task } from "../task.js";
import { invoke } from "./calls.js";
import {
  casesOf,
  contractOf,
  contractScope,
  contractSource,
  counterparts,
  exceptionsOf,
  givenOf,
  inputsOf,
  methodProcedure,
  yieldsOf,
} from "./contracts.js";
import { instantiated } from "./functions.js";
import { cycleOf, isSubclass, jmlOf, type Override, overridesIn, sourceClasses } from "./graph.js";
import { routineOf, withSignals } from "./methods.js";
import { checkValueArguments } from "./resources/index.js";
import { isBelow, lowerMeasure, measuresOf, terminates } from "./termination.js";
import { arbitrary } from "./typing.js";

export function overrideTasks(context: Context, owner: ClassSymbol): Task[] {
  return overridesIn(owner).flatMap((override) => {
    const { promised, actual } = override;
    const isKept =
      contractSource(actual) === contractSource(promised) && jmlOf(actual).isPure === jmlOf(promised).isPure;
    if (isKept && actual.exceptions().length === 0 && ![promised, actual].some(hasClassArguments)) return [];
    return casesOf(promised).map(
      (_, index): Task => ({
        kind: "override-check",
        name: `${className(owner)}.${actual.name}`,
        span: actual.owner === owner ? actual.span : owner.span,
        procedure: () => overrideCheck(context, override, index),
      }),
    );
  });
}

/** What the method's precondition equates a `given` parameter with, in terms of the inputs that are known. */
function matchedValue(
  context: Context,
  method: MethodSymbol,
  wanted: Variable,
  inputs: readonly (Expr | undefined)[],
): Expr | undefined {
  const { params, requires } = context.procedures.get(methodProcedure(context, method));
  const known = params.flatMap((param, index) => (inputs[index] ? [{ param, value: inputs[index] }] : []));
  const isKnown = (side: Expr): boolean =>
    [...freeVariables(side)].every((name) => known.some(({ param }) => param.name === name));
  const isWanted = (side: Expr): boolean => side.kind === "variable" && side.name === context.variable(wanted).name;
  const equations = conjuncts(requires).flatMap((part) =>
    part.kind === "pure" && part.condition.kind === "operation" && part.condition.operator === "eq"
      ? [part.condition.args]
      : [],
  );
  const side = equations.find((sides) => sides.some(isWanted) && sides.some(isKnown))?.find(isKnown);
  return side && known.reduce((body, { param, value }) => letIn(param, value, body), side);
}

function overrideCheck(context: Context, override: Override, index: number): Procedure {
  const { promised, actual, within } = override;
  const span = actual.owner === within ? actual.span : within.span;
  const claim = `${describe(actual)} does not meet the contract of ${describe(promised)}, which it overrides`;
  const blame = (why: string): Origin => origin(span, "override", `${claim}: ${why}`);
  if (jmlOf(promised).isPure && !jmlOf(actual).isPure) {
    throw invalid(span, "override", `${describe(actual)} overrides a pure method, so it must be pure`);
  }
  const { trusted: _, ...contract } = context.procedures.get(methodProcedure(context, promised, "dynamic", index));
  const scope = contractScope(context, promised).with({ ghost: jmlOf(promised).isGhost, routine: routineOf(promised) });
  const body = scope.block(() => delegate(scope, override, blame));
  const exceptions = exceptionsOf(context, promised, casesOf(promised)[index] ?? contractOf(promised));
  return {
    ...contract,
    name: context.freshName(`${contract.name}#override`),
    span,
    outcomes: contract.outcomes.map((outcome) => ({
      ...outcome,
      origin: blame("it might not establish the postcondition"),
    })),
    body: withSignals(context, promised, exceptions, body, span),
  };
}

function delegate(scope: Scope, { promised, actual, within }: Override, blame: (why: string) => Origin): void {
  const { context } = scope;
  const { self, params, result } = promised.signature();
  const { span } = blame("");
  const receiver = self ? scope.valueOf(self) : NULL;
  const classes = sourceClasses(context).filter((symbol) => !symbol.isAbstract && isSubclass(symbol, within));
  const exactly = classes.map((symbol) => eq(getClass(context, receiver), classConstant(context, symbol)));
  const alternatives = exactly.length > 0 ? exactly : [belongsTo(context, receiver, classType(within))];
  scope.emit(choose(...alternatives.map((fact) => [assume(fact, span)])));
  const given = new Map(
    counterparts(givenOf(actual), givenOf(promised)).map(([own, other]) => [own, scope.valueOf(other)]),
  );
  const yields = counterparts(yieldsOf(actual), yieldsOf(promised)).map(([parameter, target]) => ({
    parameter,
    target,
    span,
  }));
  const args = params.map((param) => scope.valueOf(param));
  for (const own of givenOf(actual).filter((parameter) => !given.has(parameter))) {
    const known = [receiver, ...args, ...givenOf(actual).map((parameter) => given.get(parameter))];
    const value = matchedValue(context, actual, own, known);
    if (value) given.set(own, scope.save(own.name, value));
  }
  checkMeasure(
    scope,
    promised,
    actual,
    [receiver, ...args, ...givenOf(actual).flatMap((own) => given.get(own) ?? [])],
    blame,
  );
  for (const output of yieldsOf(promised)) arbitrary(scope, output);
  const invocation = { method: actual, binding: "static", receiver, args, given, yields } as const;
  const value = invoke(scope, { ...invocation, blame: blame("its precondition might not hold") }, span, "result");
  if (!result) return;
  scope.emit(assign(context.variable(result), value));
  checkValueArguments(scope, value, result.type, span);
}

/** They are part of what a method asks for and promises, whoever wrote its contract. */
function hasClassArguments(method: MethodSymbol): boolean {
  const { params, returnType } = method.signature();
  return [returnType, ...params.map(({ type }) => type)].some((type) => type.kind === "class" && type.values);
}

/** Callers compare their measure with that of the method which they name, so the one that runs must have no greater. */
function checkMeasure(
  scope: Scope,
  promised: MethodSymbol,
  actual: MethodSymbol,
  values: readonly Expr[],
  blame: (why: string) => Origin,
): void {
  if (!contractOf(promised).decreases) return;
  if (!terminates(actual)) scope.emit(check(FALSE, blame("it has no `decreases` clause")), STOP);
  if (!cycleOf(scope.context, promised).includes(actual)) return;
  const [before, after] = [measuresOf(promised), measuresOf(actual)];
  if (!before || !after) return;
  const isComplete = values.length === inputsOf(actual).length;
  const own = isComplete
    ? after.map((part) => instantiated(scope, actual, values, [], (inside) => lowerMeasure(inside, part)))
    : [];
  const bound = before.map((part) => lowerMeasure(scope, part));
  scope.emit(check(isBelow(own, bound, true), blame("its measure might be greater")));
}
