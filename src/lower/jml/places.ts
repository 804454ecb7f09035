/** Fields and array elements as locations. */

import type { Assertion } from "../../core/assertions.js";
import {
  ANY,
  assuming,
  checked,
  chunk,
  exact,
  letIn,
  predicateValue,
  pure,
  star,
  TRUE,
  variable,
} from "../../core/build.js";
import type { Expr, Location, Reference } from "../../core/expressions.js";
import type { HeapPlace } from "../../resolve/jml/tree.js";
import type { FieldSymbol } from "../../resolve/symbols.js";
import type * as tree from "../../resolve/tree.js";
import type { Type } from "../../resolve/types.js";
import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { locate, operandsOf } from "../java/assignments.js";
import { fieldPredicate } from "../java/fields.js";
import { share } from "../java/terms.js";
import type { Scope } from "../scope.js";
import { lowerType, lowerTypes } from "../types.js";
import { elementReference } from "./arrays.js";
import { checkRealRange } from "./erased.js";
import { lowerSpec } from "./expressions.js";
import { assignFinal, isFinal, readFinal } from "./finals.js";
import { checkValueArguments, valueFacts } from "./resources/index.js";
import { withMembership } from "./typing.js";

/** Those of the generic class of PVL that declares the field. */
export function typeArgsAt(place: HeapPlace): readonly Type[] {
  if (place.kind !== "field" || !place.field.owner.jml?.typeParameters.length) return [];
  return place.target.type.kind === "class" ? place.target.type.args : [];
}

export function fieldReference(context: Context, field: FieldSymbol, typeArgs: readonly Type[]): Reference {
  return { ...fieldPredicate(context, field), typeArgs: lowerTypes(context, typeArgs) };
}

export function predicateOf(context: Context, place: HeapPlace): Reference {
  return place.kind === "element"
    ? elementReference(context, place.type)
    : fieldReference(context, place.field, typeArgsAt(place));
}

export function placeLocation(scope: Scope, place: HeapPlace): Location {
  if (isFinal(place)) throw invalid(place.span, "final", `\`${place.field.name}\` is final, so it has no permissions`);
  const inputs = operandsOf(place).map((operand) => lowerSpec(scope, operand));
  return locate(scope, place, inputs);
}

/** All of the location. Its value is unknown if none is given. */
export function permissionTo({ predicate, inputs }: Location, span: Span, value?: Expr): Assertion {
  const args = [...inputs.map(exact), value ? exact(value) : ANY];
  return chunk(predicateValue(predicate.name, predicate.typeArgs), args, span);
}

/** Everyone may read a final field, so asking for permission to one asks for nothing. */
export function placePermission(scope: Scope, place: HeapPlace, span: Span): Assertion {
  if (isFinal(place)) return star();
  const location = placeLocation(scope, place);
  return permissionTo(
    place.kind === "element" && scope.context.semantics.checkPermissionBounds ? existing(location) : location,
    span,
  );
}

/** The location, with a proof that it has none of its faults. */
function existing(location: Location): Location {
  const { inputs, faults } = location;
  const last = faults?.params.at(-1);
  if (!faults || !last) return location;
  const proved = faults.causes.reduceRight(
    (value, { condition, origin }) => checked(condition, origin, value),
    variable(last),
  );
  const bound = faults.params.reduceRight((body, param, index) => letIn(param, inputs[index] ?? body, body), proved);
  return { ...location, inputs: inputs.with(-1, bound) };
}

export function fieldPermission(
  context: Context,
  field: FieldSymbol,
  target: Expr | undefined,
  typeArgs: readonly Type[],
  span: Span,
  value?: Expr,
): Assertion {
  if (field.isFinal) return pure(TRUE, span);
  return permissionTo(
    { predicate: fieldReference(context, field, typeArgs), inputs: target ? [target] : [] },
    span,
    value,
  );
}

/** The scope in which the declared type of the place is read: there, `this` is the field's object. */
function declarationScope(scope: Scope, place: tree.Place, [target]: readonly Expr[]): Scope {
  const self = place.kind === "field" ? place.field.owner.jml?.self : undefined;
  if (!self || !target) return scope;
  return scope.with({ substitution: new Map([...scope.settings.substitution, [self, target]]) });
}

export function read(
  scope: Scope,
  place: HeapPlace,
  inputs: readonly Expr[],
  load: (inputs: readonly Expr[]) => Expr,
): Expr {
  const { context } = scope;
  const loaded = isFinal(place) ? readFinal(scope, place, inputs) : load(inputs);
  const isTyped = place.kind === "element" ? !scope.ghost : !place.field.ghost && typeArgsAt(place).length === 0;
  const value = isTyped ? loaded : withMembership(context, loaded, place.type);
  const declared = place.kind === "element" ? undefined : place.field.type();
  if (declared?.kind !== "class" || !declared.values) return value;
  return share(context, value, lowerType(context, declared), (it) =>
    assuming(valueFacts(declarationScope(scope, place, inputs), it, declared), it),
  );
}

/** Whether the write is done, with no need for a permission. */
export function write(scope: Scope, place: tree.Place, inputs: readonly Expr[], value: Expr): boolean {
  if (place.kind === "element" || (place.kind === "variable" && !place.variable.ghost))
    checkRealRange(scope, value, place.type, place.span);
  if (place.kind === "element") return false;
  const declared = place.kind === "variable" ? place.variable.type : place.field.type();
  checkValueArguments(declarationScope(scope, place, inputs), value, declared, place.span);
  if (place.kind === "variable" || !isFinal(place)) return false;
  assignFinal(scope, place, inputs, value);
  return true;
}
