/**
 * Classes as values, and subtyping. The world is open: any class that is not final may have subclasses that the program
 * does not show. Each class brings its own axioms, so a proof pays only for the classes that it mentions.
 */

import { and, call, eq, forall, implies, int, lt, NULL, ne, not, or, variable } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import { BOOL, INT, REF } from "../../core/types.js";
import type { ClassSymbol, FieldSymbol } from "../../resolve/symbols.js";
import { showType, type Type } from "../../resolve/types.js";
import type { Context } from "../context.js";
import { builtinName } from "../logic/index.js";
import { builtIn, share } from "./terms.js";
import { className } from "./wording.js";

export function libraryClass(context: Context, name: string): ClassSymbol {
  const symbol = context.resolved.findClass(`java.lang.${name}`);
  if (!symbol) throw new Error(`the library has no java.lang.${name}`);
  return symbol;
}

export function classType(symbol: ClassSymbol): Type {
  return { kind: "class", symbol, args: [] };
}

export function isObject(symbol: ClassSymbol): boolean {
  return symbol.qualifiedName === "java.lang.Object";
}

/** The class itself, then its superclasses. */
export function superclasses(symbol: ClassSymbol): ClassSymbol[] {
  const parent = symbol.superclass()?.symbol;
  return parent ? [symbol, ...superclasses(parent)] : [symbol];
}

/** The class itself and all that it extends or implements. */
function supertypes(context: Context, symbol: ClassSymbol, found = new Set<ClassSymbol>()): Set<ClassSymbol> {
  if (found.has(symbol)) return found;
  found.add(symbol);
  supertypes(context, symbol.superclass()?.symbol ?? libraryClass(context, "Object"), found);
  for (const implemented of symbol.interfaces()) supertypes(context, implemented.symbol, found);
  return found;
}

/** The type as the virtual machine knows it. */
export function erasure(context: Context, type: Type): Type {
  const bound = (upper: Type | undefined): Type =>
    upper ? erasure(context, upper) : classType(libraryClass(context, "Object"));
  switch (type.kind) {
    case "variable":
      return bound(type.symbol.bounds()[0]);
    case "wildcard":
      return bound(type.upper);
    case "array":
      return { kind: "array", element: erasure(context, type.element) };
    default:
      return type;
  }
}

export function getClass(context: Context, value: Expr): Expr {
  return call(builtIn(context, "getClass", { params: [REF], result: REF, notation: "method" }), [value]);
}

export function isSubtype(context: Context, lower: Expr, upper: Expr): Expr {
  return call(builtIn(context, "isSubtype", { params: [REF, REF], result: BOOL, rare: true }), [lower, upper]);
}

export function componentType(context: Context, ofArray: Expr): Expr {
  return call(builtIn(context, "getComponentType", { params: [REF], result: REF, notation: "method" }), [ofArray]);
}

/** The superclass that lies `depth` below `Object`. There is only one, which is single inheritance. */
function superclassAt(context: Context, of: Expr, depth: number): Expr {
  return call(builtIn(context, "superclassAt", { params: [REF, INT], result: REF }), [of, int(depth)]);
}

function rank(context: Context, of: Expr): Expr {
  return call(builtIn(context, "classRank", { params: [REF], result: INT, rare: true }), [of]);
}

/** The order behind call permissions: the sources' classes as they are declared, and all others before them. */
export function classPrecedes(context: Context, first: Expr, second: Expr): Expr {
  return lt(rank(context, first), rank(context, second));
}

/** `forall k. premise(k) ==> conclusion(k)`, used wherever the premise occurs. */
function whenever(context: Context, premise: (k: Expr) => Expr, conclusion: (k: Expr) => Expr): Expr {
  const bound = context.fresh("class", REF);
  const trigger = premise(variable(bound));
  return forall([bound], implies(trigger, conclusion(variable(bound))), [[trigger]]);
}

export function classConstant(context: Context, symbol: ClassSymbol): Expr {
  const axioms = (name: string): Expr[] => classAxioms(context, symbol, call(name));
  return call(builtIn(context, `${className(symbol)}.class`, { key: symbol, result: REF, role: "unique", axioms }));
}

/** A class that is known only by a specification may implement more of these than it says. */
function isForeignInterface(context: Context, of: Expr): Expr {
  return call(builtIn(context, "isForeignInterface", { params: [REF], result: BOOL, rare: true }), [of]);
}

