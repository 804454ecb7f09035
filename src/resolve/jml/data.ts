/** The literals, members and methods of sequences, sets, bags, maps, options, eithers and tuples. */

import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Collection } from "../../syntax/jml/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { unknownName, zipArguments } from "../errors.js";
import { check } from "../host.js";
import { coerce } from "../java/conversions.js";
import { infer } from "../java/expressions.js";
import { operation } from "../java/operators.js";
import { freshType, prune } from "../logic/inference.js";
import { valueType } from "../logic/types.js";
import type { Scope } from "../scope.js";
import type { Expr } from "../tree.js";
import { BOOLEAN, type DataType, INT, showType, type Type } from "../types.js";
import { commonType } from "./conversions.js";
import type { DataOperation } from "./tree.js";
import { dataType } from "./types.js";

/** A type in terms of the collection: itself, its first or second type argument, or a set of one or of both. */
type Slot = "self" | "first" | "second" | "int" | "boolean" | "keys" | "values" | "items";

/** The operation, its result, and its parameters after the collection. Without any, it is written as a field. */
type Member = readonly [DataOperation, Slot, ...Slot[]];

const MEMBERS: Readonly<Record<DataType["name"], Readonly<Record<string, Member>>>> = {
  seq: {
    size: ["seqSize", "int"],
    head: ["seqHead", "first"],
    tail: ["seqTail", "self"],
    "[]": ["seqIndex", "first", "int"],
    contains: ["seqContains", "boolean", "first"],
    concat: ["seqConcat", "self", "self"],
    prepend: ["seqPrepend", "self", "first"],
    update: ["seqUpdate", "self", "int", "first"],
    take: ["seqTake", "self", "int"],
    drop: ["seqDrop", "self", "int"],
    slice: ["seqSlice", "self", "int", "int"],
    removeAt: ["seqRemoveAt", "self", "int"],
  },
  set: {
    size: ["setSize", "int"],
    contains: ["setContains", "boolean", "first"],
    union: ["setUnion", "self", "self"],
    intersect: ["setIntersection", "self", "self"],
    difference: ["setDifference", "self", "self"],
    subsetOf: ["setSubset", "boolean", "self"],
    strictSubsetOf: ["setStrictSubset", "boolean", "self"],
  },
  bag: {
    size: ["bagSize", "int"],
    count: ["bagCount", "int", "first"],
    sum: ["bagSum", "self", "self"],
    intersect: ["bagIntersection", "self", "self"],
    difference: ["bagDifference", "self", "self"],
    subbagOf: ["bagSubset", "boolean", "self"],
    strictSubbagOf: ["bagStrictSubset", "boolean", "self"],
  },
  map: {
    size: ["mapSize", "int"],
    keys: ["mapKeys", "keys"],
    values: ["mapValues", "values"],
    items: ["mapItems", "items"],
    contains: ["mapContains", "boolean", "first"],
    get: ["mapGet", "second", "first"],
    add: ["mapPut", "self", "first", "second"],
    remove: ["mapRemove", "self", "first"],
    disjoint: ["mapDisjoint", "boolean", "self"],
  },
  option: {
    isEmpty: ["optionIsEmpty", "boolean"],
    get: ["optionGet", "first"],
    getOrElse: ["optionGetOrElse", "first", "first"],
  },
  either: {
    isLeft: ["eitherIsLeft", "boolean"],
    isRight: ["eitherIsRight", "boolean"],
    left: ["eitherLeft", "first"],
    right: ["eitherRight", "second"],
  },
  tuple: { fst: ["tupleFirst", "first"], snd: ["tupleSecond", "second"] },
  string: { concat: ["stringConcat", "self", "self"] },
};

function memberOf({ name }: DataType, member: string): Member | undefined {
  return Object.hasOwn(MEMBERS[name], member) ? MEMBERS[name][member] : undefined;
}

function slotType(slot: Slot, self: DataType): Type {
  const [first = INT, second = INT] = self.args.map(prune);
  if (slot === "keys" || slot === "values") return dataType("set", slot === "keys" ? first : second);
  if (slot === "items") return dataType("set", dataType("tuple", first, second));
  return { self, first, second, int: INT, boolean: BOOLEAN }[slot];
}

export function dataNode(span: Span, name: DataOperation, of: Type, type: Type, args: readonly Expr[]): Expr {
  return { kind: "jml", form: "data", span, type, operation: name, typeArgs: of.kind === "data" ? of.args : [], args };
}

