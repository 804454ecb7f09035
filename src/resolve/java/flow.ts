/** What follows from the shape of typed code: the scope of pattern variables (JLS 6.3.1), and normal completion (14.22). */

import { declare, nested, type Scope } from "../scope.js";
import type { Variable } from "../symbols.js";
import type { Expr, JumpTarget, Stmt } from "../tree.js";

/** The pattern variables that have been assigned when the condition has the given outcome. */
export function patternVariables(condition: Expr, outcome: boolean): Variable[] {
  const found: Variable[] = [];
  let rest = condition;
  for (; rest.kind === "binary" && rest.operator === (outcome ? "&&" : "||"); rest = rest.left) {
    found.push(...patternVariables(rest.right, outcome));
  }
  if (rest.kind === "unary" && rest.operator === "!") found.push(...patternVariables(rest.operand, !outcome));
  if (rest.kind === "instanceOf" && rest.binding && outcome) found.push(rest.binding);
  return found;
}

export function introduce(condition: Expr, outcome: boolean, scope: Scope): void {
  for (const variable of patternVariables(condition, outcome)) declare(scope, { variable });
}

/** The scope of code that runs only when the condition has the given outcome. */
export function assuming(condition: Expr, outcome: boolean, scope: Scope): Scope {
  const inner = nested(scope);
  introduce(condition, outcome, inner);
  return inner;
}

const broken = new WeakSet<JumpTarget>();

export function noteBreak(target: JumpTarget): void {
  broken.add(target);
}

export function hasBreak(target: JumpTarget): boolean {
  return broken.has(target);
}

export function allComplete(statements: readonly Stmt[]): boolean {
  return statements.every(completesNormally);
}

export function completesNormally(statement: Stmt): boolean {
  switch (statement.kind) {
    case "return":
    case "throw":
    case "break":
    case "continue":
    case "yield":
      return false;
    case "block":
      return allComplete(statement.statements);
    case "if":
      return !statement.whenFalse || completesNormally(statement.whenTrue) || completesNormally(statement.whenFalse);
    case "labeled":
      return hasBreak(statement.target) || completesNormally(statement.body);
    case "loop":
      return (
        hasBreak(statement.target) || !(statement.condition.kind === "constant" && statement.condition.value === true)
      );
    case "switch": {
      const { target, cases } = statement;
      return hasBreak(target) || !cases.some((it) => it.isDefault) || allComplete(cases.at(-1)?.statements ?? []);
    }
    case "synchronized":
      return completesNormally(statement.body);
    case "try": {
      const { body, catches, finalizer } = statement;
      return (
        [body, ...catches.map((it) => it.body)].some(completesNormally) && (!finalizer || completesNormally(finalizer))
      );
    }
    default:
      return true;
  }
}
