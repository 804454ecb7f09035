/** Java's operators on integers, in terms of mathematical ones. Ghost arithmetic is unbounded and unchecked. */

import { and, checked, eq, int, ite, le, lt, ne, not, op } from "../../core/build.js";
import type { Expr, Operator, Origin } from "../../core/expressions.js";
import { INT } from "../../core/types.js";
import type { ArithmeticOperator } from "../../resolve/tree.js";
import { type IntegralName, type IntegralType, RANGES } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import type { Scope } from "../scope.js";
import { share } from "./terms.js";
import { inRange, withTyping } from "./typing.js";
import { origin, quote } from "./wording.js";

const BITS: Readonly<Record<IntegralName, number>> = { byte: 8, short: 16, char: 16, int: 32, long: 64 };

/** One use of an operator. */
export interface Site {
  readonly span: Span;
  readonly type: IntegralType;
  readonly truncating: boolean;
}

export function wrap(value: Expr, name: IntegralName): Expr {
  return op(name === "char" ? "wrap-unsigned" : "wrap-signed", value, int(BITS[name]));
}

function checksOverflow(scope: Scope): boolean {
  return !scope.ghost && scope.context.semantics.checkOverflow;
}

function overflow({ span, type }: Site): Origin {
  return origin(span, "overflow", `${quote(span)} might overflow \`${type.name}\``);
}

/** A mathematical result as a value of the site's type. */
export function inType(scope: Scope, value: Expr, site: Site): Expr {
  if (site.truncating) return wrap(value, site.type.name);
  if (!checksOverflow(scope)) return value;
  return share(scope.context, value, INT, (result) => checked(inRange(result, site.type.name), overflow(site), result));
}

/** A result that cannot leave its type, though a prover would be slow to see it. */
function bounded(scope: Scope, value: Expr, site: Site): Expr {
  return scope.ghost ? value : withTyping(scope.context, value, site.type);
}

function divide(scope: Scope, operator: "div" | "rem", left: Expr, right: Expr, site: Site): Expr {
  const harmless = right.kind === "int" && right.value !== 0n && right.value !== -1n;
  if (harmless || (scope.ghost && !site.truncating)) return bounded(scope, op(operator, left, right), site);
  const { context } = scope;
  return share(context, left, INT, (dividend) =>
    share(context, right, INT, (divisor) => {
      let result = op(operator, dividend, divisor);
      if (operator === "div" && site.truncating) result = wrap(result, site.type.name);
      result = bounded(scope, result, site);
      if (operator === "div" && !site.truncating && checksOverflow(scope)) {
        const overflows = and(eq(dividend, int(RANGES[site.type.name].min)), eq(divisor, int(-1)));
        result = checked(not(overflows), overflow(site), result);
      }
      const byZero = origin(site.span, "division-by-zero", `${quote(site.span)} might divide by zero`);
      return scope.ghost ? result : checked(ne(divisor, int(0)), byZero, result);
    }),
  );
}

/** Only the low five or six bits of a shift's distance count (JLS 15.19). */
function masked(scope: Scope, distance: Expr, { type }: Site): Expr {
  const width = BigInt(BITS[type.name]);
  if (distance.kind === "int") return int(distance.value & (width - 1n));
  return share(scope.context, distance, INT, (count) =>
    ite(and(le(int(0), count), lt(count, int(width))), count, op("floor-mod", count, int(width))),
  );
}

function shift(scope: Scope, operator: "<<" | ">>" | ">>>", left: Expr, right: Expr, site: Site): Expr {
  const distance = scope.ghost && !site.truncating && operator !== ">>>" ? right : masked(scope, right, site);
  if (operator === "<<") return inType(scope, op("shl", left, distance), site);
  if (operator === ">>") return bounded(scope, op("shr", left, distance), site);
  const shifted = op("shr", op("wrap-unsigned", left, int(BITS[site.type.name])), distance);
  return distance.kind === "int" && distance.value > 0n ? shifted : wrap(shifted, site.type.name);
}

const PLAIN = { "+": "add", "-": "sub", "*": "mul" } as const satisfies Record<string, Operator>;
const BITWISE = { "&": "bit-and", "|": "bit-or", "^": "bit-xor" } as const satisfies Record<string, Operator>;

export function integerOperation(
  scope: Scope,
  operator: ArithmeticOperator,
  left: Expr,
  right: Expr,
  site: Site,
): Expr {
  switch (operator) {
    case "+":
    case "-":
    case "*":
      return inType(scope, op(PLAIN[operator], left, right), site);
    case "/":
      return divide(scope, "div", left, right, site);
    case "%":
      return divide(scope, "rem", left, right, site);
    case "&":
    case "|":
    case "^":
      return bounded(scope, op(BITWISE[operator], left, right), site);
    case "<<":
    case ">>":
    case ">>>":
      return shift(scope, operator, left, right, site);
  }
}
