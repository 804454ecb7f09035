/** Java's types, type arguments and type parameters. */

import { atValueArguments, jmlType, valueArguments, withLengths } from "../jml/types.js";
import type { Parser } from "../parser.js";
import type { NamedType, TypeName, TypeParameter } from "../tree.js";
import { atGhostType, ghostType } from "../verifast/types.js";
import { isPrimitive, skipAnnotations } from "./lookahead.js";
import { annotations, atAnnotation } from "./modifiers.js";

export function typeAnnotations(p: Parser): void {
  if (atAnnotation(p)) for (const annotation of annotations(p)) p.typeAnnotations.push(annotation);
}

export function type(p: Parser): TypeName {
  if (p.pvl) return withLengths(p, withBrackets(p, elementType(p)));
  return withBrackets(p, withStars(p, withBrackets(p, elementType(p))));
}

/** Pointer types exist in annotations only. */
export function withStars(p: Parser, pointee: TypeName): TypeName {
  if (!p.verifast || !p.accept("*")) return pointee;
  const pointer: TypeName = { kind: "pointer", pointee, span: p.spanFrom(pointee.span.start) };
  return p.nested(() => withStars(p, pointer));
}

/** A type up to its first `[`. */
export function elementType(p: Parser): TypeName {
  typeAnnotations(p);
  const name = p.text();
  if (isPrimitive(name)) return { kind: "primitive", name, span: p.word().span };
  if (p.jml && p.ghost) return p.nested(jmlType);
  return atGhostType(p, 0) ? p.nested(ghostType) : namedType(p);
}

export function namedType(p: Parser): NamedType {
  const start = p.token.start;
  const depth = p.depth;
  let result: NamedType | undefined;
  do {
    p.descend();
    typeAnnotations(p);
    if (!p.atName()) throw p.expected("a type");
    const name = p.word();
    const types = atValueArguments(p) ? undefined : typeArguments(p);
    const values = atValueArguments(p) ? p.inAnnotation(valueArguments) : undefined;
    result = {
      kind: "named",
      qualifier: result,
      name,
      typeArguments: types,
      valueArguments: values,
      span: p.spanFrom(start),
    };
  } while (p.at(".") && p.atName(skipAnnotations(p, 1)) && p.accept("."));
  p.depth = depth;
  return result;
}

/** Wraps `element` in an array type for each `[]` that follows. */
export function withBrackets(p: Parser, element: TypeName): TypeName {
  const depth = p.depth;
  let result = element;
  for (let at = skipAnnotations(p, 0); p.text(at) === "[" && p.text(at + 1) === "]"; at = skipAnnotations(p, 0)) {
    p.descend();
    typeAnnotations(p);
    p.seek(p.index + 2);
    result = { kind: "array", element: result, span: p.spanFrom(element.span.start) };
  }
  p.depth = depth;
  return result;
}

export function typeArguments(p: Parser): TypeName[] | undefined {
  if (!p.accept("<")) return undefined;
  const result = p.at(">") ? [] : p.separated(",", typeArgument);
  p.expect(">");
  return result;
}

function typeArgument(p: Parser): TypeName {
  typeAnnotations(p);
  const start = p.token.start;
  if (!p.accept("?")) return type(p);
  const relation = p.accept("extends") ? "extends" : p.accept("super") ? "super" : undefined;
  return { kind: "wildcard", bound: relation && { relation, type: type(p) }, span: p.spanFrom(start) };
}

/** The list may stand in an annotation of its own. */
export function typeParameters(p: Parser): TypeParameter[] {
  if (!p.ghost && p.atGhost("<")) return p.inAnnotation(typeParameters);
  if (!p.accept("<")) return [];
  const result = p.separated(",", typeParameter);
  p.expect(">");
  return result;
}

function typeParameter(p: Parser): TypeParameter {
  typeAnnotations(p);
  const name = p.name();
  const bounds = p.accept("extends") ? p.separated("&", namedType) : [];
  return { name, bounds, span: p.spanFrom(name.span.start) };
}
