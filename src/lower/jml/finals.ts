/**
 * Final fields need no permission: each is a function of its object, and the assignment says what its value is. That is
 * sound only if it is assigned once and nothing reads it earlier, so the code that initialises it keeps a flag.
 */

import {
  and,
  assign,
  assume,
  call,
  check,
  checked,
  eq,
  FALSE,
  forall,
  ne,
  not,
  or,
  TRUE,
  variable,
} from "../../core/build.js";
import type { FunctionDeclaration } from "../../core/declarations.js";
import type { Expr } from "../../core/expressions.js";
import { REF } from "../../core/types.js";
import type { HeapPlace } from "../../resolve/jml/tree.js";
import type { FieldSymbol, MethodSymbol } from "../../resolve/symbols.js";
import type * as tree from "../../resolve/tree.js";
import { invalid } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { lowerExpr } from "../java/expressions.js";
import { nonNull, share } from "../java/terms.js";
import { typingOf } from "../java/typing.js";
import { describe, origin } from "../java/wording.js";
import type { Scope } from "../scope.js";
import { lowerType, lowerTypes } from "../types.js";
import { codeOf, finalsReadBy, routinesRunBy } from "./graph.js";
import { memoized } from "./memo.js";
import { typeArgsAt } from "./places.js";
import { enclosing } from "./threads/nesting.js";
import { nodesIn, type TreeNode } from "./walk.js";

type FieldPlace = Exclude<HeapPlace, { kind: "element" }>;

export function isFinal(place: HeapPlace): place is FieldPlace & { readonly field: { readonly isFinal: true } } {
  return place.kind !== "element" && place.field.isFinal;
}

function declareFinal(context: Context, field: FieldSymbol, name: string): FunctionDeclaration {
  const typeParams = field.isStatic ? [] : (field.owner.jml?.typeParameters.map((param) => param.name) ?? []);
  const params = field.isStatic ? [] : [context.fresh("object", REF)];
  const typeArgs = typeParams.map((param) => ({ kind: "param", name: param }) as const);
  const value = call(name, params.map(variable), typeArgs);
  const facts = field.ghost ? [] : typingOf(context, value, field.type());
  return {
    name,
    display: field.name,
    span: field.span,
    typeParams,
    params,
    result: lowerType(context, field.type()),
    role: "plain",
    axioms: facts.map((fact) => forall(params, fact, [[value]])),
    ...(!field.isStatic && { notation: "field" }),
  };
}

function valueAt({ context }: Scope, place: FieldPlace, inputs: readonly Expr[]): Expr {
  const { field } = place;
  const name = context.functions.declare(field, field.qualifiedName, (name) => declareFinal(context, field, name));
  return call(name, inputs, lowerTypes(context, typeArgsAt(place)));
}

/** Whether the node gives the same value whenever it is evaluated. */
function isTimeless(context: Context, node: TreeNode): boolean {
  if (node.kind === "variable") return node.variable.role === "this";
  if (node.kind === "convert") return node.conversion !== "toString";
  if (node.kind !== "jml")
    return ["constant", "null", "enumConstant", "unary", "binary", "conditional"].includes(node.kind);
  if (node.form !== "functionCall") return node.form === "data" && node.operation !== "setChooseFresh";
  const contract = node.method.jml?.contract();
  return (
    contract?.decreases !== undefined && contract.requires.length === 0 && finalsReadBy(context, node.method).size === 0
  );
}

/** The initialiser, if it can stand for the field. */
function definitionOf(context: Context, field: FieldSymbol): tree.Expr | undefined {
  if (!field.hasInitializer || field.owner.jml?.typeParameters.length) return undefined;
  const { statements } = field.isStatic ? field.owner.staticInitializer() : field.owner.instanceInitializer();
  const [written] = nodesIn(statements).flatMap((node) =>
    node.kind === "assign" && "field" in node.target && node.target.field === field ? [node.value] : [],
  );
  return nodesIn(written).every((node) => isTimeless(context, node)) ? written : undefined;
}

/** The final fields that the present routine has to assign. */
function ownFinals({ settings: { routine } }: Scope): FieldSymbol[] {
  if (
    !routine?.owner ||
    (routine.symbol && (routine.symbol.kind !== "method" || routine.symbol.form !== "constructor"))
  )
    return [];
  const isStatic = routine.symbol === undefined;
  return routine.owner.fields().filter((it) => it.isFinal && it.isStatic === isStatic && it.constant() === undefined);
}

function flagOf(field: FieldSymbol): string {
  return `${field.name} is assigned#${field.order}`;
}

export function markFinals(scope: Scope, assigned: boolean): void {
  scope.emit(...ownFinals(scope).map((field) => assign(flagOf(field), assigned ? TRUE : FALSE)));
}

