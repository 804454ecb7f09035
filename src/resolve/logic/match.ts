/** Switches on inductive values, whether in expressions, assertions, statements or the bodies of fixpoints. */

import { invalid, unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type * as syntax from "../../syntax/tree.js";
import type * as verifast from "../../syntax/verifast/tree.js";
import { duplicate, unknownName, zipArguments } from "../errors.js";
import { check } from "../host.js";
import { declare, nested, newVariable, type Scope } from "../scope.js";
import type { ConstructorSymbol } from "../symbols.js";
import type { Expr, Match, MatchCase } from "../tree.js";
import { BOOLEAN, type InductiveType, showType, type Type } from "../types.js";
import { freshType, prune, unify } from "./inference.js";
import { findGhost } from "./lookup.js";
import { instanceAt, valueType } from "./types.js";

/** A case as written. It has no name if it is the `default`. */
export interface Arm<Body> {
  readonly span: Span;
  readonly name?: syntax.Name | undefined;
  readonly variables: readonly syntax.Name[];
  readonly body: Body;
}

export function match<Written, Body>(
  span: Span,
  subject: Expr,
  arms: readonly Arm<Written>[],
  scope: Scope,
  resolve: (body: Written, scope: Scope, span: Span) => Body,
): Match<Body> {
  const type = subjectType(subject, arms, scope);
  const { at } = instanceAt(type.symbol, type.args);
  const remaining = new Set(type.symbol.constructors);
  const resolveArm = (arm: Arm<Written>, ctor: ConstructorSymbol, names: readonly syntax.Name[]): MatchCase<Body> => {
    const inner = nested(scope);
    const variables = zipArguments(arm.span, ctor.name, names, ctor.params()).map(([name, param]) =>
      declare(inner, { variable: newVariable(name, at(param.type), true, "pattern"), readOnly: true }),
    );
    return { span: arm.span, ctor, variables, body: resolve(arm.body, inner, arm.span) };
  };
  const cases: MatchCase<Body>[] = [];
  let fallback: Arm<Written> | undefined;
  for (const arm of arms) {
    const { name } = arm;
    if (!name) {
      if (fallback) throw duplicate({ span: arm.span, text: "default" }, fallback.span);
      fallback = arm;
      continue;
    }
    const ctor = constructorNamed(name, type);
    if (!remaining.delete(ctor)) throw invalid(name.span, "duplicate", `there is already a case for \`${name.text}\``);
    cases.push(resolveArm(arm, ctor, arm.variables));
  }
  if (fallback && remaining.size === 0) resolve(fallback.body, nested(scope), fallback.span);
  for (const ctor of remaining) {
    if (!fallback) throw invalid(span, "missing-case", `this switch has no case for \`${ctor.name}\``);
    const blank: syntax.Name = { span: fallback.span, text: "_" };
    cases.push(
      resolveArm(
        fallback,
        ctor,
        ctor.params().map(() => blank),
      ),
    );
  }
  return { subject, cases };
}

/** `value.name`, for a named parameter of the only constructor of an inductive type. */
export function component(span: Span, subject: Expr, name: syntax.Name): Expr | undefined {
  const type = prune(subject.type);
  if (type.kind !== "inductive") return undefined;
  const [ctor, other] = type.symbol.constructors;
  if (!ctor || other) return undefined;
  const { at } = instanceAt(type.symbol, type.args);
  const variables = ctor
    .params()
    .map((it) => newVariable({ span, text: it.name ?? "_" }, at(it.type), true, "pattern"));
  const variable = variables.find((it) => it.name === name.text);
  if (!variable) return undefined;
  const body: Expr = { kind: "variable", span, type: variable.type, variable };
  return { kind: "match", span, type: variable.type, subject, cases: [{ span, ctor, variables, body }] };
}

function subjectType(subject: Expr, arms: readonly Arm<unknown>[], scope: Scope): InductiveType {
  const first = arms[0]?.name;
  if (first && prune(subject.type).kind === "unknown") {
    const ctor = findGhost(scope, "function", first.text);
    if (ctor?.kind === "constructor") {
      unify(subject.type, { kind: "inductive", symbol: ctor.owner, args: ctor.owner.typeParameters.map(freshType) });
    }
  }
  const type = prune(subject.type);
  // An abstract type has values but no constructors.
  if (type.kind === "inductive" && type.symbol.constructors.length > 0) return type;
  throw invalid(subject.span, "type", `this switch needs a value of an inductive type, not \`${showType(type)}\``);
}

function constructorNamed(name: syntax.Name, { symbol }: InductiveType): ConstructorSymbol {
  const ctor = symbol.constructors.find((candidate) => candidate.name === name.text);
  if (ctor) return ctor;
  const names = symbol.constructors.map((candidate) => candidate.name);
  throw unknownName(name, "the constructor", names, ` of \`${symbol.name}\``);
}

/** The cases of a switch statement, read as constructor patterns. */
export function armsOf({ cases }: syntax.Switch): Arm<readonly syntax.Statement[]>[] {
  return cases.map(({ span, labels, body }) => {
    const [label, extra] = labels;
    if (extra) throw invalid(extra.span, "pattern", "a case of this switch names one constructor");
    if (!label) return { span, variables: [], body };
    if (label.kind === "identifier") return { span, name: label.name, variables: [], body };
    if (label.kind !== "call" || label.target) throw invalid(label.span, "pattern", "expected a constructor");
    return { span, name: label.name, variables: label.args.map(caseVariable), body };
  });
}

function caseVariable(arg: syntax.Expression): syntax.Name {
  if (arg.kind === "identifier") return arg.name;
  if (arg.kind === "anything") return { span: arg.span, text: "_" };
  throw invalid(arg.span, "pattern", "expected the name of a variable");
}

export function matchExpression(
  { span, subject, cases }: verifast.Match,
  scope: Scope,
  expected: Type | undefined,
): Expr {
  const type = expected && expected.kind !== "void" ? expected : freshType();
  const value = scope.host.infer(subject, scope);
  const matched = match(span, value, cases, scope, (body, inner) => check(body, type, inner));
  return { kind: "match", span, type: prune(type), ...matched };
}

/** The value that the statements of a fixpoint's body return. */
export function returnedValue(statements: readonly syntax.Statement[], span: Span, type: Type, scope: Scope): Expr {
  const [first, ...rest] = statements;
  if (!first) throw invalid(span, "missing-return", "a fixpoint must return a value on every path");
  const [next] = rest;
  if (next && first.kind !== "variables" && !(first.kind === "if" && !first.whenFalse)) {
    throw invalid(next.span, "fixpoint-body", "this statement follows the one that gives the fixpoint's value");
  }
  const valueIn = (body: readonly syntax.Statement[], inner: Scope, at: Span): Expr =>
    returnedValue(body, at, type, nested(inner));
  switch (first.kind) {
    case "return":
      return first.value ? check(first.value, type, scope) : valueIn([], scope, first.span);
    case "block":
      return valueIn(first.statements, scope, first.span);
    case "if":
      return {
        kind: "conditional",
        span: first.span,
        type,
        condition: check(first.condition, BOOLEAN, scope),
        whenTrue: valueIn([first.whenTrue], scope, first.span),
        whenFalse: valueIn(first.whenFalse ? [first.whenFalse] : rest, scope, first.span),
      };
    case "switch": {
      const subject = scope.host.infer(first.subject, scope);
      return { kind: "match", span: first.span, type, ...match(first.span, subject, armsOf(first), scope, valueIn) };
    }
    case "variables":
      for (const { name, type: written, initializer } of first.declarators) {
        if (!initializer) throw invalid(name.span, "fixpoint-body", "a variable of a fixpoint needs a value");
        const variable = newVariable(name, valueType(written, scope), true, "local");
        declare(scope, { variable, reading: check(initializer, variable.type, scope) });
      }
      return valueIn(rest, scope, span);
    case "local-declaration":
      throw unsupported(first.span, "declarations inside a fixpoint");
    default:
      throw invalid(first.span, "fixpoint-body", "a fixpoint's body may only use `return`, `if` and `switch`");
  }
}
