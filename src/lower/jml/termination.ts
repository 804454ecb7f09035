/** `decreases`: measures of routines and of loops, which are compared lexicographically. */

import { and, bool, checked, eq, FALSE, int, ite, le, lt, or } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import type { Decreases } from "../../resolve/jml/tree.js";
import type { MethodSymbol } from "../../resolve/symbols.js";
import { INT, showType, type Type } from "../../resolve/types.js";
import { unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import { hasPlainInitializer, superConstructor } from "../java/default-constructors.js";
import { describe, origin } from "../java/wording.js";
import type { Scope } from "../scope.js";
import { contractOf, isRootConstructor } from "./contracts.js";
import { dataOperation, lowerSpec } from "./expressions.js";
import { instantiated } from "./functions.js";
import { callsOneOf, cycleOf, jmlOf } from "./graph.js";

export type Measure = Decreases["measures"][number];

/** As an integer: a collection counts by its size, and `false` is below `true`. */
export function lowerMeasure(scope: Scope, measure: Measure): Expr {
  const { span } = measure;
  if (measure.kind === "predicate")
    throw unsupported(span, "a predicate as a measure, other than a function's only one");
  const { type } = measure;
  const value = lowerSpec(scope, measure);
  if (type.kind === "integral") return value;
  if (type.kind === "boolean") return ite(value, int(1), int(0));
  if (
    type.kind === "data" &&
    (type.name === "seq" || type.name === "set" || type.name === "bag" || type.name === "map")
  ) {
    return dataOperation(scope, `${type.name}Size`, [{ value, type }], INT, span);
  }
  throw unsupported(span, `a measure of type \`${showType(type)}\``);
}

/** A measure that ends earlier is the greater. `orEqual` says what two equal ones give. */
export function isBelow(after: readonly Expr[], before: readonly Expr[], orEqual = false): Expr {
  const [[next, ...later], [last, ...earlier]] = [after, before];
  if (!next || !last) return bool(after.length > before.length || (orEqual && after.length === before.length));
  const smaller = and(lt(next, last), le(int(0), last));
  const rest = isBelow(later, earlier, orEqual);
  return rest === FALSE ? smaller : or(smaller, and(eq(next, last), rest));
}

/** The clause, if it is to be proved by comparing numbers. */
export function measuresOf(method: MethodSymbol): readonly Measure[] | undefined {
  const { decreases } = contractOf(method);
  if (!decreases || decreases.assumed) return undefined;
  const [first, ...others] = decreases.measures;
  return jmlOf(method).isPure && first?.kind === "predicate" && others.length === 0 ? undefined : decreases.measures;
}

/** A function that might not terminate is reported as taken on trust, wherever it is called. */
export function terminates(method: MethodSymbol): boolean {
  if (isRootConstructor(method)) return true;
  if (!method.isImplicit) return jmlOf(method).isPure || contractOf(method).decreases !== undefined;
  const parent = superConstructor(method);
  return (!parent || terminates(parent)) && hasPlainInitializer(method.owner);
}

/** Guards a value with the demand that a call from the present routine brings it nearer to its end. */
export function afterProgress(
  scope: Scope,
  callee: MethodSymbol,
  values: readonly Expr[],
  typeArgs: readonly Type[],
  span: Span,
  value: Expr,
): Expr {
  const { measure } = scope.settings;
  if (!measure) return value;
  const demand = (condition: Expr, why: string): Expr =>
    checked(condition, origin(span, "termination", `this call might not terminate: ${why}`), value);
  if (!terminates(callee)) return demand(FALSE, `${describe(callee)} has no \`decreases\` clause`);
  const cycle = cycleOf(scope.context, measure.method);
  if (!cycle.includes(callee) || contractOf(callee).decreases?.assumed) return value;
  const measures = callee === measure.method ? measure.written : measuresOf(callee);
  if (!measures) return demand(FALSE, `${describe(callee)} has no measure`);
  if (callsOneOf(measures, cycle)) {
    throw unsupported(span, "a measure that calls the function which it measures");
  }
  const after = measures.map((part) =>
    instantiated(scope, callee, values, typeArgs, (inside) => lowerMeasure(inside, part)),
  );
  return demand(isBelow(after, measure.values), "its measure might not be smaller, or might be negative");
}
