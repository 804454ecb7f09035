/** Threads in VerCors' dialect: parallel blocks, iteration contracts, `fork` and `join`, and monitors. */

import type { Assertion } from "../../../core/assertions.js";
import { NULL, produce, star } from "../../../core/build.js";
import type { Expr } from "../../../core/expressions.js";
import type { JmlExpr, JmlStmt, Resource } from "../../../resolve/jml/tree.js";
import type { ClassSymbol } from "../../../resolve/symbols.js";
import type * as tree from "../../../resolve/tree.js";
import { invalid, unsupported } from "../../../source/diagnostic.js";
import type { Span } from "../../../source/span.js";
import type { Context } from "../../context.js";
import { lowerExpr } from "../../java/expressions.js";
import { nonNull } from "../../java/terms.js";
import { className, methodName, quote } from "../../java/wording.js";
import type { Scope } from "../../scope.js";
import type { Task } from "../../task.js";
import { lowerSpec } from "../expressions.js";
import { checkFinalsPublished } from "../finals.js";
import { sourceClasses, unlessBroken } from "../graph.js";
import { checkTask } from "../task.js";
import { commit, requireClaimed, uncommittedAtBirth } from "./commit.js";
import { idleAtBirth, lowerForkOrJoin, runContract } from "./fork-join.js";
import { lowerIterations, lowerReceive, lowerSend } from "./iterations.js";
import { committed, framesOf, held, lock, notify, ownLockInvariant, unlock, wait } from "./monitors.js";
import { lowerBarrier, lowerPar } from "./par.js";
import { lowerAtomic, lowerInvariantBlock } from "./shared-invariants.js";
import { isMonitorMethod, requireNotEntered } from "./synchronized.js";
import { type Subject, subject, tokenChunk } from "./tokens.js";

export { noteClaims, noteClaimsIn, onConstructed } from "./commit.js";
export { synchronize } from "./synchronized.js";
export { subject } from "./tokens.js";

const ON_MONITOR = { lock, unlock, wait, notify, commit };

type Form =
  | keyof typeof ON_MONITOR
  | "fork"
  | "join"
  | "par"
  | "parallel"
  | "sequential"
  | "barrier"
  | "invariant"
  | "atomic"
  | "iterations"
  | "send"
  | "recv";

export function lowerThreadStmt(scope: Scope, statement: JmlStmt & { form: Form }): void {
  checkPlace(scope, statement);
  if (statement.form === "unlock" || statement.form === "wait") checkFinalsPublished(scope, statement.span);
  switch (statement.form) {
    case "par":
    case "parallel":
    case "sequential":
      lowerPar(scope, statement);
      break;
    case "barrier":
      lowerBarrier(scope, statement);
      break;
    case "invariant":
      lowerInvariantBlock(scope, statement);
      break;
    case "atomic":
      lowerAtomic(scope, statement);
      break;
    case "iterations":
      lowerIterations(scope, statement);
      break;
    case "send":
      lowerSend(scope, statement);
      break;
    case "recv":
      lowerReceive(scope, statement);
      break;
    case "fork":
    case "join":
      lowerForkOrJoin(scope, statement, subjectOf(scope, statement.target));
      break;
    default:
      scope.emit(...ON_MONITOR[statement.form](scope.context, subjectOf(scope, statement.target), statement.span));
  }
}

function checkPlace({ ghost, routine }: Scope, { form, span }: JmlStmt): void {
  if (ghost && ["lock", "unlock", "wait", "notify", "fork", "join", "atomic", "barrier"].includes(form)) {
    throw invalid(span, "ghost", `ghost code does not run, so it cannot use \`${form}\``);
  }
  if (routine.terminates && ["lock", "wait", "join"].includes(form)) {
    throw unsupported(span, `\`${form}\` in a method that must terminate`);
  }
}

export function subjectOf(scope: Scope, target: tree.Expr): Subject {
  const shown = target.kind === "variable" ? `\`${target.variable.name}\`` : quote(target.span);
  return subject(scope, nonNull(scope.context, lowerExpr(scope, target), target.span), target.type, shown);
}

/** Lowers the call if it is one of the monitor methods of `Object`. */
export function lowerThreadCall(scope: Scope, call: tree.MethodCall): Expr | undefined {
  const { method, receiver, args, span } = call;
  if (method.owner.qualifiedName === "java.lang.Thread" && ["start", "join"].includes(method.name)) {
    throw unsupported(span, `\`Thread.${method.name}\``);
  }
  if (!receiver || !isMonitorMethod(call, "wait", "notify", "notifyAll")) return undefined;
  if (args.length > 0) throw unsupported(span, "`wait` with a timeout");
  const form = method.name === "wait" ? "wait" : "notify";
  checkPlace(scope, { kind: "jml", form, target: receiver, span });
  const monitor = subjectOf(scope, receiver);
  if (form === "wait" && framesOf(monitor.type).length === 0) requireNotEntered(scope, monitor, span);
  scope.emit(...ON_MONITOR[form](scope.context, monitor, span));
  return NULL;
}

export function lowerToken(scope: Scope, { token, target, span }: Resource & { kind: "token" }): Assertion {
  const object = lowerSpec(scope, target);
  return token === "held"
    ? held(scope.context, object, target.type, span)
    : tokenChunk(scope.context, token, object, span);
}

export function lowerCommitted(scope: Scope, expr: JmlExpr & { form: "committed" }): Expr {
  requireClaimed(expr);
  return committed(scope.context, lowerSpec(scope, expr.target), expr.target.type);
}

/** What a constructor of the class starts with, besides its fields. */
export function initialTokens({ context }: Scope, owner: ClassSymbol, self: Expr): Assertion {
  return star(idleAtBirth(context, owner, self), uncommittedAtBirth(context, owner, self));
}

/** A lock invariant must frame itself, and the contract of a `run` block must mean the same to every thread. */
export function threadTasks(context: Context): Task[] {
  return sourceClasses(context).flatMap((owner) => unlessBroken(() => classTasks(context, owner)));
}

function classTasks(context: Context, owner: ClassSymbol): Task[] {
  const { jml } = owner;
  if (!jml) return [];
  const task = (name: string, span: Span, body: (scope: Scope) => void): Task =>
    checkTask(context, { name, span, typeParameters: jml.typeParameters, variables: [jml.self], body });
  const [run, [clause]] = [jml.run(), jml.lockInvariant()];
  return [
    ...(clause
      ? [task(className(owner), clause.span, (scope) => scope.emit(produce(ownLockInvariant(context, owner))))]
      : []),
    ...(run ? [task(methodName(run), run.span, () => runContract(context, run))] : []),
  ];
}
