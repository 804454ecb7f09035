/** Loops with invariants. The invariant holds before each test, or before the body of a `do`. */

import { and, block, branch, exit, int, le } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import type { Block, Loop } from "../../core/statements.js";
import { assignedVariables } from "../../core/walk.js";
import type { Variable } from "../../resolve/symbols.js";
import type * as tree from "../../resolve/tree.js";
import { invalid } from "../../source/diagnostic.js";
import { lowerAssertion, lowerContractLoop } from "../logic/index.js";
import type { Scope } from "../scope.js";
import { lengthOf } from "./arrays.js";
import { lowerExpr } from "./expressions.js";
import { lowerAction, lowerStmt } from "./statements.js";
import { payForRepeat } from "./termination.js";
import { typingOf } from "./typing.js";
import { origin, quote } from "./wording.js";

export function lowerLoop(scope: Scope, loop: tree.Loop): void {
  const { spec, span } = loop;
  if (!spec)
    throw invalid(span, "missing-invariant", "this loop needs an `invariant`, or a `requires` and an `ensures`");
  if (spec.kind === "contract") {
    lowerContractLoop(scope, loop, spec);
    return;
  }
  if (scope.ghost && !spec.decreases)
    throw invalid(span, "termination", "a loop in ghost code needs a `decreases` clause");
  const ghost = scope.with({ ghost: true });
  const label = scope.breakLabel(loop.target);
  const body = scope.block(() => {
    lowerIteration(scope, loop, () => scope.emit(exit(label)));
    if (!spec.decreases && !loop.traversal) payForRepeat(scope, span);
  });
  const at = spec.invariant.span;
  const lowered: Loop = {
    kind: "loop",
    invariant: lowerAssertion(ghost, spec.invariant),
    onEntry: origin(at, "invariant", "the loop invariant might not hold on entry"),
    onRepeat: origin(at, "invariant", "the loop body might not preserve the invariant"),
    typing: loopTyping(scope, loop, body),
    ...(spec.decreases && { measure: lowerMeasure(ghost, spec.decreases) }),
    body,
  };
  scope.emit(block(label, [lowered]));
}

function lowerMeasure(scope: Scope, measure: tree.Expr): NonNullable<Loop["measure"]> {
  const message = `the measure ${quote(measure.span)} might not decrease, or might be negative`;
  return { value: lowerExpr(scope, measure), origin: origin(measure.span, "termination", message) };
}

/** One test, body and update. `onExit` emits what happens when the test fails. */
export function lowerIteration(scope: Scope, loop: tree.Loop, onExit: () => void): void {
  const test = (): void => {
    const condition = lowerExpr(scope, loop.condition);
    scope.emit(branch(condition, [], scope.block(onExit), loop.condition.span));
  };
  if (loop.testFirst) test();
  const body = scope.block(() => scope.nested(() => lowerStmt(scope, loop.body)));
  scope.emit(block(scope.continueLabel(loop.target), body));
  for (const update of loop.update) lowerAction(scope, update);
  if (!loop.testFirst) test();
}

/** What is still known of the variables that the body assigns. */
export function loopTyping(
  scope: Scope,
  { traversal }: tree.Loop,
  body: Block,
  typing = (local: Variable): Expr[] => typingOf(scope.context, scope.valueOf(local), local.type),
): Expr[] {
  const { context } = scope;
  const assigned = assignedVariables(body);
  const facts = scope.locals.filter((local) => assigned.has(context.variable(local).name)).flatMap(typing);
  if (!traversal) return facts;
  const [array, index] = [scope.valueOf(traversal.array), scope.valueOf(traversal.index)];
  return [...facts, and(le(int(0), index), le(index, lengthOf(context, array)))];
}
