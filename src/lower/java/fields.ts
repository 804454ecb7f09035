/** A field is a memory predicate from its object to its value. */

import type { Assertion } from "../../core/assertions.js";
import { ANY, and, chunk, exact, NULL, ne, predicateValue, variable } from "../../core/build.js";
import type { Predicate } from "../../core/declarations.js";
import type { Expr, Reference } from "../../core/expressions.js";
import { REF } from "../../core/types.js";
import type { ClassSymbol, FieldSymbol } from "../../resolve/symbols.js";
import type { Context } from "../context.js";
import { lowerType } from "../types.js";
import { typingOf } from "./typing.js";

export function fieldPredicate(context: Context, field: FieldSymbol): Reference {
  const name = context.predicates.declare(field, field.qualifiedName, (name) => declareField(context, field, name));
  return { name, typeArgs: [] };
}

function declareField(context: Context, field: FieldSymbol, name: string): Predicate {
  const targets = field.isStatic ? [] : [context.fresh("object", REF)];
  const value = context.fresh(field.name, lowerType(context, field.type()));
  const typing = field.ghost ? [] : typingOf(context, variable(value), field.type());
  return {
    name,
    display: field.isStatic ? `${field.owner.name}.${field.name}` : field.name,
    span: field.span,
    typeParams: field.isStatic ? [] : (field.owner.jml?.typeParameters.map((param) => param.name) ?? []),
    captures: [],
    params: [...targets, value],
    inputs: targets.length,
    bodies: [],
    memory: true,
    invariant: and(...targets.map((target) => ne(variable(target), NULL)), ...typing),
    notation: { kind: "field" },
  };
}

/** All of the field, with an unknown value if none is given. A static field has no target. */
export function fieldChunk(
  context: Context,
  field: FieldSymbol,
  target: Expr | undefined,
  value: Expr | undefined,
): Assertion {
  const args = [...(target ? [exact(target)] : []), value ? exact(value) : ANY];
  return chunk(predicateValue(fieldPredicate(context, field).name), args, field.span);
}

export function instanceFields(symbol: ClassSymbol): FieldSymbol[] {
  return symbol.fields().filter((field) => !field.isStatic);
}
