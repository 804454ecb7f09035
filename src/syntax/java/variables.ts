/** Declarations of variables: parameters, and the declarators of fields and locals. */

import type { Parser } from "../parser.js";
import type { Braces, Declarator, Expression, TypeName } from "../tree.js";
import { variableModifiers } from "./modifiers.js";
import type { Parameter } from "./tree.js";
import { type, typeAnnotations, withBrackets, withStars } from "./types.js";

export function parameter(p: Parser): Parameter {
  const start = p.token.start;
  const modifiers = variableModifiers(p);
  const element = variableType(p, type(p));
  typeAnnotations(p);
  const variadic = p.accept("...");
  const declared: TypeName = variadic ? { kind: "array", element, span: p.spanFrom(element.span.start) } : element;
  const name = p.name();
  if (variadic && p.at(",")) p.report(name.span, "only the last parameter can take a variable number of arguments");
  return { modifiers, type: withBrackets(p, declared), variadic, name, span: p.spanFrom(start) };
}

function variableType(p: Parser, declared: TypeName): TypeName {
  if (declared.kind === "primitive" && declared.name === "void") p.report(declared.span, "a variable cannot be `void`");
  return declared;
}

/** `a = 1, b[]` after the type `base`. */
export function declarators(p: Parser, base: TypeName): Declarator[] {
  const found = [declarator(p, base)];
  // As in C, a `*` belongs to one variable.
  let shared = base;
  while (shared.kind === "pointer") shared = shared.pointee;
  // In the header of a PVL loop, a comma may also start another statement.
  while ((!p.pvl || /^[=,;]$/.test(p.text(2))) && p.accept(",")) found.push(declarator(p, withStars(p, shared)));
  return found;
}

function declarator(p: Parser, base: TypeName): Declarator {
  const name = p.name();
  const declared = withBrackets(p, variableType(p, base));
  const value = p.accept("=") ? initializer(p) : undefined;
  return { name, type: declared, initializer: value, span: p.spanFrom(name.span.start) };
}

function initializer(p: Parser): Expression {
  return p.at("{") && !p.ghost ? braces(p) : p.host.expression(p);
}

export function braces(p: Parser): Braces {
  const start = p.token.start;
  return { kind: "braces", elements: p.bracedList(initializer), span: p.spanFrom(start) };
}
