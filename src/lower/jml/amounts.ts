/** Amounts of permission. Those in the heap are positive, so one that may be zero makes its assertion conditional. */

import { type Amount, type Assertion, type ChunkAssertion, EMPTY } from "../../core/assertions.js";
import { checked, DUMMY, exact, le, lt, op, real } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import { REAL } from "../../core/types.js";
import { mapArms } from "../../core/walk.js";
import type * as tree from "../../resolve/tree.js";
import { share } from "../java/terms.js";
import { origin, quote } from "../java/wording.js";
import type { Scope } from "../scope.js";
import { lowerSpec } from "./expressions.js";
import { nodesIn, type TreeNode } from "./walk.js";

export function isPositive(amount: Expr): boolean {
  return amount.kind === "real" && amount.numerator * amount.denominator > 0n;
}

function isWhole(amount: Expr): boolean {
  return amount.kind === "real" && amount.numerator === amount.denominator;
}

export function isRead(node: TreeNode): boolean {
  if (node.kind !== "jml") return false;
  return node.form === "read" || (node.form === "toFraction" && isRead(node.operand));
}

function isPlainlyPositive(written: tree.Expr, value: Expr): boolean {
  return isPositive(value) || (written.type.kind === "real" && written.type.name === "frac");
}

export function lowerAmount(scope: Scope, amount: tree.Expr): Amount {
  if (isRead(amount)) return DUMMY;
  const value = lowerSpec(scope, amount);
  if (isPlainlyPositive(amount, value)) return exact(value);
  const blame = origin(amount.span, "negative-amount", `the amount ${quote(amount.span)} might be negative`);
  return exact(share(scope.context, value, REAL, (it) => checked(le(real(0), it), blame, it)));
}

/** The assertion at an amount that the user wrote. */
export function scaleBy(scope: Scope, assertion: Assertion, amount: tree.Expr): Assertion {
  const { span } = amount;
  if (isRead(amount)) return scale(assertion, "dummy");
  if (amount.kind === "conditional" && nodesIn(amount).some(isRead)) {
    const whenTrue = scaleBy(scope, assertion, amount.whenTrue);
    const whenFalse = scaleBy(scope, assertion, amount.whenFalse);
    return { kind: "conditional", condition: lowerSpec(scope, amount.condition), whenTrue, whenFalse, span };
  }
  const value = lowerSpec(scope, amount);
  const whenTrue = scale(assertion, value);
  const proved = lowerAmount(scope, amount);
  if (isPlainlyPositive(amount, value) || proved.kind !== "exact") return whenTrue;
  return { kind: "conditional", condition: lt(real(0), proved.value), whenTrue, whenFalse: EMPTY, span };
}

function scaleChunk(chunk: ChunkAssertion, factor: Expr | "dummy"): ChunkAssertion {
  const { amount } = chunk;
  if (factor === "dummy") return { ...chunk, amount: DUMMY };
  if (!amount) return { ...chunk, amount: exact(factor) };
  return amount.kind === "exact" ? { ...chunk, amount: exact(op("mul", factor, amount.value)) } : chunk;
}

/** Multiplies the amount of each chunk by a factor that is known to be positive. */
export function scale(assertion: Assertion, factor: Expr | "dummy"): Assertion {
  if (factor !== "dummy" && isWhole(factor)) return assertion;
  const go = (part: Assertion): Assertion => scale(part, factor);
  switch (assertion.kind) {
    case "pure":
    case "matches":
      return assertion;
    case "chunk":
      return scaleChunk(assertion, factor);
    case "each":
      return { ...assertion, chunk: scaleChunk(assertion.chunk, factor) };
    case "star":
      return { ...assertion, parts: assertion.parts.map(go) };
    case "conditional":
      return { ...assertion, whenTrue: go(assertion.whenTrue), whenFalse: go(assertion.whenFalse) };
    case "polar":
      return { ...assertion, whenProduced: go(assertion.whenProduced), whenConsumed: go(assertion.whenConsumed) };
    case "scaled":
      return { ...assertion, body: go(assertion.body) };
    case "match":
      return mapArms(assertion, go);
  }
}
