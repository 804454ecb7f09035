/** Classes with value parameters: reading a parameter, and the arguments that a type gives them. */

import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type * as syntax from "../../syntax/tree.js";
import { zipArguments } from "../errors.js";
import { check } from "../host.js";
import { enclosingClasses, memberType, needsObject, thisValue } from "../java/names.js";
import { asSupertype, classBounds, lineage, sameTypes } from "../java/subtyping.js";
import { lazy } from "../lazy.js";
import { inferring } from "../logic/inference.js";
import { bind, effectless, findVariable, nested, type Scope } from "../scope.js";
import type { ClassSymbol, Variable } from "../symbols.js";
import type { Expr } from "../tree.js";
import type { ClassType } from "../types.js";
import { isRealJava } from "./context.js";
import { namedPredicate } from "./instances.js";
import { checkReassignable } from "./separation.js";
import type { ResourceSymbol, ValueArgument, ValueParameterSymbol } from "./symbols.js";
import { operandsOf } from "./walk.js";

function findParameter(symbol: ClassSymbol, name: string): ValueParameterSymbol | undefined {
  return lineage(symbol)
    .flatMap((owner) => owner.jml?.parameters() ?? [])
    .filter((it) => it.kind === "valueParameter")
    .find((it) => it.name === name);
}

export function valueParameter(span: Span, of: Expr | undefined, name: syntax.Name, scope: Scope): Expr | undefined {
  if (isRealJava(scope)) return undefined;
  const [around] = of ? [] : enclosingClasses(scope);
  const symbol = of ? classBounds(of.type)[0]?.symbol : around?.symbol;
  const parameter = symbol && findParameter(symbol, name.text);
  if (!parameter) return undefined;
  if (!of && !around?.hasThis) throw needsObject(name);
  // The parameters are fixed before any constructor runs.
  const target = of ?? thisValue(span, { ...scope, beforeThis: false });
  const type = memberType(parameter.type(), asSupertype(target.type, parameter.owner));
  return { kind: "jml", form: "valueParameter", span, type, target, parameter };
}

/** What the routine being resolved has used in value arguments, and what it has assigned, is checked at its end. */
interface Uses {
  readonly pending: (() => unknown)[];
  readonly assigned: Set<Variable>;
}

const uses = new WeakMap<object, Uses>();

function usesIn(scope: Scope): Uses {
  const found = uses.get(scope.namespace) ?? { pending: [], assigned: new Set() };
  uses.set(scope.namespace, found);
  return found;
}

export function noteAssignment(variable: Variable, span: Span, scope: Scope): void {
  checkReassignable(variable, span);
  usesIn(scope).assigned.add(variable);
}

/** The checks of all value arguments in a file, to be run once its routines are resolved. */
export function valueArgumentChecks(scope: Scope): readonly (() => unknown)[] {
  return usesIn(scope).pending;
}

/** They are resolved late, since a parameter's type may mention a later parameter. */
export function valueArguments(
  span: Span,
  type: ClassType,
  written: readonly syntax.Expression[],
  around: Scope,
): () => readonly ValueArgument[] {
  const { name, jml } = type.symbol;
  const pairs = zipArguments(span, name, written, jml?.parameters() ?? []);
  const values = lazy(span, () => {
    const scope = withThis({ ...effectless(around), beforeThis: false });
    return inferring(() =>
      pairs.map(([value, parameter]): ValueArgument => {
        if (parameter.kind === "resource") return predicateArgument(value, parameter, scope);
        return { kind: "value", parameter, value: check(value, memberType(parameter.type(), type), scope) };
      }),
    );
  });
  // In a body, later declarations must not capture the names.
  if (around.jml?.old === "entry") values();
  const { pending, assigned } = usesIn(around);
  pending.push(() => {
    for (const it of values()) checkImmutable(it.kind === "value" ? it.value : it.receiver, assigned);
  });
  return values;
}

const selves = new WeakMap<object, Variable>();

/** Lets the types in a class's header and fields mention `this`. */
export function noteSelf(scope: Scope, self: Variable): void {
  selves.set(scope.names, self);
}

function withThis(scope: Scope): Scope {
  const self = findVariable(scope, "this") ? undefined : selves.get(scope.names);
  if (!self) return scope;
  const inner = nested(scope);
  bind(inner, { variable: self, readOnly: true });
  return inner;
}

function predicateArgument(written: syntax.Expression, parameter: ResourceSymbol, scope: Scope): ValueArgument {
  const { span } = written;
  const found =
    written.kind === "identifier" || written.kind === "select"
      ? namedPredicate(written.kind === "select" ? written.target : undefined, written.name, scope)
      : undefined;
  if (!found) throw invalid(span, "type", `expected the name of a predicate, for \`${parameter.name}\``);
  const types = ({ params }: ResourceSymbol) => params().map(({ type }) => type);
  if (!sameTypes(types(found.predicate), types(parameter)))
    throw invalid(span, "type", `\`${found.predicate.name}\` must have the parameter types of \`${parameter.name}\``);
  if (parameter.isGroup() && !found.predicate.isGroup())
    throw invalid(span, "type", `\`${found.predicate.name}\` must be a group, as \`${parameter.name}\` is`);
  return { kind: "predicate", span, parameter, ...found };
}

function checkImmutable(value: Expr | undefined, assigned: ReadonlySet<Variable>): void {
  if (!value) return;
  const isFinal = (value.kind === "field" || value.kind === "staticField") && value.field.isFinal;
  const operands = isFinal ? (value.kind === "field" ? [value.target] : []) : operandsOf(value);
  if (!operands || (value.kind === "variable" && assigned.has(value.variable)))
    throw invalid(value.span, "type", "a type can mention only values that never change");
  for (const operand of operands) checkImmutable(operand, assigned);
}
