/** The expressions that this dialect adds to Java, or reads differently. */

import { and, call, checked, eq, int, letIn, lt, not, real } from "../../core/build.js";
import { ENTRY, type Expr, type Origin } from "../../core/expressions.js";
import { BOOL, INT, REAL, REF } from "../../core/types.js";
import type { Binder, DataOperation, JmlExpr, Label, Location } from "../../resolve/jml/tree.js";
import type { Variable } from "../../resolve/symbols.js";
import type * as tree from "../../resolve/tree.js";
import { showType, type Type } from "../../resolve/types.js";
import { unsupported } from "../../source/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Context } from "../context.js";
import { lengthOf } from "../java/arrays.js";
import { erasure, isObject } from "../java/classes.js";
import { lowerExpr, lowerPair, type Of } from "../java/expressions.js";
import { lowerStmt } from "../java/statements.js";
import { builtIn, nonNull, share } from "../java/terms.js";
import { excerpt, origin, quote } from "../java/wording.js";
import type { Scope } from "../scope.js";
import { isPositive } from "./amounts.js";
import { lowerArrayLiteral, lowerNewArray } from "./arrays.js";
import { lowerResource } from "./assertions.js";
import { lowerCall } from "./calls.js";
import { dataEquality, lowerData, stringValue } from "./data/index.js";
import { lowerFunctionCall } from "./functions.js";
import { isSubclass } from "./graph.js";
import { memoized } from "./memo.js";
import { exactConstant, isExactFloat, lowerArithmetic, lowerNumericConversion, noteExactFloat } from "./numbers.js";
import { lowerNew } from "./objects.js";
import { placeLocation } from "./places.js";
import { type Range, universally } from "./quantify.js";
import {
  checkValueArguments,
  instanceLocation,
  lowerUnfolding,
  lowerValueParameter,
  valueDemands,
} from "./resources/index.js";
import { lowerCommitted } from "./threads/index.js";
import { boundRange, membership, withMembership } from "./typing.js";
import { ancestorsOf, type TreeNode } from "./walk.js";

type Form<Name extends JmlExpr["form"]> = JmlExpr & { readonly form: Name };

/** Lowers an expression that stands where no statement can run before it. */
export function lowerPure(scope: Scope, expr: tree.Expr): Expr {
  const [effects, value] = scope.capture(() => lowerExpr(scope, expr));
  if (effects.length > 0) throw unsupported(expr.span, "side effects in a specification");
  return value;
}

export function lowerSpec(scope: Scope, expr: tree.Expr): Expr {
  return lowerPure(scope.with({ ghost: true }), expr);
}

export function expression(scope: Scope, expr: tree.Expr, name: string | undefined): Expr | undefined {
  const { context } = scope;
  const { type, span } = expr;
  if (isExactFloat(context, type)) noteExactFloat(context, span);
  switch (expr.kind) {
    case "jml":
      return lowerForm(scope, expr, name);
    case "constant":
      if (typeof expr.value === "string" && type.kind === "data") return stringValue(context, expr.value);
      return typeof expr.value === "number" && (type.kind === "real" || isExactFloat(context, type))
        ? exactConstant(expr.value, type, span)
        : undefined;
    case "binary":
      return lowerDataComparison(scope, expr) ?? lowerArithmetic(scope, expr);
    case "convert":
      return lowerCastWithValues(scope, expr) ?? lowerGhostCast(scope, expr) ?? lowerNumericConversion(scope, expr);
    case "arrayLength":
      return lengthOf(context, nonNull(context, lowerExpr(scope, expr.array), expr.array.span));
    case "call":
      return lowerCall(scope, expr, name ?? excerpt(span));
    case "new":
      return lowerNew(scope, expr, name ?? excerpt(span));
    case "newArray":
      return lowerNewArray(scope, expr, name ?? excerpt(span));
    case "arrayLiteral":
      return lowerArrayLiteral(scope, expr, name ?? excerpt(span));
    default:
      return undefined;
  }
}

