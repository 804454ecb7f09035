/** Java's primary expressions and what may follow one: selections, calls, indices and postfix operators. */

import { jmlPrimary } from "../jml/primaries.js";
import { allowsJavaSuffix, jmlSuffix } from "../jml/suffixes.js";
import type { Parser } from "../parser.js";
import type { Expression, NamedType, TypeName } from "../tree.js";
import { indexOrSlice } from "../verifast/assertions.js";
import { anonymousBody } from "./classes.js";
import { expression } from "./expressions.js";
import { atGhostTypeArguments, atTypeOperand, isPrimitive, skipAnnotations, skipTypeArguments } from "./lookahead.js";
import { switchExpression } from "./switches.js";
import type { MethodReference, New, NewArray, Super } from "./tree.js";
import { elementType, namedType, type, typeAnnotations, typeArguments, withBrackets } from "./types.js";
import { braces } from "./variables.js";

export function args(p: Parser): Expression[] {
  return p.parenthesizedList(expression);
}

export function postfix(p: Parser): Expression {
  const depth = p.depth;
  let result = (p.jml && p.ghost ? jmlPrimary(p) : undefined) ?? primary(p);
  for (let longer = suffix(p, result); longer; longer = suffix(p, result)) {
    p.descend();
    result = longer;
  }
  p.depth = depth;
  return result;
}

function suffix(p: Parser, target: Expression): Expression | undefined {
  if (p.jml) {
    const longer = jmlSuffix(p, target);
    if (longer || !allowsJavaSuffix(p)) return longer;
  }
  const start = target.span.start;
  const text = p.text();
  switch (text) {
    case ".":
      return atConstructorCall(p, 1) ? undefined : selection(p, target);
    case "[":
      if (p.ghost) return indexOrSlice(p, target);
      return { kind: "index", target, index: bracketed(p), span: p.spanFrom(start) };
    case "(":
      return p.ghost ? { kind: "apply", callee: target, args: args(p), span: p.spanFrom(start) } : undefined;
    case "++":
    case "--":
      p.next();
      return { kind: "increment", operator: text, prefix: false, operand: target, span: p.spanFrom(start) };
    case "::":
      return methodReference(p, target);
    default:
      return undefined;
  }
}

/** Whether `this(` or `super(`, perhaps after type arguments, stands `ahead` of the cursor. */
export function atConstructorCall(p: Parser, ahead: number): boolean {
  const at = p.text(ahead) === "<" ? skipTypeArguments(p, ahead) : ahead;
  return at >= 0 && p.text(at + 1) === "(" && (p.text(at) === "this" || p.text(at) === "super");
}

function bracketed(p: Parser): Expression {
  p.expect("[");
  const inner = expression(p);
  p.expect("]");
  return inner;
}

function selection(p: Parser, target: Expression): Expression {
  const start = target.span.start;
  p.next();
  if (p.accept("class")) return { kind: "class-literal", type: asType(p, target), span: p.spanFrom(start) };
  if (p.accept("this")) return { kind: "this", qualifier: asType(p, target), span: p.spanFrom(start) };
  if (p.at("super")) return superTarget(p, start, asType(p, target));
  if (p.accept("new")) return newObject(p, start, typeArguments(p), namedType(p), target);
  const explicit = typeArguments(p);
  const name = p.name();
  if (!explicit && !p.at("(")) return { kind: "select", target, name, span: p.spanFrom(start) };
  return { kind: "call", target, name, typeArguments: explicit, args: args(p), span: p.spanFrom(start) };
}

function asType(p: Parser, name: Expression): NamedType {
  if (name.kind !== "identifier" && name.kind !== "select") throw p.error("expected the name of a class", name.span);
  const qualifier = name.kind === "select" ? asType(p, name.target) : undefined;
  return { kind: "named", qualifier, name: name.name, span: name.span };
}

function superTarget(p: Parser, start: number, qualifier?: NamedType): Super {
  p.next();
  if (!p.at("::") && (!p.at(".") || p.text(1) === "new")) throw p.expected("a member of `super`");
  return { kind: "super", qualifier, span: p.spanFrom(start) };
}

function methodReference(p: Parser, target: Expression | TypeName): MethodReference {
  p.expect("::");
  const explicit = typeArguments(p);
  const name = p.at("new") ? p.word() : p.name();
  return { kind: "method-reference", target, typeArguments: explicit, name, span: p.spanFrom(target.span.start) };
}

function primary(p: Parser): Expression {
  const { start, literal, ghost } = p.token;
  if (literal && ghost === p.ghost) {
    p.next();
    return literal;
  }
  if (p.atName()) return !p.pvl && atTypeOperand(p) ? typeOperand(p) : nameOrCall(p);
  const text = p.text();
  switch (text) {
    case "(":
      return { kind: "parenthesized", inner: p.parenthesized(expression), span: p.spanFrom(start) };
    case "true":
    case "false":
      return { kind: "boolean", value: text === "true", span: p.word().span };
    case "null":
    case "this":
      return { kind: text, span: p.word().span };
    case "super":
      return superTarget(p, start);
    case "new":
      return creation(p);
    case "switch":
      return switchExpression(p);
    default:
      if (text === "{" && p.ghost) return braces(p);
      if (isPrimitive(text) && atTypeOperand(p)) return typeOperand(p);
      throw p.expected("an expression");
  }
}

function nameOrCall(p: Parser): Expression {
  const name = p.word();
  const explicit = atGhostTypeArguments(p) ? typeArguments(p) : undefined;
  if (!p.at("(")) return { kind: "identifier", name, typeArguments: explicit, span: p.spanFrom(name.span.start) };
  return { kind: "call", name, typeArguments: explicit, args: args(p), span: p.spanFrom(name.span.start) };
}

function typeOperand(p: Parser): Expression {
  const target = type(p);
  if (!p.accept(".")) return methodReference(p, target);
  p.expect("class");
  return { kind: "class-literal", type: target, span: p.spanFrom(target.span.start) };
}

function creation(p: Parser): New | NewArray {
  const start = p.next().start;
  const explicit = typeArguments(p);
  const created = elementType(p);
  const isArray = p.text(skipAnnotations(p, 0)) === "[";
  if (created.kind === "named" && (explicit || !isArray)) return newObject(p, start, explicit, created);
  if (explicit) throw p.error("expected the name of a class", created.span);
  return newArray(p, start, created);
}

function newObject(
  p: Parser,
  start: number,
  explicit: TypeName[] | undefined,
  created: NamedType,
  outer?: Expression,
): New {
  const values = args(p);
  const body = anonymousBody(p);
  return { kind: "new", outer, typeArguments: explicit, type: created, args: values, body, span: p.spanFrom(start) };
}

function newArray(p: Parser, start: number, element: TypeName): NewArray {
  const dimensions: Expression[] = [];
  let created = element;
  for (typeAnnotations(p); p.at("[") && p.text(1) !== "]"; typeAnnotations(p)) {
    p.descend();
    dimensions.push(bracketed(p));
    created = { kind: "array", element: created, span: p.spanFrom(element.span.start) };
  }
  created = withBrackets(p, created);
  if (created.kind !== "array") throw p.expected("`[`");
  const initializer = dimensions.length === 0 ? braces(p) : undefined;
  return { kind: "new-array", type: created, dimensions, initializer, span: p.spanFrom(start) };
}
