/** Object creation. A constructor gets the fields of its own class once the superclass's constructor has returned. */

import { and, assign, assume, eq, NULL, ne, produce } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import { REF } from "../../core/types.js";
import type { ClassSymbol } from "../../resolve/symbols.js";
import { isReference, type Type } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import type { Scope } from "../scope.js";
import { invoke } from "./calls.js";
import { classType, classValue, getClass } from "./classes.js";
import { evaluateAll, lowerConstant, type Of } from "./expressions.js";
import { fieldChunk, instanceFields } from "./fields.js";
import { lowerAction, type StmtOf } from "./statements.js";
import { defaultValue } from "./typing.js";

/** A new object of exactly this class, which no variable refers to yet. */
export function allocate(scope: Scope, name: string, type: Type, span: Span): Expr {
  const { context } = scope;
  const object = scope.havoc(name, REF);
  const others = scope.locals.filter((local) => isReference(local.type)).map((local) => scope.valueOf(local));
  const isNew = [NULL, ...others].map((other) => ne(object, other));
  scope.emit(assume(and(...isNew, eq(getClass(context, object), classValue(context, type))), span));
  return object;
}

export function lowerNew(scope: Scope, { method, args, span }: Of<"new">, name: string): Expr {
  const values = evaluateAll(scope, args);
  const receiver = allocate(scope, name, classType(method.owner), span);
  invoke(scope, { method, binding: "static", receiver }, values, span, name);
  return receiver;
}

export function lowerConstructorCall(
  scope: Scope,
  { of, method, args, span, implicit }: StmtOf<"constructorCall">,
): void {
  const { symbol, owner } = scope.routine;
  const self = symbol?.signature().self;
  if (!symbol || !owner || !self) throw new Error("a constructor call stands outside a constructor");
  const receiver = scope.valueOf(self);
  invoke(
    scope,
    { method, binding: "static", receiver },
    evaluateAll(scope, args),
    implicit ? symbol.span : span,
    "this",
  );
  if (of === "super") initialize(scope, owner, receiver);
}

function initialize(scope: Scope, owner: ClassSymbol, receiver: Expr): void {
  const { context } = scope;
  for (const field of instanceFields(owner)) {
    // The compiler puts a constant's value in place of each read, even one before its initialiser (JLS 13.1).
    const [constant, type] = [field.constant(), field.type()];
    const initial = constant === undefined ? defaultValue(context, type) : lowerConstant(context, constant, type);
    scope.emit(produce(fieldChunk(context, field, receiver, initial)));
  }
  const { self, thread, statements } = owner.instanceInitializer();
  if (statements.length === 0) return;
  if (self) scope.emit(assign(context.variable(self), receiver));
  scope.emit(assign(context.variable(thread), scope.valueOf(scope.routine.thread)));
  for (const statement of statements) lowerAction(scope, statement);
}