function classAxioms(context: Context, symbol: ClassSymbol, self: Expr): Expr[] {
  const known = [...supertypes(context, symbol)];
  const above = known.map((type) => classConstant(context, type));
  const isComplete = known.every((type) => type.provenance === "source" || isObject(type));
  const isForeign = symbol.form === "interface" && symbol.provenance !== "source";
  const ofSubtype = (k: Expr): Expr => {
    const inherited = symbol.isFinal ? [eq(k, self)] : above.slice(1).map((type) => isSubtype(context, k, type));
    if (symbol.form === "interface") return and(...inherited);
    return and(...inherited, eq(superclassAt(context, k, superclasses(symbol).length - 1), self));
  };
  const place = context.resolved.classes.indexOf(symbol);
  return [
    ...above.map((type) => isSubtype(context, self, type)),
    symbol.provenance === "source" ? eq(rank(context, self), int(place)) : lt(rank(context, self), int(0)),
    ...(isForeign ? [] : [not(isForeignInterface(context, self))]),
    whenever(context, (k) => isSubtype(context, k, self), ofSubtype),
    whenever(
      context,
      (k) => isSubtype(context, self, k),
      (k) => or(...above.map((type) => eq(k, type)), ...(isComplete ? [] : [isForeignInterface(context, k)])),
    ),
  ];
}

function primitiveClass(context: Context, type: Type): Expr {
  const axioms = (name: string): Expr[] => {
    const self = call(name);
    const same = (k: Expr): Expr => eq(k, self);
    return [
      isSubtype(context, self, self),
      whenever(context, (k) => isSubtype(context, k, self), same),
      whenever(context, (k) => isSubtype(context, self, k), same),
    ];
  };
  return call(builtIn(context, `${showType(type)}.class`, { result: REF, role: "unique", axioms }));
}

/** Arrays are covariant, and their classes are direct subclasses of `Object`. */
function arrayClass(context: Context, element: Expr): Expr {
  const axioms = (name: string): Expr[] => {
    const [first, second] = [context.fresh("class", REF), context.fresh("class", REF)];
    const [k, c] = [variable(first), variable(second)];
    const array = call(name, [c]);
    const marker = call(builtIn(context, "array.class", { result: REF, role: "unique" }));
    const object = classConstant(context, libraryClass(context, "Object"));
    const basics = and(ne(array, NULL), eq(componentType(context, array), c));
    const supertypes = and(
      eq(superclassAt(context, array, 1), marker),
      isSubtype(context, array, object),
      isSubtype(context, array, array),
    );
    const below = isSubtype(context, k, array);
    const component = componentType(context, k);
    const covariant = and(eq(k, call(name, [component])), isSubtype(context, component, c));
    return [
      forall([second], basics, [[array]]),
      forall([second], supertypes, [[array]]),
      forall([first, second], eq(below, covariant), [[below]]),
    ];
  };
  return call(builtIn(context, "arrayOf", { params: [REF], result: REF, axioms }), [element]);
}

export function classValue(context: Context, type: Type): Expr {
  const erased = erasure(context, type);
  if (erased.kind === "class") return classConstant(context, erased.symbol);
  if (erased.kind === "array") return arrayClass(context, classValue(context, erased.element));
  return primitiveClass(context, erased);
}

/** Whether every object of the type has just that class. */
export function isExact(type: Type): boolean {
  if (type.kind === "array") return isExact(type.element);
  if (type.kind === "class") return type.symbol.isFinal;
  return type.kind === "boolean" || type.kind === "integral" || type.kind === "floating";
}

/** The object, which is not null, belongs to the type. */
export function belongsTo(context: Context, object: Expr, type: Type): Expr {
  const erased = erasure(context, type);
  if (erased.kind === "class" && isObject(erased.symbol)) return and();
  const [actual, expected] = [getClass(context, object), classValue(context, erased)];
  return isExact(erased) ? eq(actual, expected) : isSubtype(context, actual, expected);
}

export function instanceOf(context: Context, value: Expr, type: Type): Expr {
  return share(context, value, REF, (object) => and(ne(object, NULL), belongsTo(context, object, type)));
}

export function enumConstant(context: Context, field: FieldSymbol): Expr {
  const axioms = (name: string): Expr[] => [
    eq(getClass(context, call(name)), classConstant(context, field.owner)),
    ...(context.dialect ? [] : [eq(call(builtinName(context, "Enum_ordinal"), [call(name)]), int(field.ordinal ?? 0))]),
  ];
  const display = `${field.owner.name}.${field.name}`;
  return call(builtIn(context, display, { key: field, result: REF, role: "unique", axioms }));
}
