/**
 * Static fields. Whoever holds a class's `class_init_token` may trade it for the fields as the static initialiser left
 * them. The initialiser ran at some earlier time, so it is verified on an empty heap.
 */

import type { Assertion } from "../../core/assertions.js";
import { assign, chunk, consume, exact, framed, predicateValue, produce } from "../../core/build.js";
import type { Block } from "../../core/statements.js";
import type { ClassSymbol } from "../../resolve/symbols.js";
import type * as tree from "../../resolve/tree.js";
import { unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { builtinName } from "../logic/index.js";
import { realOwner, type Scope } from "../scope.js";
import { classConstant } from "./classes.js";
import { fieldChunk } from "./fields.js";
import { lowerAction, type StmtOf } from "./statements.js";
import { defaultValue } from "./typing.js";
import { origin } from "./wording.js";

export function initToken(context: Context, symbol: ClassSymbol, span: Span): Assertion {
  return chunk(predicateValue(builtinName(context, "class_init_token")), [exact(classConstant(context, symbol))], span);
}

export function lowerInitClass(scope: Scope, { of, span }: StmtOf<"initClass">): void {
  const { context, routine } = scope;
  if (!realOwner(routine)) throw unsupported(span, "`init_class` outside a method or a constructor");
  const blame = origin(span, "permission", `the \`class_init_token\` of \`${of.name}\` is not held here`);
  scope.emit(consume(initToken(context, of, span), blame));
  scope.emit(assign(context.variable(of.staticInitializer().thread), scope.valueOf(routine.thread)));
  scope.emit(framed(staticInitialization(scope.with({ ghost: false, guarded: false }), of)));
}

export function staticInitialization(scope: Scope, symbol: ClassSymbol): Block {
  const { context } = scope;
  const isKnown = symbol.provenance === "source";
  const statements: readonly tree.Stmt[] = isKnown ? symbol.staticInitializer().statements : [];
  return scope.block(() => {
    for (const field of symbol.fields()) {
      if (!field.isStatic || field.constant() !== undefined) continue;
      scope.emit(
        produce(fieldChunk(context, field, undefined, isKnown ? defaultValue(context, field.type()) : undefined)),
      );
    }
    for (const statement of statements) lowerAction(scope, statement);
  });
}
