/** Java's part of assertions: the locations of points-to assertions, field predicates and instance predicates. */

import { invalid } from "../../source/diagnostic.js";
import type * as syntax from "../../syntax/tree.js";
import { unparenthesized } from "../host.js";
import { prune } from "../logic/inference.js";
import { pattern, valuePattern } from "../logic/patterns.js";
import { listType } from "../logic/types.js";
import { findVariable, type Scope } from "../scope.js";
import type { ChunkAssertion, Expr, Location, Pattern } from "../tree.js";
import { INT, type Type } from "../types.js";
import { classLiteral, elementType, infer } from "./expressions.js";
import { fieldChunk, fieldOfPredicate } from "./field-predicates.js";
import { instanceChunk } from "./instance-predicates.js";
import { missingMember } from "./library.js";
import { memberNames } from "./members.js";
import { type FieldUse, fieldNamed, meaningOf, missingVariable, selectedField, thisValue } from "./names.js";
import { classBounds, rawType } from "./subtyping.js";
import { findTypeSymbol } from "./type-names.js";

export function location(written: syntax.Expression, scope: Scope): { location: Location; type: Type } {
  const inner = unparenthesized(written);
  const { span } = inner;
  if (inner.kind === "identifier") {
    const use = fieldNamed(inner.name, scope);
    if (use) return fieldLocation(inner, use);
    if (!findVariable(scope, inner.name.text)) throw missingVariable(inner.name, scope);
  }
  if (inner.kind === "select")
    return fieldLocation(inner, selectedField(meaningOf(inner.target, scope), inner.name, scope));
  if (inner.kind !== "index" && inner.kind !== "slice") {
    throw invalid(span, "type", "the left side of `|->` must be a field, an array element or an array slice");
  }
  const array = infer(inner.target, scope);
  const element = elementType(array);
  if (inner.kind === "index") {
    return {
      location: { kind: "element", span, array, index: pattern(inner.index, INT, scope), elementType: element },
      type: element,
    };
  }
  const bound = (end: syntax.Expression | undefined, otherwise: Expr): Pattern =>
    end ? pattern(end, INT, scope) : valuePattern(otherwise);
  const from = bound(inner.from, { kind: "constant", span, type: INT, value: 0n });
  const to = bound(inner.to, { kind: "arrayLength", span, type: INT, array });
  return {
    location: { kind: "slice", span, array, from, to, elementType: element },
    type: listType(element, span, scope),
  };
}

function fieldLocation({ span }: syntax.Node, { field, target, type }: FieldUse): { location: Location; type: Type } {
  if (field.isStatic || !target) return { location: { kind: "staticField", span, field }, type };
  return { location: { kind: "field", span, field, target: valuePattern(target) }, type };
}

export function javaChunk(
  call: syntax.Call,
  second: readonly syntax.Expression[] | undefined,
  whole: syntax.Node,
  scope: Scope,
): ChunkAssertion | undefined {
  const { name } = call;
  if (call.target) {
    if (name.text === "getClass") return undefined;
    const meaning = meaningOf(call.target, scope);
    if (meaning.kind !== "value") return undefined;
    const { value } = meaning;
    const found = instanceChunk({ type: value.type, value: () => value }, call, second, whole, scope);
    const owner = classBounds(value.type)[0]?.symbol;
    if (found || !owner || memberNames(owner).includes(name.text)) return found;
    throw missingMember(name, "the predicate", owner, memberNames(owner));
  }
  const self = findVariable(scope, "this")?.variable;
  const implicit =
    self &&
    instanceChunk({ type: prune(self.type), value: () => thisValue(name.span, scope) }, call, second, whole, scope);
  const field = implicit || second ? undefined : fieldOfPredicate(name.text, scope);
  return field ? fieldChunk(field, call, scope) : implicit;
}

export function familyIndex(name: syntax.Name, scope: Scope): Expr | undefined {
  const symbol = findTypeSymbol(name.text, scope);
  return symbol?.kind === "class" ? classLiteral(name.span, rawType(symbol), scope) : undefined;
}
