/** Arrays: their length, their creation and the classes of what they hold. The library's predicates own the elements. */

import type { Assertion, Pattern } from "../../core/assertions.js";
import {
  and,
  assume,
  assuming,
  bind,
  call,
  check,
  chunk,
  eq,
  exact,
  forall,
  implies,
  int,
  ite,
  le,
  lt,
  NULL,
  ne,
  or,
  predicateValue,
  produce,
  variable,
} from "../../core/build.js";
import type { Expr, Location } from "../../core/expressions.js";
import { INT, REF } from "../../core/types.js";
import { type IntegralType, isReference, RANGES, type Type } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { builtinName, inductiveName } from "../logic/index.js";
import type { Scope } from "../scope.js";
import { lowerType } from "../types.js";
import { wrap } from "./arithmetic.js";
import { classConstant, classValue, componentType, getClass, isExact, isSubtype, libraryClass } from "./classes.js";
import { allocate } from "./constructors.js";
import { mayFail } from "./exceptions.js";
import { evaluateAll, lowerExpr, type Of } from "./expressions.js";
import { listCall, listOf } from "./lists.js";
import { builtIn, nonNull, share } from "./terms.js";
import { defaultValue, inRange, withTyping } from "./typing.js";
import { origin, quote } from "./wording.js";

/** `new T[n][m]` gives permission to each row when `n` is a constant up to this. */
const MOST_ROWS = 16n;

export function arrayLengthName(context: Context): string {
  const axioms = (name: string): Expr[] => {
    const array = context.fresh("array", REF);
    const length = call(name, [variable(array)]);
    const upper = context.semantics.checkOverflow ? [le(length, int(RANGES.int.max))] : [];
    return [forall([array], and(le(int(0), length), ...upper), [[length]])];
  };
  return builtIn(context, "array.length", { display: "length", params: [REF], result: INT, notation: "field", axioms });
}

export function lengthOf(context: Context, array: Expr): Expr {
  return call(arrayLengthName(context), [array]);
}

export function lowerArrayLength(scope: Scope, { array }: Of<"arrayLength">): Expr {
  const value = lowerExpr(scope, array);
  return lengthOf(scope.context, scope.ghost ? value : nonNull(scope.context, value, array.span));
}

export function elementLocation(context: Context, element: Type, inputs: readonly Expr[]): Location {
  return {
    predicate: { name: builtinName(context, "array_element"), typeArgs: [lowerType(context, element)] },
    inputs,
  };
}

/** Permission to every element. */
export function wholeArray(context: Context, array: Expr, element: Type, values: Pattern, span: Span): Assertion {
  const slice = predicateValue(builtinName(context, "array_slice"), [lowerType(context, element)]);
  return chunk(slice, [exact(array), exact(int(0)), exact(lengthOf(context, array)), values], span);
}

/** An array whose static element type has subtypes may be an array of one of them. */
function isCovariant(element: Type): boolean {
  if (element.kind === "array") return isCovariant(element.element);
  return (
    isReference(element) && !isExact(element) && (element.kind !== "class" || element.symbol.jml?.language !== "pvl")
  );
}

function accepts(context: Context, array: Expr, value: Expr): Expr {
  const component = componentType(context, getClass(context, array));
  const object = classConstant(context, libraryClass(context, "Object"));
  return or(eq(value, NULL), eq(component, object), isSubtype(context, getClass(context, value), component));
}

function isNarrow(type: Type): type is IntegralType {
  return type.kind === "integral" && type.name !== "int" && type.name !== "long";
}

/** An array of bytes, shorts or chars holds only those, even where the casts to them go unchecked. */
export function asElement(context: Context, value: Expr, element: Type): Expr {
  if (context.semantics.checkOverflow || !isNarrow(element)) return value;
  return share(context, value, INT, (given) => ite(inRange(given, element.name), given, wrap(given, element.name)));
}

/** An element is of its type, and the array that it came from would take it back. */
export function withElementTyping(
  context: Context,
  element: Type,
  inputs: readonly Expr[],
  read: (inputs: readonly Expr[]) => Expr,
): Expr {
  if (isNarrow(element)) {
    return share(context, read(inputs), INT, (value) => assuming(inRange(value, element.name), value));
  }
  const [target, ...index] = inputs;
  if (!target || !context.semantics.checkArrayStores || !isCovariant(element))
    return withTyping(context, read(inputs), element);
  return share(context, target, REF, (array) =>
    share(context, withTyping(context, read([array, ...index]), element), REF, (value) =>
      assuming(accepts(context, array, value), value),
    ),
  );
}

