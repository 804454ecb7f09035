/** Arrays. Each element is a location of its own, and a new array comes with a quantified permission to all of them. */

import { type Assertion, EMPTY } from "../../core/assertions.js";
import { and, assume, call, eq, int, le, lt, NULL, ne, produce, pure, star, variable } from "../../core/build.js";
import type { Predicate, Procedure } from "../../core/declarations.js";
import type { Expr, Location, Reference } from "../../core/expressions.js";
import type * as core from "../../core/types.js";
import { INT, REF } from "../../core/types.js";
import type { Type } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { elementOf, evaluateLengths, lengthOf } from "../java/arrays.js";
import { classValue, getClass } from "../java/classes.js";
import { evaluateAll, type Of } from "../java/expressions.js";
import { builtIn } from "../java/terms.js";
import { excerpt, origin, quote } from "../java/wording.js";
import { paramTypes } from "../logic/declared.js";
import { RETURN, type Scope } from "../scope.js";
import { lowerType } from "../types.js";
import { checkRealRange } from "./erased.js";
import { allocateFresh } from "./freshness.js";
import { permissionTo } from "./places.js";
import { quantify, type Range, universally } from "./quantify.js";
import { initialValue } from "./typing.js";

function inBounds(index: Expr, length: Expr): Expr {
  return and(le(int(0), index), lt(index, length));
}

function declareElement(context: Context, name: string): Predicate {
  const [array, index] = [context.fresh("array", REF), context.fresh("index", INT)];
  return {
    name,
    display: "element",
    typeParams: ["element"],
    captures: [],
    params: [array, index, context.fresh("value", { kind: "param", name: "element" })],
    inputs: 2,
    bodies: [],
    memory: true,
    invariant: and(ne(variable(array), NULL), inBounds(variable(index), lengthOf(context, variable(array)))),
    notation: { kind: "element" },
  };
}

export function elementReference(context: Context, element: Type): Reference {
  const name = context.predicates.declare("java", "array.element", (name) => declareElement(context, name));
  return { name, typeArgs: [lowerType(context, element)] };
}

function elementAt(context: Context, type: Type, array: Expr, index: Expr): Location {
  return { predicate: elementReference(context, elementOf(type)), inputs: [array, index] };
}

function allocateArray(scope: Scope, name: string, type: Type, length: Expr, span: Span): Expr {
  const array = allocateFresh(scope, name, type, span);
  scope.emit(assume(eq(lengthOf(scope.context, array), length), span));
  return array;
}

export function lowerArrayLiteral(scope: Scope, { type, elements, span }: Of<"arrayLiteral">, name: string): Expr {
  const values = evaluateAll(scope, elements);
  for (const value of values) checkRealRange(scope, value, elementOf(type), span);
  const array = allocateArray(scope, name, type, int(values.length), span);
  const cells = values.map((value, index) =>
    permissionTo(elementAt(scope.context, type, array, int(index)), span, value),
  );
  scope.emit(produce(star(...cells)));
  return array;
}

export function lowerNewArray(scope: Scope, expr: Of<"newArray">, name: string): Expr {
  const { context } = scope;
  const { type, span } = expr;
  const lengths = evaluateLengths(scope, expr);
  const array = allocateArray(scope, name, type, lengths[0] ?? int(0), span);
  const typeParams = typeParamsIn(lowerType(context, innermost(type)));
  const procedure = context.procedures.declare(expr, "new array", (it) =>
    declareFilling(context, expr, typeParams, it),
  );
  scope.emit({
    kind: "call",
    procedure: { name: procedure, typeArgs: paramTypes(typeParams) },
    args: [array, ...lengths],
    continuations: [{ results: [], body: [] }],
    origin: origin(span, "precondition", `${quote(span)} might fail`),
  });
  return array;
}

function innermost(type: Type): Type {
  return type.kind === "array" ? innermost(type.element) : type;
}

function typeParamsIn(type: core.Type): string[] {
  if (type.kind === "param") return [type.name];
  return type.kind === "data" ? type.args.flatMap(typeParamsIn) : [];
}

/** Hands out the contents of a new array. As a callee's postcondition, they need no proof that they are well defined. */
function declareFilling(
  context: Context,
  { type, lengths, span }: Of<"newArray">,
  typeParams: readonly string[],
  name: string,
): Procedure {
  const array = context.fresh("array", REF);
  const sizes = lengths.map(() => context.fresh("length", INT));
  const ensures = contents(
    context,
    type,
    variable(array),
    sizes.map(variable),
    { variables: [], condition: and() },
    span,
  );
  const outcome = {
    label: RETURN,
    results: [],
    ensures,
    typing: [],
    origin: origin(span, "postcondition", `${quote(span)} might fail`),
  };
  return {
    name,
    display: excerpt(span),
    typeParams,
    params: [array, ...sizes],
    typing: [],
    requires: EMPTY,
    outcomes: [outcome],
  };
}

/** The elements of `array`, which is one array for each value of the variables of `outer`, and all that they lead to. */
function contents(
  context: Context,
  type: Type,
  array: Expr,
  lengths: readonly Expr[],
  outer: Range,
  span: Span,
): Assertion {
  const [length = int(0), ...inner] = lengths;
  const index = context.fresh("i", INT);
  const range = {
    variables: [...outer.variables, index],
    condition: and(outer.condition, inBounds(variable(index), length)),
    span,
  };
  const location = elementAt(context, type, array, variable(index));
  const value: Expr = {
    kind: "read",
    location,
    origin: origin(span, "permission", `no permission to read ${quote(span)}`),
  };
  const everywhere = (fact: Expr): Assertion => pure(universally({ ...range, triggers: [[value]] }, fact), span);
  const permissions = quantify(context, range, permissionTo(location, span));
  const element = elementOf(type);
  const [rowLength] = inner;
  if (!rowLength) {
    const initial = initialValue(context, element);
    return initial ? star(permissions, everywhere(eq(value, initial))) : permissions;
  }
  // A row remembers where it was made, so all of them differ.
  const position = builtIn(context, "array.position", { display: "position", params: [REF, INT], result: INT });
  const isRow = and(
    ne(value, NULL),
    eq(lengthOf(context, value), rowLength),
    eq(getClass(context, value), classValue(context, element)),
    ...range.variables.map((bound, level) => eq(call(position, [value, int(level)]), variable(bound))),
  );
  return star(permissions, everywhere(isRow), contents(context, element, value, inner, range, span));
}
