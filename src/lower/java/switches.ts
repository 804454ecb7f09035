/** `switch`, as nested blocks: leaving the block before a case starts that case, and the cases fall through. */

import { block, branch, check, eq, exit, havoc, NULL, ne, or, STOP, variable } from "../../core/build.js";
import type { Expr } from "../../core/expressions.js";
import type { Block, Statement } from "../../core/statements.js";
import type * as tree from "../../resolve/tree.js";
import { isReference } from "../../resolve/types.js";
import type { Scope } from "../scope.js";
import { lowerExpr, type Of } from "./expressions.js";
import { lowerStmts } from "./statements.js";
import { hasText } from "./strings.js";
import { nullOrigin } from "./terms.js";
import { excerpt } from "./wording.js";

/** Where a `yield` that leaves this block puts its value. */
export function yieldVariable(label: string): string {
  return `switch#${label}`;
}

export function lowerSwitch(scope: Scope, statement: tree.Switch): void {
  emitSwitch(scope, statement, exit(scope.breakLabel(statement.target)));
}

export function lowerSwitchExpression(scope: Scope, expr: Of<"switchExpression">): Expr {
  // Without a default, the cases name every constant of an enum.
  emitSwitch(scope, expr, STOP);
  return variable(yieldVariable(scope.breakLabel(expr.target)));
}

function matches(scope: Scope, selector: Expr, label: tree.Expr): Expr {
  if (label.kind === "constant" && typeof label.value === "string")
    return hasText(scope.context, selector, label.value);
  return eq(selector, lowerExpr(scope, label));
}

function emitSwitch(scope: Scope, { target, selector, cases }: tree.Switch, unmatched: Statement): void {
  const { context } = scope;
  const value = scope.save(excerpt(selector.span), lowerExpr(scope, selector));
  if (isReference(selector.type) && !scope.ghost) scope.emit(check(ne(value, NULL), nullOrigin(selector.span)));
  const arms = cases.map((arm) => ({ ...arm, start: context.freshName("case") }));
  const fallback = arms.find((arm) => arm.isDefault);
  const tests = arms
    .filter((arm) => arm.labels.length > 0)
    .map(({ labels, start, span }) =>
      branch(or(...labels.map((label) => matches(scope, value, label))), [exit(start)], [], labels[0]?.span ?? span),
    );
  // A jump to a later case passes over declarations that are in scope there.
  const declared = cases.flatMap((arm) => arm.statements).flatMap((statement) => declarationIn(scope, statement));
  let body: Block = [...declared, ...tests, fallback ? exit(fallback.start) : unmatched];
  scope.nested(() => {
    for (const arm of arms) body = [block(arm.start, body), ...scope.block(() => lowerStmts(scope, arm.statements))];
  });
  scope.emit(block(scope.breakLabel(target), body));
}

function declarationIn(scope: Scope, statement: tree.Stmt): Statement[] {
  if (statement.kind === "ghost") return declarationIn(scope, statement.statement);
  return statement.kind === "declare" ? [havoc(scope.context.variable(statement.variable))] : [];
}
