/** Small pieces that the lowering of every feature builds its expressions from. */

import { checked, letIn, NULL, ne, variable } from "../../core/build.js";
import type { FunctionDeclaration } from "../../core/declarations.js";
import type { Expr, Origin } from "../../core/expressions.js";
import type { Type } from "../../core/types.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import type { Key } from "../registry.js";
import { origin, quote } from "./wording.js";

/** Lets `use` mention the value many times, while its reads and checks happen once. */
export function share(context: Context, value: Expr, type: Type, use: (value: Expr) => Expr): Expr {
  if (value.kind === "variable" || value.kind === "int" || value.kind === "null") return use(value);
  const bound = context.fresh("value", type);
  return letIn(bound, value, use(variable(bound)));
}

export function nullOrigin(span: Span): Origin {
  return origin(span, "null", `${quote(span)} might be null here`);
}

/** `span` is that of the expression that gave the value. */
export function nonNull(context: Context, value: Expr, span: Span): Expr {
  return share(context, value, { kind: "ref" }, (shared) => checked(ne(shared, NULL), nullOrigin(span), shared));
}

export interface BuiltIn extends Partial<Pick<FunctionDeclaration, "role" | "notation" | "display" | "rare">> {
  /** What tells it from others of the same name. */
  readonly key?: Key;
  readonly params?: readonly Type[];
  readonly result: Type;
  /** Given the function's own name. */
  readonly axioms?: (name: string) => readonly Expr[];
}

/** Declares an uninterpreted function that stands for something in Java itself, and gives its name. */
export function builtIn(context: Context, preferred: string, shape: BuiltIn): string {
  const { key = "java", params = [], axioms, ...rest } = shape;
  return context.functions.declare(key, preferred, (name) => ({
    name,
    display: preferred,
    typeParams: [],
    params: params.map((type) => context.fresh("x", type)),
    role: "plain",
    axioms: axioms?.(name) ?? [],
    ...rest,
  }));
}
