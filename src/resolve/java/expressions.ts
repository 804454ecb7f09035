/** Types expressions, in real code and in annotations alike. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { InstanceOf, NewArray } from "../../syntax/java/tree.js";
import type * as syntax from "../../syntax/tree.js";
import type { Apply, PredicateName } from "../../syntax/verifast/tree.js";
import { ghostError } from "../errors.js";
import { check, unparenthesized } from "../host.js";
import { applyValue, listLiteral, predicateValue } from "../logic/applications.js";
import { freshType, prune, unify } from "../logic/inference.js";
import { findGhost, unknownGhost } from "../logic/lookup.js";
import { matchExpression } from "../logic/match.js";
import { valueType } from "../logic/types.js";
import { findType, findVariable, newVariable, type Scope } from "../scope.js";
import type { Expr, Place } from "../tree.js";
import { BOOLEAN, CHAR, INT, isReference, NULL, showType, type Type } from "../types.js";
import { assignment, increment } from "./assignments.js";
import { call, newObject } from "./calls.js";
import { fractionalLiteral, integerLiteral } from "./constants.js";
import { cast } from "./conversions.js";
import { coreType } from "./library.js";
import { checkModifiers } from "./modifiers.js";
import { checkHeapAccess, identifier, select, thisExpression } from "./names.js";
import { binary, conditional, unary } from "./operators.js";
import { erasure, isCastable } from "./subtyping.js";
import { switchExpression } from "./switches.js";
import { findTypeSymbol, referenceType, typeOf } from "./type-names.js";

/** `expected` guides literals and inference, and is not enforced. It is `void` where the value is dropped. */
export function infer(written: syntax.Expression, scope: Scope, expected?: Type): Expr {
  const typed = expression(written, scope, expected && prune(expected), false);
  return typed.type.kind === "unknown" ? { ...typed, type: prune(typed.type) } : typed;
}

function expression(written: syntax.Expression, scope: Scope, expected: Type | undefined, truncating: boolean): Expr {
  const { span } = written;
  const special = scope.host.dialect?.expression(written, scope, expected);
  if (special) return special;
  switch (written.kind) {
    case "jml":
      throw new Error("an expression of VerCors' dialect was resolved in VeriFast's");
    case "integer":
      return integerLiteral(written, false, scope, expected);
    case "fractional":
      return fractionalLiteral(written, scope, expected);
    case "boolean":
      return { kind: "constant", span, type: BOOLEAN, value: written.value };
    case "character":
      return { kind: "constant", span, type: CHAR, value: BigInt(written.value) };
    case "string":
      return { kind: "constant", span, type: coreType("String", span, scope), value: written.value };
    case "null":
      return { kind: "null", span, type: NULL };
    case "identifier":
      return identifier(written, scope, expected);
    case "select":
      return select(written, scope, expected);
    case "index":
      return element(written, scope);
    case "call":
      return call(written, scope, expected);
    case "unary":
      return unary(written, scope, expected, truncating);
    case "increment":
      return increment(written, scope, truncating);
    case "binary":
      return binary(written, scope, expected, truncating);
    case "assign":
      return assignment(written, scope, truncating);
    case "conditional":
      return conditional(written, scope, expected);
    case "cast":
      if (written.additionalBounds.length > 0) throw unsupported(span, "casts to intersection types");
      return castTo(span, valueType(written.type, scope), written.operand, scope, truncating);
    case "parenthesized":
      return expression(written.inner, scope, expected, truncating);
    case "braces":
      return scope.mode === "real" ? arrayLiteral(written, expected, scope) : listLiteral(written, scope, expected);
    case "this":
      return thisExpression(written, scope);
    case "super":
      throw invalid(span, "syntax", "`super` must be followed by a field or a method");
    case "class-literal":
      return classLiteral(span, typeOf(written.type, scope), scope);
    case "instanceof":
      return instanceOf(written, scope);
    case "new":
    case "new-array":
      if (scope.mode !== "real") throw ghostError(span, "an annotation cannot create an object");
      return written.kind === "new" ? newObject(written, scope, expected) : newArray(written, scope);
    case "lambda":
      throw unsupported(span, "lambda expressions");
    case "method-reference":
      throw unsupported(span, "method references");
    case "switch-expression":
      return switchExpression(written, scope, expected);
    case "truncating":
      if (!["cast", "binary", "unary", "assign", "increment"].includes(unparenthesized(written.operand).kind)) {
        throw invalid(span, "type", "`truncating` applies to a cast or an arithmetic operation");
      }
      return expression(written.operand, scope, expected, true);
    case "apply":
      return application(written, scope);
    case "match":
      return matchExpression(written, scope, expected);
    case "predicate-name":
      return predicateName(written, scope, expected);
    case "binder":
    case "anything":
    case "widened":
      throw invalid(span, "pattern", "a pattern cannot stand here: a value is needed");
    case "star":
    case "points-to":
    case "scaled":
    case "emp":
    case "slice":
    case "forall":
    case "inline-ensures":
      throw invalid(span, "type", "an assertion cannot stand here: a value is needed");
  }
}