function lowerDataComparison(scope: Scope, { operator, left, right, span }: Of<"binary">): Expr | undefined {
  if ((operator !== "==" && operator !== "!=") || left.type.kind !== "data") return undefined;
  const equal = dataEquality(scope.context, left.type, ...lowerPair(scope, left, right), span);
  return operator === "==" ? equal : not(equal);
}

/** Functions and predicates rely on the classes of their arguments, so a specification must prove its casts too. */
function lowerGhostCast(scope: Scope, cast: Of<"convert">): Expr | undefined {
  if (cast.conversion !== "upcast" || !scope.ghost) return undefined;
  const [from, to] = [erasure(scope.context, cast.operand.type), erasure(scope.context, cast.type)];
  const isSafe =
    to.kind !== "class" || from.kind !== "class" || isObject(to.symbol) || isSubclass(from.symbol, to.symbol);
  return isSafe ? undefined : lowerExpr(scope, { ...cast, conversion: "downcast" });
}

function lowerCastWithValues(scope: Scope, cast: Of<"convert">): Expr | undefined {
  const { type, span } = cast;
  if (type.kind !== "class" || !type.values || (cast.conversion !== "downcast" && cast.conversion !== "upcast"))
    return undefined;
  const { values: _, ...plain } = type;
  const value = scope.save(excerpt(span), lowerExpr(scope, { ...cast, type: plain }));
  checkValueArguments(scope, value, type, span);
  return value;
}

function lowerForm(scope: Scope, expr: JmlExpr, name: string | undefined): Expr {
  const { context } = scope;
  const { span } = expr;
  switch (expr.form) {
    case "data":
    case "adtCall":
    case "comprehension":
    case "arrayValues":
      return withMembership(context, lowerData(scope, expr), expr.type);
    case "functionCall":
      return lowerFunctionCall(scope, expr);
    case "quantifier":
      return lowerQuantifier(scope, expr);
    case "let":
      return letIn(context.variable(expr.variable), lowerPure(scope, expr.value), lowerPure(scope, expr.body));
    case "old":
      return { kind: "old", ...heapAt(expr.label, span), value: lowerSpec(scope, expr.operand) };
    case "untouched": {
      const blame = origin(span, "permission", `${quote(expr.resource.span)} might not be held both before and now`);
      return { kind: "untouched", label: ENTRY, assertion: lowerResource(scope, expr.resource), origin: blame };
    }
    case "unfolding":
      return lowerUnfolding(scope, expr);
    case "valueParameter":
      return lowerValueParameter(scope, expr);
    case "committed":
      return lowerCommitted(scope, expr);
    case "perm":
      return amountHeld(scope, expr.location, span);
    case "forperm": {
      const variables = expr.variables.map((bound) => context.variable(bound));
      const ranges = expr.variables.flatMap((bound) => boundRange(context, bound));
      const condition = and(...ranges, lt(real(0), amountHeld(scope, expr.location, span)));
      return universally({ variables, condition }, lowerSpec(scope, expr.body));
    }
    case "read":
      throw unsupported(span, "`read` other than as the amount of a permission");
    case "toFraction":
      return lowerToFraction(scope, expr);
    case "arbitrary":
      return scope.havoc("*", BOOL);
    case "with":
      lowerStmt(scope.with({ ghost: true }), expr.statement);
      return lowerExpr(scope, expr.operand, name);
    case "then": {
      const value = scope.save(name ?? excerpt(span), lowerExpr(scope, expr.operand, name));
      lowerStmt(scope.with({ ghost: true }), expr.statement);
      return value;
    }
  }
}

export function labelName({ name, span }: Label): string {
  return `${name}#${span.start}`;
}

function heapAt(label: Label | undefined, span: Span): { label: string; origin: Origin } {
  const message = `the label \`${label?.name ?? "old"}\` might not have been passed`;
  return { label: label ? labelName(label) : ENTRY, origin: origin(span, "label", message) };
}

