/**
 * Classes with value parameters. Each parameter is a function of the object, fixed at `new`. A declared type such as
 * `Cell<a>` is a fact about every value that it holds: proved where the value is stored, and assumed where it is read.
 */

import { and, assume, call, check, checked, eq, implies, NULL, ne, TRUE } from "../../../core/build.js";
import type { Expr, Origin } from "../../../core/expressions.js";
import { REF } from "../../../core/types.js";
import type { ResourceSymbol, ValueArgument, ValueParameterSymbol } from "../../../resolve/jml/symbols.js";
import type { JmlExpr } from "../../../resolve/jml/tree.js";
import type { ClassSymbol, Variable } from "../../../resolve/symbols.js";
import type { ClassType, Type } from "../../../resolve/types.js";
import { invalid, unsupported } from "../../../source/diagnostic.js";
import type { Span } from "../../../source/span.js";
import type { Context } from "../../context.js";
import { builtIn } from "../../java/terms.js";
import { origin, quote } from "../../java/wording.js";
import type { Scope } from "../../scope.js";
import { lowerType } from "../../types.js";
import { lowerSpec } from "../expressions.js";
import { nodesIn, type TreeNode } from "../walk.js";
import { holdsWand } from "./nesting.js";
import { type GivenPredicate, givenTo, numberOf, possibleArguments } from "./predicate-arguments.js";

function parameterOf(context: Context, object: Expr, parameter: ValueParameterSymbol): Expr {
  const result = lowerType(context, parameter.type());
  return call(builtIn(context, parameter.name, { key: parameter, params: [REF], result, notation: "field" }), [object]);
}

export function lowerValueParameter(
  scope: Scope,
  { target, parameter }: Extract<JmlExpr, { form: "valueParameter" }>,
): Expr {
  return parameterOf(scope.context, lowerSpec(scope, target), parameter);
}

function argumentFact(scope: Scope, object: Expr, argument: ValueArgument): Expr {
  const { context } = scope;
  if (argument.kind === "value")
    return eq(parameterOf(context, object, argument.parameter), lowerSpec(scope, argument.value));
  const [own, given] = [givenTo(context, object, argument.parameter), givenPredicate(scope, argument)];
  return and(eq(own.number, given.number), eq(own.receiver, given.receiver));
}

function givenPredicate(scope: Scope, argument: Extract<ValueArgument, { kind: "predicate" }>): GivenPredicate {
  const { context } = scope;
  const { predicate, parameter, span } = argument;
  const receiver = argument.receiver ? lowerSpec(scope, argument.receiver) : NULL;
  if (predicate.isParameter && predicate.isGroup() === parameter.isGroup())
    return givenTo(context, receiver, predicate);
  if (holdsWand(context, predicate)) {
    throw invalid(span, "wand", `\`${predicate.name}\` holds a magic wand, which the class might split`);
  }
  if (!possibleArguments(context, parameter).includes(predicate)) {
    throw unsupported(span, `\`${predicate.name}\` as the argument of a class`);
  }
  return { number: numberOf(context, predicate), receiver };
}

function writtenFacts(scope: Scope, object: Expr, type: Type): Expr[] {
  return type.kind === "class" ? (type.values?.() ?? []).map((argument) => argumentFact(scope, object, argument)) : [];
}

/** Each supertype, with the class that names it. */
function ancestry(heir: ClassSymbol): { readonly heir: ClassSymbol; readonly parent: ClassType }[] {
  return [heir.superclass() ?? [], heir.interfaces()]
    .flat()
    .flatMap((parent) => [{ heir, parent }, ...ancestry(parent.symbol)]);
}

/** What the `extends` and `implements` clauses say of every object of a class. They cannot contradict each other. */
function inheritedFacts(scope: Scope, object: Expr, type: Type): Expr[] {
  if (type.kind !== "class") return [];
  const fixedBy = new Map<ValueParameterSymbol | ResourceSymbol, ClassSymbol>();
  return ancestry(type.symbol).flatMap(({ heir, parent }) => {
    if (!parent.values || !heir.jml) return [];
    for (const argument of parent.values()) {
      if ((fixedBy.get(argument.parameter) ?? heir) !== heir) {
        throw unsupported(type.symbol.span, "classes that inherit two arguments for one value parameter");
      }
      fixedBy.set(argument.parameter, heir);
      requireOwn(heir, argument);
    }
    return writtenFacts(scope.with({ substitution: new Map([[heir.jml.self, object]]) }), object, parent);
  });
}

function requireOwn(heir: ClassSymbol, argument: ValueArgument): void {
  const written = argument.kind === "value" ? argument.value : argument.receiver;
  const isForeign = (node: TreeNode): boolean =>
    node.kind === "field" || (node.kind === "jml" && node.form === "valueParameter" && node.parameter.owner !== heir);
  const foreign = written && nodesIn(written).find(isForeign);
  if (foreign) throw unsupported(foreign.span, "fields and inherited parameters as the arguments of a supertype");
}

function unlessNull(value: Expr, facts: readonly Expr[]): Expr {
  return facts.length === 0 ? TRUE : implies(ne(value, NULL), and(...facts));
}

/** What a value of a declared type has to meet. The scope gives the variables that the type mentions. */
export function valueDemands(scope: Scope, value: Expr, type: Type): Expr {
  return unlessNull(value, writtenFacts(scope, value, type));
}

/** What holds of a value of a declared type. */
export function valueFacts(scope: Scope, value: Expr, type: Type): Expr {
  return unlessNull(value, [...writtenFacts(scope, value, type), ...inheritedFacts(scope, value, type)]);
}

function blame(span: Span): Origin {
  return origin(span, "class-argument", `${quote(span)} might not have the class arguments that are asked for here`);
}

export function checkValueArguments(scope: Scope, value: Expr, type: Type, span: Span): void {
  const demands = valueDemands(scope, value, type);
  if (demands !== TRUE) scope.emit(check(demands, blame(span)));
}

/** The arguments of a function or a predicate, each proved to be of its parameter's type. */
export function checkedArguments(scope: Scope, params: readonly Variable[], args: readonly Expr[], span: Span): Expr[] {
  const substitution = new Map(params.flatMap((param, index) => (args[index] ? [[param, args[index]]] : [])));
  return args.map((arg, index) => {
    const param = params[index];
    const demands = param && param.role !== "this" ? valueDemands(scope.with({ substitution }), arg, param.type) : TRUE;
    return demands === TRUE ? arg : checked(demands, blame(span), arg);
  });
}

/** For an object that has just been allocated, and so of which nothing is known. */
export function fixValueArguments(scope: Scope, object: Expr, type: Type, span: Span): void {
  const facts = valueFacts(scope, object, type);
  if (facts !== TRUE) scope.emit(assume(facts, span));
}
