/** Object creation. A constructor gets the fields of its own class once the superclass's constructor has returned. */

import type { Assertion } from "../../core/assertions.js";
import { assign, produce, star } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../resolve/symbols.js";
import type { Type } from "../../resolve/types.js";
import { asFieldInitializer, isLiteral, superConstructor } from "../java/default-constructors.js";
import { evaluateAll, lowerExpr, type Of } from "../java/expressions.js";
import { instanceFields } from "../java/fields.js";
import { lowerAction, type StmtOf } from "../java/statements.js";
import type { Scope } from "../scope.js";
import { ghostParts, invoke } from "./calls.js";
import { markFinals } from "./finals.js";
import { allocateFresh } from "./freshness.js";
import { fieldPermission } from "./places.js";
import { fixValueArguments } from "./resources/index.js";
import { initialTokens, onConstructed } from "./threads/index.js";
import { initialValue } from "./typing.js";

export function lowerNew(scope: Scope, { method, args, type, span, jml }: Of<"new">, name: string): Expr {
  const invocation = { method, binding: "static", args: evaluateAll(scope, args), ...ghostParts(scope, jml) } as const;
  const receiver = allocateFresh(scope, name, type, span);
  fixValueArguments(scope, receiver, type, span);
  invoke(scope, { ...invocation, receiver }, span, name);
  onConstructed(scope, method.owner, receiver, span);
  return receiver;
}

export function lowerConstructorCall(scope: Scope, statement: StmtOf<"constructorCall">): void {
  const { symbol, owner } = scope.routine;
  const self = symbol?.signature().self;
  if (!symbol || !owner || !self) throw new Error("a constructor call stands outside a constructor");
  const { method, args, jml } = statement;
  const receiver = scope.valueOf(self);
  const invocation = {
    method,
    binding: "static",
    receiver,
    args: evaluateAll(scope, args),
    ...ghostParts(scope, jml),
  } as const;
  if (statement.of === "this") markFinals(scope, true);
  invoke(scope, invocation, statement.implicit ? symbol.span : statement.span, "this");
  if (statement.of === "super") initialize(scope, owner, receiver);
}

/** What the class itself adds to a new object. */
function ownParts(
  scope: Scope,
  owner: ClassSymbol,
  self: Expr,
  valueFor: (field: FieldSymbol) => Expr | undefined,
): Assertion {
  const typeArgs = owner.jml?.typeParameters.map((symbol): Type => ({ kind: "parameter", symbol })) ?? [];
  const fields = instanceFields(owner).filter((field) => !field.isFinal);
  return star(
    ...fields.map((field) => fieldPermission(scope.context, field, self, typeArgs, field.span, valueFor(field))),
    initialTokens(scope, owner, self),
  );
}

function initialize(scope: Scope, owner: ClassSymbol, receiver: Expr): void {
  const { context } = scope;
  scope.emit(produce(ownParts(scope, owner, receiver, (field) => initialValue(context, field.type()))));
  const { self, thread, statements } = owner.instanceInitializer();
  if (statements.length === 0) return;
  if (self) scope.emit(assign(context.variable(self), receiver));
  scope.emit(assign(context.variable(thread), scope.valueOf(scope.routine.thread)));
  for (const statement of statements) lowerAction(scope, statement);
}

/** What a default constructor ensures beyond the first constructor above it that is written out. */
export function constructedByDefault(scope: Scope, implicit: MethodSymbol, receiver?: Expr): Assertion {
  const { owner } = implicit;
  const { self } = implicit.signature();
  if (!self) throw new Error("a constructor has no `this`");
  const object = receiver ?? scope.valueOf(self);
  const initializers = owner.instanceInitializer().statements.map(asFieldInitializer);
  // An initialiser block may assign any field, and the library does not show its initialisers.
  const isKnown = owner.provenance === "source" && !initializers.includes(undefined);
  const valueFor = (field: FieldSymbol): Expr | undefined => {
    if (!isKnown) return undefined;
    const value = initializers.find((initializer) => initializer?.field === field)?.value;
    if (!value) return initialValue(scope.context, field.type());
    return isLiteral(value) ? lowerExpr(scope, value) : undefined;
  };
  const parent = superConstructor(implicit);
  const inherited = parent?.isImplicit ? [constructedByDefault(scope, parent, object)] : [];
  return star(...inherited, ownParts(scope, owner, object, valueFor));
}