/** What a callee holds differs from what its caller does, so the answer cannot be part of a contract or a definition. */
function amountHeld(scope: Scope, location: Location, span: Span): Expr {
  if (!(scope.settings.seesAmounts ?? scope.settings.routine)) {
    throw unsupported(
      span,
      "`perm` and `\\forperm` in a contract, an invariant or a definition, unless under `\\polarity_dependent`",
    );
  }
  const held = location.kind === "predicate" ? instanceLocation(scope, location) : placeLocation(scope, location);
  return { kind: "held", location: held };
}

function lowerToFraction(scope: Scope, { operand, type, span }: Form<"toFraction">): Expr {
  const { context } = scope;
  const value = lowerExpr(scope, operand);
  if (value.kind === "real" && isPositive(value) && value.numerator <= value.denominator) return value;
  const blame = origin(span, "fraction", `${quote(span)} might not be in the range of \`${showType(type)}\``);
  return share(context, value, REAL, (it) => checked(and(...membership(context, it, type)), blame, it));
}

function lowerQuantifier(scope: Scope, expr: Form<"quantifier">): Expr {
  const range = lowerBinder(scope, expr, expr.body);
  const body = lowerSpec(scope, expr.body);
  if (expr.quantifier === "forall") return universally(range, body);
  return { kind: "exists", variables: range.variables, triggers: range.triggers, body: and(range.condition, body) };
}

export function lowerBinder(scope: Scope, binder: Binder, body: TreeNode): Required<Range> {
  const { context } = scope;
  const ranges = binder.variables.flatMap((bound) => [
    ...boundRange(context, bound),
    valueDemands(scope, scope.valueOf(bound), bound.type),
  ]);
  const lowerTrigger = (term: tree.Expr): Expr =>
    lowerSpec(scope, standingAlone(term, ancestorsOf(term, body) ?? ancestorsOf(term, binder.condition) ?? []));
  return {
    variables: binder.variables.map((bound) => context.variable(bound)),
    condition: and(...ranges, lowerSpec(scope, binder.condition)),
    triggers: binder.triggers.map((terms) => terms.map(lowerTrigger)),
  };
}

/** A trigger means what it does where it is written: under the `let`s around it, and in the heap that is read there. */
function standingAlone(term: tree.Expr, ancestors: readonly TreeNode[]): tree.Expr {
  const { type } = term;
  return ancestors.reduce<tree.Expr>((inner, around, index) => {
    const from = (ancestors[index - 1] ?? term).span.start;
    if (around.kind === "let" && from >= around.body.span.start)
      return { ...around, kind: "jml", form: "let", type, body: inner };
    if (around.kind !== "jml") return inner;
    if (around.form === "old") return { ...around, type, operand: inner };
    const encloses = (around.form === "let" || around.form === "unfolding") && from >= around.body.span.start;
    return encloses ? { ...around, type, body: inner } : inner;
  }, term);
}

/** An operation of the data types on values that are already lowered. Its type arguments are those of the first. */
export function dataOperation(
  scope: Scope,
  operation: DataOperation,
  operands: readonly { readonly value: Expr; readonly type: Type }[],
  type: Type,
  span: Span,
): Expr {
  const substitution = new Map<Variable, Expr>();
  const args = operands.map((operand): tree.Expr => {
    const standIn: Variable = { name: "value", span, type: operand.type, ghost: true, role: "temporary" };
    substitution.set(standIn, operand.value);
    return { kind: "variable", variable: standIn, type: operand.type, span };
  });
  const first = operands[0]?.type;
  const typeArgs = first?.kind === "data" ? first.args : [];
  return lowerSpec(scope.with({ substitution }), { kind: "jml", form: "data", operation, typeArgs, args, type, span });
}

const textNumbers = memoized((_: Context) => new Map<string, number>());

/** Nothing is known of a Java string's characters, only of which texts are the same. */
export function hasText(context: Context, string: Expr, text: string): Expr {
  const numbers = textNumbers(context);
  const number = numbers.get(text) ?? numbers.size;
  numbers.set(text, number);
  return eq(call(builtIn(context, "text", { params: [REF], result: INT }), [string]), int(number));
}
