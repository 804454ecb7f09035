/** The expressions that VerCors' dialect adds to Java's, and those of Java's that it types differently. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Builtin, JmlExpression, NullSafe, Old, WithOrThen } from "../../syntax/jml/tree.js";
import type * as syntax from "../../syntax/tree.js";
import { ghostError, unknownName } from "../errors.js";
import { check } from "../host.js";
import { assignment, increment } from "../java/assignments.js";
import { fractionalLiteral, integerLiteral } from "../java/constants.js";
import { cast, coerce } from "../java/conversions.js";
import { arrayLiteral, classLiteral, elementType, infer, newArray } from "../java/expressions.js";
import { coreType } from "../java/library.js";
import { checkHeapAccess } from "../java/names.js";
import { operation, unary } from "../java/operators.js";
import { statement } from "../java/statements.js";
import { typeOf } from "../java/type-names.js";
import { valueType } from "../logic/types.js";
import { effectless, isPvl, nested, type Scope } from "../scope.js";
import type { Expr } from "../tree.js";
import { BOOLEAN, INT, isReference, NULL, type Type } from "../types.js";
import { bound, comprehension, letBinding, noteTrigger, quantifier, range } from "./binders.js";
import { creation, simpleOrAdtCall, withGhostArguments } from "./calls.js";
import { checkEffect, ghostly, isRealJava, logical, notBoolean, valueOfVariable } from "./context.js";
import { applyData, collection, dataMember, dataNode, dataTypeOf, notCollection, sizeOf, variant } from "./data.js";
import { foldable, location } from "./instances.js";
import { euclidean, jmlBinary } from "./operators.js";
import { resource } from "./resources.js";
import { ghostElementAssignment, takeOver } from "./separation.js";
import { arrayShape } from "./shorthands.js";
import { dataType, FRAC, RATIONAL, STRING, ZFRAC } from "./types.js";
import { noteAssignment, valueParameter } from "./value-parameters.js";

export function expression(written: syntax.Expression, scope: Scope, expected: Type | undefined): Expr | undefined {
  const { span } = written;
  switch (written.kind) {
    case "jml":
      return jmlExpression(written, scope, expected);
    case "integer":
      return integerLiteral(written, false, scope, undefined);
    case "fractional":
      return fractionalLiteral(written, { ...scope, mode: "real" }, undefined);
    case "string":
      return isPvl(scope) ? { kind: "constant", span, type: STRING, value: written.value } : undefined;
    case "unary": {
      const typed = unary(written, scope, undefined, false);
      return typed.type.kind === "real" ? { ...typed, type: RATIONAL } : typed;
    }
    case "index":
      return subscript(written, scope);
    case "cast":
      return isRealJava(scope) || written.additionalBounds.length > 0 ? undefined : specificationCast(written, scope);
    case "call":
      return simpleOrAdtCall(written, scope, expected);
    case "new":
      return creation(written, scope, expected);
    case "new-array":
      checkEffect(span, "create an array", scope);
      return newArray(written, scope);
    case "assign":
    case "increment": {
      checkEffect(span, "assign inside an expression", scope);
      takeOver(written.kind === "assign" ? written.target : written.operand, scope);
      const typed =
        written.kind === "assign"
          ? (ghostElementAssignment(written, scope) ?? assignment(written, scope, false))
          : increment(written, scope, false);
      if ((typed.kind === "assign" || typed.kind === "update") && typed.target.kind === "variable")
        noteAssignment(typed.target.variable, span, scope);
      return typed;
    }
    case "braces":
      if (scope.mode === "real" || (scope.mode === "ghost" && expected?.kind === "array"))
        return arrayLiteral(written, expected, scope);
      return collection({ ...written, kind: "jml", form: "collection", collection: "set", typeArguments: [] }, scope);
    default:
      return undefined;
  }
}

export function member(span: Span, target: Expr | undefined, name: syntax.Name, scope: Scope): Expr | undefined {
  return (target && dataMember(span, target, name, [], scope)) ?? valueParameter(span, target, name, scope);
}

function subscript({ span, target, index }: syntax.Index, scope: Scope): Expr {
  const array = infer(target, scope);
  if (!dataTypeOf(array)) {
    checkHeapAccess(span, scope);
    return { kind: "element", span, type: elementType(array), array, index: check(index, INT, scope) };
  }
  const found = applyData(span, array, { seq: "[]", map: "get" }, [infer(index, scope)], scope);
  if (found) return found;
  throw notCollection(array, "an array, a sequence or a map");
}

function specificationCast({ span, type: name, operand }: syntax.Cast, scope: Scope): Expr {
  const type = valueType(name, scope);
  const value = infer(operand, scope);
  if (value.type.kind === "real" && type.kind === "integral") return dataNode(span, "floor", type, type, [value]);
  return cast(span, value, type, false, scope);
}

function jmlExpression(written: JmlExpression, scope: Scope, expected: Type | undefined): Expr {
  const { span } = written;
  const node = { kind: "jml", span } as const;
  switch (written.form) {
    case "builtin":
      return builtin(written, scope);
    case "binary":
      return jmlBinary(written, scope);
    case "slice": {
      const { from, to } = written;
      const bounds = [from, to].filter((it) => it !== undefined);
      return onData(span, written.target, { seq: from && to ? "slice" : from ? "drop" : "take" }, bounds, scope);
    }
    case "update":
      return onData(span, written.target, { seq: "update", map: "add" }, [written.index, written.value], scope);
    case "range":
      return range(span, written.collection, [written.from, written.to], scope);
    case "collection": {
      const isArray =
        scope.mode !== "pure" &&
        expected?.kind === "array" &&
        written.collection === "set" &&
        written.typeArguments.length === 0;
      return isArray ? arrayLiteral({ ...written, kind: "braces" }, expected, scope) : collection(written, scope);
    }
    case "comprehension":
      return comprehension(written, scope);
    case "quantifier":
      return quantifier(written, scope);
    case "trigger":
      return noteTrigger(written, infer(written.term, scope, expected), scope);
    case "let": {
      const parts = letBinding(written, scope, (inner) => infer(written.body, inner, expected));
      return { ...node, form: "let", type: parts.body.type, ...parts };
    }
    case "forperm": {
      const { variables, body } = bound(written, scope, (inner) => ({
        location: location(written.location, inner),
        body: check(written.body, BOOLEAN, inner),
      }));
      const ranged = written.bindings.find((it) => it.range ?? it.source);
      if (ranged) throw invalid(ranged.span, "syntax", "a variable of `\\forperm` has no range");
      return { ...node, form: "forperm", type: BOOLEAN, variables, ...body };
    }
    case "unfolding": {
      const predicate = foldable(written.predicate, effectless(scope));
      const body = infer(written.body, effectless(scope), expected);
      return { ...node, form: "unfolding", type: body.type, predicate, body };
    }
    case "old":
      return old(written, scope, expected);
    case "type-value":
      return classLiteral(span, typeOf(written.type, scope), scope);
    case "ghost-arguments":
      return withGhostArguments(written, scope, expected);
    case "with":
    case "then":
      return withOrThen(written, scope, expected);
    case "null-safe":
      return nullSafe(written, scope);
    case "scale":
    case "qualified-predicate":
      throw notBoolean(span);
  }
}

/** `x?.f(args)` holds if `x` is null. */
function nullSafe({ span, call }: NullSafe, scope: Scope): Expr {
  if (call.kind !== "call" || !call.target) throw notBoolean(span);
  const inner = effectless(scope);
  return logical(span, "==>", isPresent(objectOperand(call.target, inner), inner), check(call, BOOLEAN, inner));
}

