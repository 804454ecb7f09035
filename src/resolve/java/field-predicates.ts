/** The predicate `Class_field(target; value)` that each field has. */

import type { Span } from "../../source/span.js";
import type * as syntax from "../../syntax/tree.js";
import { zipArguments } from "../errors.js";
import { pattern, valuePattern } from "../logic/patterns.js";
import { newVariable, type Scope } from "../scope.js";
import type { FieldSymbol, PredicateSymbol, Variable } from "../symbols.js";
import type { ChunkAssertion, Location, Pattern } from "../tree.js";
import type { Type } from "../types.js";
import { rawType } from "./subtyping.js";
import { findTypeSymbol } from "./type-names.js";

export function fieldOfPredicate(name: string, scope: Scope): FieldSymbol | undefined {
  for (let at = name.indexOf("_", 1); at > 0; at = name.indexOf("_", at + 1)) {
    const owner = findTypeSymbol(name.slice(0, at), scope);
    const field = owner?.kind === "class" ? owner.fields().find((it) => it.name === name.slice(at + 1)) : undefined;
    if (field) return field;
  }
  return undefined;
}

function parameterTypes(field: FieldSymbol): Type[] {
  return field.isStatic ? [field.type()] : [rawType(field.owner), field.type()];
}

function pointsTo(span: Span, field: FieldSymbol, args: readonly Pattern[]): ChunkAssertion | undefined {
  const [value, target] = args.toReversed();
  const location: Location = target ? { kind: "field", span, field, target } : { kind: "staticField", span, field };
  return value && { kind: "pointsTo", span, location, value };
}

/** Applied to arguments, it is the field's own chunk. */
export function fieldChunk(
  field: FieldSymbol,
  { span, name, args }: syntax.Call,
  scope: Scope,
): ChunkAssertion | undefined {
  const typed = zipArguments(span, name.text, args, parameterTypes(field)).map(([arg, type]) =>
    pattern(arg, type, scope),
  );
  return pointsTo(span, field, typed);
}

const wrappers = new WeakMap<FieldSymbol, PredicateSymbol>();

/** As a value, it is a precise predicate whose body is the field's chunk. */
export function fieldPredicate(field: FieldSymbol): PredicateSymbol {
  const known = wrappers.get(field);
  if (known) return known;
  const { span, owner, provenance, order } = field;
  const params = parameterTypes(field).map((type, index, all): Variable => {
    return newVariable({ span, text: index === all.length - 1 ? field.name : "target" }, type, true, "parameter");
  });
  const body = pointsTo(
    span,
    field,
    params.map((variable) => valuePattern({ kind: "variable", span, type: variable.type, variable })),
  );
  const symbol: PredicateSymbol = {
    kind: "predicate",
    form: "plain",
    name: `${owner.name}_${field.name}`,
    qualifiedName: `${owner.qualifiedName}_${field.name}`,
    span,
    provenance,
    order,
    typeParameters: [],
    isLocal: false,
    inputCount: params.length - 1,
    lemmaType: undefined,
    captures: () => [],
    leadingParams: () => [],
    params: () => params,
    body: () => body,
    instances: () => [],
  };
  wrappers.set(field, symbol);
  return symbol;
}