export function checkArrayStore(scope: Scope, place: Of<"element">, array: Expr, value: Expr): void {
  if (!isCovariant(place.type) || value.kind === "null") return;
  if (scope.context.semantics.checkArrayStores) {
    const message = `${quote(place.array.span)} might be an array of a narrower class than the value stored in it`;
    scope.emit(check(accepts(scope.context, array, value), origin(place.span, "array-store", message)));
  } else {
    mayFail(scope, place.span);
  }
}

export function elementOf(type: Type): Type {
  if (type.kind !== "array") throw new Error("an array creation has no array type");
  return type.element;
}

function createArray(scope: Scope, name: string, type: Type, length: Expr, values: Pattern, span: Span): Expr {
  const { context } = scope;
  const array = allocate(scope, name, type, span);
  scope.emit(assume(eq(lengthOf(context, array), length), span));
  scope.emit(produce(wholeArray(context, array, elementOf(type), values, span)));
  return array;
}

function arrayOfValues(scope: Scope, name: string, type: Type, values: readonly Expr[], span: Span): Expr {
  const list = listOf(scope.context, lowerType(scope.context, elementOf(type)), values);
  return createArray(scope, name, type, int(values.length), exact(list), span);
}

export function lowerArrayLiteral(scope: Scope, { type, elements, span }: Of<"arrayLiteral">, name: string): Expr {
  const values = evaluateAll(scope, elements).map((value) => asElement(scope.context, value, elementOf(type)));
  mayFail(scope, span);
  return arrayOfValues(scope, name, type, values, span);
}

export function evaluateLengths(scope: Scope, { lengths, span }: Of<"newArray">): Expr[] {
  const values = evaluateAll(scope, lengths);
  for (const [index, length] of values.entries()) {
    const at = lengths[index]?.span ?? span;
    const blame = origin(at, "negative-size", `the array length ${quote(at)} might be negative`);
    scope.emit(check(le(int(0), length), blame));
  }
  return values;
}

export function lowerNewArray(scope: Scope, expr: Of<"newArray">, name: string): Expr {
  const values = evaluateLengths(scope, expr);
  mayFail(scope, expr.span);
  return arrayOfLengths(scope, name, expr.type, values, expr.span);
}

function arrayOfLengths(scope: Scope, name: string, type: Type, lengths: readonly Expr[], span: Span): Expr {
  const { context } = scope;
  const [length = int(0), ...inner] = lengths;
  const [rowLength] = inner;
  const element = elementOf(type);
  if (rowLength && length.kind === "int" && length.value >= 0n && length.value <= MOST_ROWS) {
    const row = (_: unknown, index: number): Expr => arrayOfLengths(scope, `${name}[${index}]`, element, inner, span);
    return arrayOfValues(scope, name, type, Array.from({ length: Number(length.value) }, row), span);
  }
  const held = lowerType(context, element);
  const list = context.fresh("elements", { kind: "data", name: listName(context), args: [held] });
  const array = createArray(scope, name, type, length, bind(list), span);
  const values = variable(list);
  const contents = rowLength
    ? areRows(context, values, element, length, rowLength)
    : listCall(context, "all_eq", held, values, defaultValue(context, element) ?? NULL);
  scope.emit(assume(and(eq(listCall(context, "length", held, values), length), contents), span));
  return array;
}

function listName(context: Context): string {
  const list = context.resolved.findBuiltin("list");
  if (list?.kind !== "inductive") throw new Error("the library has no list type");
  return inductiveName(context, list);
}

function areRows(context: Context, rows: Expr, type: Type, count: Expr, length: Expr): Expr {
  const index = context.fresh("i", INT);
  const row = listCall(context, "nth", REF, variable(index), rows);
  const isRow = and(
    ne(row, NULL),
    eq(lengthOf(context, row), length),
    eq(getClass(context, row), classValue(context, type)),
  );
  return forall([index], implies(and(le(int(0), variable(index)), lt(variable(index), count)), isRow), [[row]]);
}
