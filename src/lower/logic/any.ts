/**
 * The type `any`. Unwrapping undoes wrapping, and that is all: if wrapping also undid unwrapping, `any` would be as
 * small as `boolean`.
 */

import { call, eq, forall, variable } from "../../core/build.js";
import { reachable } from "../../core/check/data-types.js";
import type { FunctionDeclaration } from "../../core/declarations.js";
import type { Expr } from "../../core/expressions.js";
import * as core from "../../core/types.js";
import { ANY, showType, type Type } from "../../resolve/types.js";
import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import type { Scope } from "../scope.js";
import { lowerType } from "../types.js";
import { definitions } from "./declared.js";

const HELD = { kind: "param", name: "held" } as const;

export function toAny({ context }: Scope, value: Expr, from: Type, span: Span): Expr {
  const held = lowerType(context, from);
  checkFits(context, held, from, span);
  return call(wrapName(context), [value], [held]);
}

export function fromAny({ context }: Scope, value: Expr, to: Type): Expr {
  return call(unwrapName(context), [value], [lowerType(context, to)]);
}

/** No set holds all the functions on itself, and a type parameter may stand for the type of those. */
function checkFits(context: Context, held: core.Type, written: Type, span: Span): void {
  const any = core.showType(lowerType(context, ANY));
  const refuse = (reason: string): never => {
    throw invalid(span, "positivity", `a value of type \`${showType(written)}\` cannot be used as \`any\`: ${reason}`);
  };
  for (const { type, negative } of reachable(definitions(context), [held])) {
    if (type.kind === "param") refuse(`\`${type.name}\` might stand for a type of functions on \`any\``);
    if (negative && core.showType(type) === any) refuse("it contains functions or predicates on `any`");
  }
}

function conversion(name: string, param: core.Variable, result: core.Type): FunctionDeclaration {
  return { name, display: "any", typeParams: [HELD.name], params: [param], result, role: "plain", notation: "hidden" };
}

function wrapName(context: Context): string {
  return context.functions.declare("any", "any.wrap", (name) => {
    const value = context.fresh("value", HELD);
    const wrapped = call(name, [variable(value)], [HELD]);
    const roundTrip = eq(call(unwrapName(context), [wrapped], [HELD]), variable(value));
    return { ...conversion(name, value, lowerType(context, ANY)), axioms: [forall([value], roundTrip, [[wrapped]])] };
  });
}

function unwrapName(context: Context): string {
  return context.functions.declare("any", "any.unwrap", (name) =>
    conversion(name, context.fresh("value", lowerType(context, ANY)), HELD),
  );
}