function castTo(span: Span, type: Type, operand: syntax.Expression, scope: Scope, truncating: boolean): Expr {
  const hint = scope.mode !== "real" && type.kind !== "integral" ? type : undefined;
  return cast(span, infer(operand, scope, hint), type, truncating, scope);
}

/** In an annotation `(T)(x)` is a cast only if `T` names nothing but a type. */
function application(written: Apply, scope: Scope): Expr {
  const { span, callee, args } = written;
  const inner = unparenthesized(callee);
  const [operand] = args;
  if (inner !== callee && inner.kind === "identifier" && operand && args.length === 1) {
    const { text } = inner.name;
    const isValue =
      findVariable(scope, text) ?? findGhost(scope, "function", text) ?? findGhost(scope, "predicate", text);
    if (!isValue && (findType(scope, text) ?? findTypeSymbol(text, scope))) {
      return castTo(span, typeOf({ ...inner, kind: "named" }, scope), operand, scope, false);
    }
  }
  if (inner.kind !== "identifier" || findVariable(scope, inner.name.text))
    return applyValue(infer(callee, scope), written, scope);
  return call({ ...inner, kind: "call", span, args }, scope, undefined);
}

function predicateName(written: PredicateName, scope: Scope, expected: Type | undefined): Expr {
  const predicate = findGhost(scope, "predicate", written.name.text);
  if (!predicate) throw unknownGhost(written.name, "the predicate", scope);
  return predicateValue(predicate, written, [], scope, expected);
}

export function elementType({ span, type: written }: Expr): Type {
  if (written.kind === "unknown") unify(written, { kind: "array", element: freshType() });
  const type = prune(written);
  if (type.kind === "array") return prune(type.element);
  throw invalid(span, "type", `expected an array, found \`${showType(type)}\``);
}

export function element({ span, target, index }: syntax.Index, scope: Scope): Place {
  const array = infer(target, scope);
  const type = elementType(array);
  checkHeapAccess(span, scope);
  return { kind: "element", span, type, array, index: check(index, INT, scope) };
}

export function classLiteral(span: Span, of: Type, scope: Scope): Expr {
  if (of.kind !== erasure(of).kind || of.kind === "parameter")
    throw invalid(span, "type", "a type variable has no class literal");
  return { kind: "classLiteral", span, type: coreType("Class", span, scope), of };
}

function instanceOf(written: InstanceOf, scope: Scope): Expr {
  const { span } = written;
  const operand = infer(written.operand, scope);
  const tested = referenceType(written.type, scope);
  if (operand.type.kind === "unknown") unify(operand.type, tested);
  const from = prune(operand.type);
  if (!isReference(from) || (scope.mode === "real" && !scope.host.dialect && !isCastable(from, tested))) {
    throw invalid(span, "type", `a value of type \`${showType(from)}\` is never a \`${showType(tested)}\``);
  }
  if (tested.kind === "variable" || tested.kind === "parameter")
    throw invalid(span, "type", "a type variable cannot be tested for");
  if (written.binding && scope.mode !== "real") throw unsupported(span, "`instanceof` patterns in annotations");
  if (written.binding) checkModifiers(written.binding.modifiers, "variable");
  const binding = written.binding && newVariable(written.binding.name, tested, false, "local");
  return { kind: "instanceOf", span, type: BOOLEAN, operand, tested, binding };
}

export function arrayLiteral({ span, elements }: syntax.Braces, type: Type | undefined, scope: Scope): Expr {
  if (type?.kind !== "array") throw invalid(span, "type", "an array initialiser needs an array type");
  return { kind: "arrayLiteral", span, type, elements: elements.map((value) => check(value, type.element, scope)) };
}

export function newArray({ span, type: name, dimensions, initializer }: NewArray, scope: Scope): Expr {
  const type = typeOf(name, scope);
  if (initializer) return { ...arrayLiteral(initializer, type, scope), span };
  return { kind: "newArray", span, type, lengths: dimensions.map((length) => check(length, INT, scope)) };
}
