/** Whether a condition plainly allows only finitely many values of some variables. */

import type { Expr } from "../../../core/expressions.js";
import type { Variable } from "../../../core/types.js";
import { freeVariables } from "../../../core/walk.js";
import type { Context } from "../../context.js";
import { theoryFunction } from "./theories.js";

type Side = "below" | "above";

/** Each variable must be confined by a conjunct in terms of the ones that already are. */
export function isBounded(context: Context, variables: readonly Variable[], condition: Expr): boolean {
  const facts = conjunctsOf(condition);
  const open = new Set(variables.filter(({ type }) => type.kind !== "bool").map(({ name }) => name));
  const isKnown = (expr: Expr): boolean => ![...freeVariables(expr)].some((name) => open.has(name));
  const is = (expr: Expr | undefined, name: string): boolean => expr?.kind === "variable" && expr.name === name;

  const limited = (name: string, side: Side, seen: readonly string[]): boolean =>
    facts.some((fact) => {
      const [own, other] = side === "above" ? orderIn(fact) : orderIn(fact).toReversed();
      if (!other || !is(own, name)) return false;
      if (isKnown(other)) return true;
      return other.kind === "variable" && !seen.includes(other.name) && limited(other.name, side, [...seen, name]);
    });
  const listed = (name: string): boolean =>
    facts.some((fact) => {
      const isEquation = fact.kind === "operation" && fact.operator === "eq";
      const [a, b] = isEquation ? fact.args : membershipIn(context, fact);
      return !!a && !!b && ((is(b, name) && isKnown(a)) || (isEquation && is(a, name) && isKnown(b)));
    });
  const confined = ({ name, type }: Variable): boolean =>
    open.has(name) &&
    (listed(name) || (type.kind === "int" && limited(name, "below", []) && limited(name, "above", [])));

  for (let next = variables.find(confined); next; next = variables.find(confined)) open.delete(next.name);
  return open.size === 0;
}

/** The conjuncts that take a value from a collection. */
export function sourcesIn(context: Context, condition: Expr): Expr[] {
  return conjunctsOf(condition).filter((fact) => membershipIn(context, fact).length > 0);
}

function conjunctsOf(condition: Expr): Expr[] {
  if (condition.kind === "assuming") return conjunctsOf(condition.value);
  return condition.kind === "operation" && condition.operator === "and"
    ? condition.args.flatMap(conjunctsOf)
    : [condition];
}

/** The lesser and the greater side of a comparison. */
function orderIn(fact: Expr): readonly Expr[] {
  if (fact.kind !== "operation") return [];
  if (fact.operator === "lt" || fact.operator === "le") return fact.args;
  return fact.operator === "not" && fact.args[0] ? orderIn(fact.args[0]).toReversed() : [];
}

/** The collection and the element. */
function membershipIn(context: Context, fact: Expr): readonly Expr[] {
  if (fact.kind !== "call") return [];
  const tests = [theoryFunction(context, "Set", "contains"), theoryFunction(context, "Seq", "contains")];
  return tests.includes(fact.name) ? fact.args : [];
}
