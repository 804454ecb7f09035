/** Patterns: values, `?x`, `_`, and constructors applied to patterns. */

import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type * as syntax from "../../syntax/tree.js";
import { mismatch, zipArguments } from "../errors.js";
import { check, unparenthesized } from "../host.js";
import { declare, newVariable, type Scope } from "../scope.js";
import type { Expr, Pattern } from "../tree.js";
import type { Type } from "../types.js";
import { functionInstance } from "./applications.js";
import { prune, unify } from "./inference.js";
import { findGhost } from "./lookup.js";

/** Whether the expression binds or leaves out some part, and so is no mere value. */
export function isPattern(expression: syntax.Expression): boolean {
  const inner = unparenthesized(expression);
  if (inner.kind === "call") return inner.args.some(isPattern);
  if (inner.kind === "braces") return inner.elements.some(isPattern);
  return inner.kind === "binder" || inner.kind === "anything" || inner.kind === "widened";
}

export function valuePattern(value: Expr): Pattern {
  return { kind: "value", span: value.span, type: value.type, value };
}

export function patterns(
  span: Span,
  name: string,
  written: readonly syntax.Expression[],
  types: readonly Type[],
  scope: Scope,
): Pattern[] {
  return zipArguments(span, name, written, types).map(([arg, type]) => pattern(arg, type, scope));
}

/** Declares in `scope` what the pattern binds. */
export function pattern(written: syntax.Expression, type: Type, scope: Scope): Pattern {
  const inner = unparenthesized(written);
  const { span } = inner;
  if (inner.kind === "anything") return { kind: "wildcard", span, type };
  if (inner.kind === "binder") {
    const variable = declare(scope, { variable: newVariable(inner.name, type, true, "pattern") });
    return { kind: "bind", span, type, variable };
  }
  if (inner.kind === "widened") return widened(inner.operand, type, scope);
  if (inner.kind === "call" && isPattern(inner)) return destructure(inner, type, scope);
  if (inner.kind === "braces" && isPattern(inner)) return pattern(asConstructors(inner), type, scope);
  return { kind: "value", span: written.span, type, value: check(written, type, scope) };
}

/** `^e`, where `e` may have a supertype of the parameter's type. */
function widened(written: syntax.Expression, type: Type, scope: Scope): Pattern {
  const value = scope.host.infer(written, scope);
  if (!unify(value.type, type)) throw mismatch(written.span, type, value.type);
  return { kind: "value", span: written.span, type, value };
}

function asConstructors({ span, elements }: syntax.Braces): syntax.Expression {
  return elements.reduceRight<syntax.Expression>(
    (tail, head) => ({ kind: "call", span, name: { span, text: "cons" }, args: [head, tail] }),
    { kind: "braces", span, elements: [] },
  );
}

function destructure(call: syntax.Call, type: Type, scope: Scope): Pattern {
  const { span, name } = call;
  const ctor = call.target ? undefined : findGhost(scope, "function", name.text);
  if (ctor?.kind !== "constructor") {
    throw invalid(span, "pattern", `\`${name.text}\` is not a constructor, so its arguments cannot be patterns`);
  }
  const { typeArgs, params, result } = functionInstance(ctor, call, scope);
  const injected = prune(type).kind === "any";
  if (!injected && !unify(result, type)) throw mismatch(span, type, result);
  const args = patterns(span, ctor.name, call.args, params, scope);
  const inner: Pattern = { kind: "destructure", span, type: result, ctor, typeArgs, args };
  return injected ? { kind: "injected", span, type, inner } : inner;
}