export function isPresent(target: Expr, scope: Scope): Expr {
  const { span } = target;
  return operation(span, "!=", target, { kind: "null", span, type: NULL }, scope, false);
}

function onData(
  span: Span,
  written: syntax.Expression,
  names: Parameters<typeof applyData>[2],
  args: readonly syntax.Expression[],
  scope: Scope,
): Expr {
  const target = infer(written, scope);
  const operands = args.map((arg) => infer(arg, scope));
  const found = applyData(span, target, names, operands, scope);
  if (found) return found;
  throw notCollection(target, names.map ? "a sequence or a map" : "a sequence");
}

function old({ span, label: name, operand: written }: Old, scope: Scope, expected: Type | undefined): Expr {
  const { old: meaning, labels = [] } = scope.jml ?? {};
  if (!meaning) throw invalid(span, "old", "`\\old` has no earlier state to refer to here");
  const label = name && labels.find((it) => it.name === name.text);
  const known = labels.map((it) => it.name);
  if (name && !label) throw unknownName(name, "the label", known, " before this point");
  const operand = infer(written, effectless(scope), expected);
  return meaning === "now" ? operand : { kind: "jml", form: "old", span, type: operand.type, label, operand };
}

function withOrThen(written: WithOrThen, scope: Scope, expected: Type | undefined): Expr {
  const { span, form } = written;
  checkEffect(span, `run a \`${form}\` statement`, scope);
  const operand = infer(written.operand, scope, expected);
  const inner = statement(written.statement, nested(ghostly(scope)));
  const wrapped = isRealJava(scope) ? ({ kind: "ghost", span: inner.span, statement: inner } as const) : inner;
  return { kind: "jml", form, span, type: operand.type, statement: wrapped, operand };
}