export function dataTypeOf({ type }: Expr): DataType | undefined {
  const pruned = prune(type);
  return pruned.kind === "data" ? pruned : undefined;
}

/** Applies the member that `names` gives for the target's kind of type. The arguments may widen the collection's type. */
export function applyData(
  span: Span,
  target: Expr,
  names: Partial<Record<DataType["name"], string>>,
  args: readonly Expr[],
  scope: Scope,
): Expr | undefined {
  const found = dataTypeOf(target);
  const name = found && names[found.name];
  const member = found && name ? memberOf(found, name) : undefined;
  if (!found || !name || !member) return undefined;
  const [which, result, ...slots] = member;
  const pairs = zipArguments(span, name, args, slots);
  const self = pairs.reduce((type, [arg, slot]) => widened(type, arg, slot, scope), found);
  const operands = [
    coerce(target, self, scope),
    ...pairs.map(([arg, slot]) => coerce(arg, slotType(slot, self), scope)),
  ];
  return dataNode(span, which, self, slotType(result, self), operands);
}

function widened(self: DataType, { type, span }: Expr, slot: Slot, scope: Scope): DataType {
  if (slot === "self") {
    const common = commonType(self, type, span, scope);
    return common.kind === "data" && common.name === self.name ? common : self;
  }
  const at = ["first", "second"].indexOf(slot);
  return { ...self, args: self.args.map((arg, index) => (index === at ? commonType(arg, type, span, scope) : arg)) };
}

export function sizeOf(span: Span, target: Expr, scope: Scope): Expr {
  const size = applyData(span, target, { seq: "size", set: "size", bag: "size", map: "size" }, [], scope);
  if (size) return size;
  throw notCollection(target, "a collection");
}

export function notCollection({ span, type }: Expr, wanted: string): Error {
  return invalid(span, "type", `expected ${wanted}, found \`${showType(type)}\``);
}

/** `target.name`, or `target.name(args)`. */
export function dataMember(
  span: Span,
  target: Expr,
  name: syntax.Name,
  written: readonly syntax.Expression[],
  scope: Scope,
): Expr | undefined {
  const type = dataTypeOf(target);
  if (!type) return undefined;
  const args = written.map((arg) => infer(arg, scope));
  const found = applyData(span, target, { [type.name]: name.text }, args, scope);
  if (found) return found;
  const [other, extra] = args;
  if (name.text === "equals" && other && !extra) return operation(span, "==", target, other, scope, false);
  if (name.text === "isEmpty" && !other)
    return operation(
      span,
      "==",
      sizeOf(span, target, scope),
      { kind: "constant", span, type: INT, value: 0n },
      scope,
      false,
    );
  throw unknownName(name, "the member", Object.keys(MEMBERS[type.name]), ` in \`${showType(type)}\``);
}

export function collection({ span, collection: name, typeArguments, elements }: Collection, scope: Scope): Expr {
  const count = name === "map" || name === "tuple" ? 2 : 1;
  const written = typeArguments.map((arg) => valueType(arg, scope));
  const values = elements.map((element, index) => {
    const wanted = written[index % count];
    return wanted ? check(element, wanted, scope) : infer(element, scope);
  });
  const args = Array.from({ length: count }, (_, at) => {
    const types = values.filter((_, index) => index % count === at).map(({ type }) => type);
    return written[at] ?? types.reduce((a, b) => commonType(a, b, span, scope), types[0] ?? freshType());
  });
  const converted = values.map((value, index) => coerce(hasValue(value), args[index % count] ?? value.type, scope));
  const type = dataType(name, ...args);
  return dataNode(span, name === "tuple" ? name : `${name}Literal`, type, type, converted);
}

export function hasValue(value: Expr): Expr {
  if (value.type.kind === "void") throw invalid(value.span, "type", "this expression has no value");
  return value;
}

/** `None`, `Some(x)`, `Left(x)` and `Right(x)`. */
export function variant(span: Span, name: "none" | "some" | "left" | "right", args: readonly Expr[]): Expr {
  const own = args.map(hasValue)[0]?.type ?? freshType();
  const type =
    name === "left"
      ? dataType("either", own, freshType())
      : name === "right"
        ? dataType("either", freshType(), own)
        : dataType("option", own);
  return dataNode(span, name, type, type, args);
}
