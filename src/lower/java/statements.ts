/** Statements, real and ghost. */

import { and, assign, assume, block, branch, call, check, exit, havoc } from "../../core/build.js";
import { BOOL } from "../../core/types.js";
import type * as tree from "../../resolve/tree.js";
import { unsupported } from "../../source/diagnostic.js";
import { type Span, textOf } from "../../source/span.js";
import { lowerGhostStmt } from "../logic/index.js";
import { RETURN, type Scope } from "../scope.js";
import { lowerConstructorCall } from "./constructors.js";
import { lowerThrow, lowerTry } from "./exceptions.js";
import { lowerEffect, lowerExpr } from "./expressions.js";
import { lowerLoop } from "./loops.js";
import { lowerInitClass } from "./statics.js";
import { lowerSwitch, yieldVariable } from "./switches.js";
import { produceCallBelowPermission } from "./termination.js";
import { builtIn, nonNull } from "./terms.js";
import { fullTypingOf } from "./typing.js";
import { excerpt, origin, quote } from "./wording.js";

export type StmtOf<Kind extends tree.Stmt["kind"]> = Extract<tree.Stmt, { kind: Kind }>;

export function lowerStmts(scope: Scope, statements: readonly tree.Stmt[]): void {
  for (const statement of statements) lowerStmt(scope, statement);
}

export function lowerStmt(scope: Scope, statement: tree.Stmt): void {
  if (!isTransparent(statement)) scope.emit({ kind: "step", span: statement.span, ghost: scope.ghost });
  lowerAction(scope, statement);
}

export function isFalse(expr: tree.Expr): boolean {
  return expr.kind === "constant" && expr.value === false;
}

/** It is no dead code when nothing reaches it: it only groups others, says so itself, or is not in the user's text. */
function isTransparent(statement: tree.Stmt): boolean {
  switch (statement.kind) {
    case "block":
    case "labeled":
    case "ghost":
    case "localDeclarations":
      return true;
    case "javaAssert":
      return isFalse(statement.condition);
    case "assert":
      return statement.assertion.kind === "pure" && isFalse(statement.assertion.condition);
    case "jml":
      return statement.form === "assert" && statement.resource.kind === "pure" && isFalse(statement.resource.condition);
    case "constructorCall":
      return statement.implicit;
    case "break":
      return !textOf(statement.span).startsWith("break");
    default:
      return false;
  }
}

/** Lowers the statement without counting it as one. */
export function lowerAction(scope: Scope, statement: tree.Stmt): void {
  const { context } = scope;
  if (context.dialect?.statement(scope, statement)) return;
  switch (statement.kind) {
    case "block":
      scope.nested(() => lowerStmts(scope, statement.statements));
      break;
    case "declare":
      lowerDeclaration(scope, statement);
      break;
    case "expression":
      lowerEffect(scope, statement.expression);
      break;
    case "if":
      lowerIf(scope, statement);
      break;
    case "loop":
      lowerLoop(scope, statement);
      break;
    case "switch":
      lowerSwitch(scope, statement);
      break;
    case "labeled": {
      const body = scope.block(() => lowerStmt(scope, statement.body));
      scope.emit(block(scope.breakLabel(statement.target), body));
      break;
    }
    case "break":
      scope.emit(exit(scope.breakLabel(statement.target)));
      break;
    case "continue":
      scope.emit(exit(scope.continueLabel(statement.target)));
      break;
    case "return":
      lowerReturn(scope, statement);
      break;
    case "yield": {
      const label = scope.breakLabel(statement.target);
      scope.emit(assign(yieldVariable(label), lowerExpr(scope, statement.value)), exit(label));
      break;
    }
    case "throw":
      lowerThrow(scope, statement);
      break;
    case "try":
      lowerTry(scope, statement);
      break;
    case "synchronized":
      checkMonitorUse(scope, statement.span);
      scope.save("monitor", nonNull(context, lowerExpr(scope, statement.monitor), statement.monitor.span));
      lowerStmt(scope, statement.body);
      break;
    case "javaAssert":
      lowerJavaAssert(scope, statement);
      break;
    case "constructorCall":
      lowerConstructorCall(scope, statement);
      break;
    case "ghost":
      lowerStmt(scope.with({ ghost: true }), statement.statement);
      break;
    case "initClass":
      lowerInitClass(scope, statement);
      break;
    case "produceCallBelowPerm":
      produceCallBelowPermission(scope, statement.span);
      break;
    case "produceLimits": {
      const { variable, span } = statement;
      scope.emit(assume(and(...fullTypingOf(context, scope.valueOf(variable), variable.type)), span));
      break;
    }
    case "jml":
      throw new Error(`the dialect has no ${statement.form} statements`);
    default:
      lowerGhostStmt(scope, statement);
  }
}

function lowerDeclaration(scope: Scope, { variable, value }: StmtOf<"declare">): void {
  const target = scope.context.variable(variable);
  // An initialiser may assign the variable that it initialises, but cannot read it first.
  scope.emit(value ? assign(target, lowerExpr(scope, value, variable.name)) : havoc(target));
  scope.declare(variable);
}

function lowerIf(scope: Scope, { condition, whenTrue, whenFalse }: StmtOf<"if">): void {
  const arm = (body: tree.Stmt | undefined) => scope.block(() => scope.nested(() => body && lowerStmt(scope, body)));
  scope.emit(branch(lowerExpr(scope, condition), arm(whenTrue), arm(whenFalse), condition.span));
}

function lowerReturn(scope: Scope, { value, epilogue }: StmtOf<"return">): void {
  const { result } = scope.routine;
  if (value && result) scope.emit(assign(scope.context.variable(result), lowerExpr(scope, value, "result")));
  scope.nested(() => lowerStmts(scope.with({ ghost: true }), epilogue));
  scope.emit(exit(RETURN));
}

/** A monitor guards no permissions here, so holding one proves nothing and risks only a deadlock. */
export function checkMonitorUse(scope: Scope, span: Span): void {
  if (scope.routine.terminates) throw unsupported(span, "`synchronized` in a method that `terminates`");
}

/** The condition is proved, so the message is never evaluated. Its effects happen only if assertions are enabled. */
function lowerJavaAssert(scope: Scope, { condition, span }: StmtOf<"javaAssert">): void {
  const [effects, value] = scope.capture(() => lowerExpr(scope, condition));
  const blame = origin(span, "assertion", `the assertion ${quote(condition.span)} might not hold`);
  const proof = scope.block(() => scope.emit(check(scope.save(excerpt(condition.span), value), blame)));
  if (effects.length === 0) {
    scope.emit(...proof);
    return;
  }
  const enabled = builtIn(scope.context, "assertionsEnabled", { key: scope.routine.owner ?? "java", result: BOOL });
  scope.emit(branch(call(enabled), [...effects, ...proof]));
}
