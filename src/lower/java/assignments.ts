/**
 * Reading and writing variables, fields and array elements. A permission exists only for a field of an object and for an
 * element within bounds, so the one obligation also rules out null and a bad index.
 */

import { and, assign, int, le, lt, NULL, ne, variable } from "../../core/build.js";
import type { Expr, Location, Origin, Reference } from "../../core/expressions.js";
import { INT, REF } from "../../core/types.js";
import type { HeapPlace } from "../../resolve/jml/tree.js";
import type * as tree from "../../resolve/tree.js";
import type { Context } from "../context.js";
import type { Scope } from "../scope.js";
import { asElement, checkArrayStore, elementLocation, lengthOf, withElementTyping } from "./arrays.js";
import { lowerAll, lowerExpr, type Of } from "./expressions.js";
import { fieldPredicate } from "./fields.js";
import { nullOrigin } from "./terms.js";
import { excerpt, origin, quote } from "./wording.js";

export function operandsOf(place: tree.Place): tree.Expr[] {
  if (place.kind === "field") return [place.target];
  return place.kind === "element" ? [place.array, place.index] : [];
}

function predicateOf(context: Context, place: HeapPlace): Reference {
  if (context.dialect) return context.dialect.predicateOf(context, place);
  return place.kind === "element"
    ? elementLocation(context, place.type, []).predicate
    : fieldPredicate(context, place.field);
}

export function locate(scope: Scope, place: HeapPlace, inputs: readonly Expr[]): Location {
  const { context } = scope;
  const predicate = predicateOf(context, place);
  if (place.kind === "staticField") return { predicate, inputs };
  const object = context.fresh("object", REF);
  const owner = place.kind === "field" ? place.target : place.array;
  const absent = { condition: ne(variable(object), NULL), origin: nullOrigin(owner.span) };
  if (place.kind === "field") {
    return { predicate, inputs, faults: { params: [object], causes: [absent] } };
  }
  const index = context.fresh("index", INT);
  const message = `the index ${quote(place.index.span)} might be out of the bounds of ${quote(owner.span)}`;
  const outOfBounds = {
    condition: and(le(int(0), variable(index)), lt(variable(index), lengthOf(context, variable(object)))),
    origin: origin(place.span, "bounds", message),
  };
  const faults = { params: [object, index], causes: [absent, outOfBounds] };
  return { predicate, inputs, faults };
}

function denied(place: HeapPlace, access: "read" | "write"): Origin {
  const isImplicit = place.kind === "field" && excerpt(place.span) === place.field.name;
  const text = isImplicit ? `\`this.${place.field.name}\`` : quote(place.span);
  const isStream = place.kind === "staticField" && place.field.owner.qualifiedName === "java.lang.System";
  const hint = isStream ? ": get it with `//@ get_standard_streams();`" : "";
  return origin(place.span, "permission", `no permission to ${access} ${text}${hint}`);
}

function load(scope: Scope, place: tree.Place, inputs: readonly Expr[]): Expr {
  if (place.kind === "variable") return scope.valueOf(place.variable);
  const read = (at: readonly Expr[]): Expr => ({
    kind: "read",
    location: locate(scope, place, at),
    origin: denied(place, "read"),
  });
  const typed = (at: readonly Expr[]): Expr =>
    place.kind === "element" && !scope.ghost ? withElementTyping(scope.context, place.type, at, read) : read(at);
  return scope.context.dialect?.read(scope, place, inputs, typed) ?? typed(inputs);
}

/** Gives the value stored, as a variable. */
function store(scope: Scope, place: tree.Place, inputs: readonly Expr[], value: Expr): Expr {
  if (place.kind === "variable") {
    scope.emit(assign(scope.context.variable(place.variable), value));
    scope.context.dialect?.write(scope, place, inputs, scope.valueOf(place.variable));
    return scope.valueOf(place.variable);
  }
  const held = place.kind === "element" ? asElement(scope.context, value, place.type) : value;
  const stored = scope.save(excerpt(place.span), held);
  if (scope.context.dialect?.write(scope, place, inputs, stored)) return stored;
  const [array] = inputs;
  if (place.kind === "element" && array) checkArrayStore(scope, place, array, stored);
  scope.emit({ kind: "write", location: locate(scope, place, inputs), value: stored, origin: denied(place, "write") });
  return stored;
}

/** Finds the place once, whatever the right-hand side goes on to change (JLS 15.26). */
function fix(scope: Scope, place: tree.Place): Expr[] {
  return operandsOf(place).map((operand) => scope.save(excerpt(operand.span), lowerExpr(scope, operand)));
}

export function readPlace(scope: Scope, place: tree.Place): Expr {
  return load(scope, place, lowerAll(scope, operandsOf(place)));
}

export function lowerAssign(scope: Scope, { target, value }: Of<"assign">): Expr {
  const inputs = fix(scope, target);
  return store(scope, target, inputs, lowerExpr(scope, value, excerpt(target.span)));
}

export function lowerUpdate(scope: Scope, { target, current, value, yields }: Of<"update">): Expr {
  const inputs = fix(scope, target);
  scope.emit(assign(scope.context.variable(current), load(scope, target, inputs)));
  const stored = store(scope, target, inputs, lowerExpr(scope, value));
  return yields === "old" ? scope.valueOf(current) : stored;
}