function selfOf(scope: Scope): Expr | undefined {
  const self = scope.routine.symbol?.signature().self;
  return self && scope.valueOf(self);
}

export function readFinal(scope: Scope, place: FieldPlace, [target]: readonly Expr[]): Expr {
  const { context } = scope;
  const { field, span } = place;
  const from = (object: Expr | undefined): Expr => {
    const value = contentOf(scope, place, object);
    if (!ownFinals(scope).includes(field)) return value;
    const self = selfOf(scope);
    const isReady = or(variable(flagOf(field)), object && self ? ne(object, self) : FALSE);
    return checked(
      isReady,
      origin(span, "final", `the final field \`${field.name}\` might not be assigned yet`),
      value,
    );
  };
  return target && place.kind === "field"
    ? share(context, nonNull(context, target, place.target.span), REF, from)
    : from(undefined);
}

function contentOf(scope: Scope, place: FieldPlace, object: Expr | undefined): Expr {
  const { context } = scope;
  const { field } = place;
  const constant = field.constant();
  if (constant !== undefined)
    return lowerExpr(scope, { kind: "constant", value: constant, type: place.type, span: place.span });
  const definition = definitionOf(context, field);
  if (!definition) return valueAt(scope, place, object ? [object] : []);
  const self = object && field.owner.instanceInitializer().self;
  return lowerExpr(
    scope.with({ ghost: true, substitution: new Map(self && object ? [[self, object]] : []) }),
    definition,
  );
}

export function assignFinal(scope: Scope, place: FieldPlace, inputs: readonly Expr[], value: Expr): void {
  const { field, span } = place;
  if (field.constant() !== undefined && scope.routine.owner === field.owner) return;
  if (!ownFinals(scope).includes(field)) {
    throw invalid(
      span,
      "final",
      `the final field \`${field.name}\` can be assigned only while it is being initialised`,
    );
  }
  if (enclosing(scope).some(({ kind }) => kind === "par" || kind === "iterations")) {
    throw invalid(
      span,
      "final",
      `the final field \`${field.name}\` cannot be assigned by several threads or iterations`,
    );
  }
  const [[target], self] = [inputs, selfOf(scope)];
  const isFirst = and(not(variable(flagOf(field))), target && self ? eq(target, self) : TRUE);
  scope.emit(
    check(isFirst, origin(span, "final", `the final field \`${field.name}\` might already be assigned`)),
    assume(eq(valueAt(scope, place, inputs), value), span),
    assign(flagOf(field), TRUE),
  );
}

/** Whether anything but the constructor's own field accesses can get at the new object before it returns. */
const exposesThis: (method: MethodSymbol) => boolean = memoized((method) => {
  const nodes = nodesIn(codeOf(method));
  const targets = new Set<TreeNode>(nodes.flatMap((node) => (node.kind === "field" ? [node.target] : [])));
  return nodes.some((node) =>
    node.kind === "constructorCall"
      ? node.method !== method && exposesThis(node.method)
      : node.kind === "variable" && node.variable.role === "this" && !targets.has(node),
  );
});

/** Guards a value with the demand that each final field which the callee may read has been assigned. */
export function afterFinalsOf(scope: Scope, callee: MethodSymbol, span: Span, value: Expr): Expr {
  const pending = ownFinals(scope);
  if (pending.length === 0) return value;
  const { symbol } = scope.routine;
  if (symbol?.kind === "method" && !exposesThis(symbol)) return value;
  const read = finalsReadBy(scope.context, callee);
  const publishes = [...routinesRunBy(scope.context, codeOf(callee)), callee].some(releasesLock);
  return pending
    .filter((field) => read.has(field) || (publishes && !field.isStatic))
    .reduce((guarded, field) => {
      const message = `${describe(callee)} might read the final field \`${field.name}\` before it is assigned`;
      return checked(variable(flagOf(field)), origin(span, "final", message), guarded);
    }, value);
}

function releasesLock(method: MethodSymbol): boolean {
  const releases = (node: TreeNode): boolean =>
    node.kind === "synchronized" || (node.kind === "jml" && (node.form === "unlock" || node.form === "wait"));
  return method.isSynchronized || nodesIn(codeOf(method)).some(releases);
}

/** Through a lock that is released, other threads may get at the new object. */
export function checkFinalsPublished(scope: Scope, span: Span): void {
  const { symbol } = scope.routine;
  if (symbol?.kind !== "method") return;
  for (const field of ownFinals(scope).filter(() => exposesThis(symbol))) {
    const message = `another thread might read the final field \`${field.name}\` before it is assigned`;
    scope.emit(check(variable(flagOf(field)), origin(span, "final", message)));
  }
}
