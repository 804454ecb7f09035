/** Strings are immutable, so the library's `charsOfString` gives their contents without any permission. */

import { and, assign, assume, branch, call, choose, eq, implies, int, NULL, ne, variable } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import { INT, REF } from "../../core/types.js";
import type { ClassSymbol, MethodSymbol } from "../../resolve/symbols.js";
import type * as tree from "../../resolve/tree.js";
import { unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { builtinName } from "../logic/index.js";
import type { Scope } from "../scope.js";
import { invoke } from "./calls.js";
import { classConstant, erasure, getClass, libraryClass, superclasses } from "./classes.js";
import { mayFail } from "./exceptions.js";
import { evaluateAll, type Of } from "./expressions.js";
import { listCall, listOf } from "./lists.js";
import { builtIn } from "./terms.js";
import { excerpt } from "./wording.js";

function charsOf(context: Context, string: Expr): Expr {
  return call(builtinName(context, "charsOfString"), [string]);
}

export function hasText(context: Context, string: Expr, text: string): Expr {
  if (context.dialect) return context.dialect.hasText(context, string, text);
  const units = text.split("").map((unit) => int(unit.charCodeAt(0)));
  return eq(charsOf(context, string), listOf(context, INT, units));
}

function isString(context: Context, value: Expr): Expr {
  return and(ne(value, NULL), eq(getClass(context, value), classConstant(context, libraryClass(context, "String"))));
}

/** Literals are interned: there is one object for each text (JLS 3.10.5). */
export function stringLiteral(context: Context, text: string): Expr {
  const axioms = (name: string): Expr[] => [isString(context, call(name)), hasText(context, call(name), text)];
  return call(builtIn(context, JSON.stringify(text), { result: REF, role: "unique", axioms }));
}

function someString(scope: Scope, name: string, span: Span): Expr {
  if (scope.ghost) throw unsupported(span, "string concatenation in ghost code");
  const string = scope.havoc(name, REF);
  scope.emit(assume(isString(scope.context, string), span));
  return string;
}

export function lowerConcat(scope: Scope, expr: Of<"concat">, name: string): Expr {
  const { context } = scope;
  const { left, right, span } = expr;
  const eagerly = (): Expr => join(scope, evaluateAll(scope, [left, right]), name, span);
  const parts = partsOf(expr);
  if (!orderMatters(context, parts)) return eagerly();
  // From version 9 to 18, the compiler evaluates all the operands before it converts any.
  const lazily = (): Expr => {
    const values = evaluateAll(scope, parts.map(unconverted));
    const texts = parts.map((part, index) => {
      const value = values[index] ?? NULL;
      return part === unconverted(part) ? value : stringConversion(scope, value, unconverted(part));
    });
    return texts.reduce((first, second) => join(scope, [first, second], name, span));
  };
  const result = context.freshName(name);
  scope.emit(choose(...[eagerly, lazily].map((lower) => scope.block(() => scope.emit(assign(result, lower()))))));
  return variable(result);
}

function partsOf(expr: tree.Expr): tree.Expr[] {
  return expr.kind === "concat" ? [...partsOf(expr.left), ...partsOf(expr.right)] : [expr];
}

function unconverted(part: tree.Expr): tree.Expr {
  return part.kind === "convert" && part.conversion === "toString" ? part.operand : part;
}

/** Whether an operand is converted by the program's own method, and a later one takes some evaluating. */
function orderMatters(context: Context, parts: readonly tree.Expr[]): boolean {
  const isPlain = ({ kind }: tree.Expr): boolean => kind === "constant" || kind === "variable";
  const operands = parts.map(unconverted);
  const runsOwnCode = ({ type, span }: tree.Expr): boolean =>
    (toStringOf(context, type, span)?.provenance ?? "library") !== "library";
  const first = operands.findIndex(runsOwnCode);
  return first >= 0 && !operands.slice(first + 1).every(isPlain);
}

function join(scope: Scope, operands: readonly Expr[], name: string, span: Span): Expr {
  const { context } = scope;
  mayFail(scope, span);
  const result = someString(scope, name, span);
  if (context.dialect) return result;
  const joined = listCall(context, "append", INT, ...operands.map((operand) => charsOf(context, operand)));
  const present = and(...operands.map((operand) => ne(operand, NULL)));
  scope.emit(assume(implies(present, eq(charsOf(context, result), joined)), span));
  return result;
}

/** JLS 5.1.11. The text is known only for a `char`. An object's own `toString` runs, so its contract applies. */
export function stringConversion(scope: Scope, value: Expr, { type, span }: tree.Expr): Expr {
  const { context } = scope;
  const operand = scope.save(excerpt(span), value);
  const method = toStringOf(context, type, span);
  if (method) {
    const target = { method, binding: "dynamic", receiver: operand } as const;
    const convert = scope.block(() => invoke(scope, target, [], span, excerpt(span)));
    scope.emit(branch(ne(operand, NULL), convert));
  }
  const result = someString(scope, excerpt(span), span);
  if (type.kind === "integral" && type.name === "char" && !context.dialect) {
    scope.emit(assume(eq(charsOf(context, result), listOf(context, INT, [operand])), span));
  }
  return result;
}

function hasName(method: MethodSymbol, name: string): boolean {
  return method.name === name && !method.isStatic && method.signature().params.length === 0;
}

/**
 * The method whose contract covers the conversion: `toString`, or else the `hashCode` that the `toString` of `Object`
 * calls. Nothing, if only the library's code can run.
 */
function toStringOf(context: Context, type: tree.Expr["type"], span: Span): MethodSymbol | undefined {
  const erased = erasure(context, type);
  if (erased.kind !== "class") return undefined;
  const { symbol } = erased;
  const owners = superclasses(symbol);
  const find = (classes: readonly ClassSymbol[], name: string): MethodSymbol | undefined =>
    classes.flatMap((owner) => owner.methods()).find((method) => hasName(method, name));
  const own = find(owners, "toString");
  if (own) return own;
  // Any object may be behind an interface, or inside one of the library's collections.
  const mayRun = context.resolved.classes.filter(
    (other) => symbol.form === "interface" || symbol.provenance === "library" || superclasses(other).includes(symbol),
  );
  const inherited = find(owners, "hashCode");
  if (!find(mayRun, "toString") && (inherited || !find(mayRun, "hashCode"))) return inherited;
  throw unsupported(span, "converting an object to a string when its type has no contract for `toString`");
}