export function objectOperand(written: syntax.Expression, scope: Scope): Expr {
  const target = infer(written, scope);
  if (!isReference(target.type) || target.type.kind === "null") throw notCollection(target, "an object");
  return target;
}

function builtin(written: Builtin, scope: Scope): Expr {
  const { span, name } = written;
  const node = { kind: "jml", span } as const;
  const arg = (index: number): syntax.Expression => written.args[index] ?? written;
  const operand = (index: number): Expr => infer(arg(index), scope);
  switch (name) {
    case "none":
      return { kind: "constant", span, type: ZFRAC, value: 0n };
    case "write":
      return { kind: "constant", span, type: FRAC, value: 1n };
    case "read":
      return { ...node, form: "read", type: FRAC };
    case "\\result":
      if (!scope.jml?.result)
        throw invalid(span, "result", "`\\result` stands only in the postcondition of what returns a value");
      return valueOfVariable(scope.jml.result, span);
    case "\\current_thread":
      if (!scope.jml?.thread)
        throw ghostError(span, "`\\current_thread` stands only in a method, or in what is `thread_local`");
      return valueOfVariable(scope.jml.thread, span);
    case "None":
      return variant(span, "none", []);
    case "Some":
    case "Left":
    case "Right":
      return variant(span, ({ Some: "some", Left: "left", Right: "right" } as const)[name], [operand(0)]);
    case "size":
      return sizeOf(span, operand(0), scope);
    case "*":
      checkEffect(span, "make an arbitrary choice", scope);
      return { ...node, form: "arbitrary", type: BOOLEAN };
    case "perm":
      return { ...node, form: "perm", type: RATIONAL, location: location(arg(0), effectless(scope)) };
    case "committed":
      return { ...node, form: "committed", type: BOOLEAN, target: objectOperand(arg(0), scope) };
    case "untouched":
      if (scope.jml?.old !== "entry") throw invalid(span, "old", "`untouched` has no earlier state to refer to here");
      return { ...node, form: "untouched", type: BOOLEAN, resource: resource(arg(0), scope) };
    case "\\array":
      return check(arrayShape(span, arg(0), arg(1)), BOOLEAN, scope);
    case "\\values": {
      const array = operand(0);
      const [from, to] = [coerce(operand(1), INT, scope), coerce(operand(2), INT, scope)];
      return { ...node, form: "arrayValues", type: dataType("seq", elementType(array)), array, from, to };
    }
    case "\\typeof":
      return { kind: "getClass", span, type: coreType("Class", span, scope), target: objectOperand(arg(0), scope) };
    case "\\euclidean_div":
    case "\\euclidean_mod":
      return euclidean(
        span,
        name === "\\euclidean_div" ? "euclideanDiv" : "euclideanMod",
        operand(0),
        operand(1),
        scope,
      );
    case "\\is_int":
      return dataNode(span, "isInt", RATIONAL, BOOLEAN, [coerce(operand(0), RATIONAL, scope)]);
    case "\\choose":
    case "\\choose_fresh": {
      const set = operand(0);
      const type = dataTypeOf(set);
      if (type?.name !== "set" || !type.args[0]) throw notCollection(set, "a set");
      return dataNode(span, name === "\\choose" ? "setChoose" : "setChooseFresh", type, type.args[0], [set]);
    }
    case "\\pow":
      throw unsupported(span, "powers");
    default:
      throw notBoolean(span);
  }
}
