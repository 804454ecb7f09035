/** PVL's `par` blocks, their groups and their barriers. */

import type { Assertion } from "../../../core/assertions.js";
import { havoc } from "../../../core/build.js";
import type { Expr } from "../../../core/expressions.js";
import type { Block, Statement } from "../../../core/statements.js";
import { expressionsOf, statementsIn } from "../../../core/walk.js";
import type { Iteration, JmlStmt, Par, Regions, Resource, ThreadContract } from "../../../resolve/jml/tree.js";
import type * as tree from "../../../resolve/tree.js";
import { invalid, unsupported } from "../../../source/diagnostic.js";
import type { Span } from "../../../source/span.js";
import { lowerExpr } from "../../java/expressions.js";
import { lowerStmt } from "../../java/statements.js";
import { excerpt } from "../../java/wording.js";
import type { Scope } from "../../scope.js";
import { lowerClauses } from "../assertions.js";
import { passBarrier } from "./barriers.js";
import { lockstep } from "./lockstep.js";
import { type Exchange, enclosing, type InPar, inside } from "./nesting.js";
import { type Region, runRegion, type Work } from "./regions.js";
import { opening } from "./shared-invariants.js";
import type { Dimension, Team } from "./team.js";
import { freeVariablesOf, requirePortable } from "./tokens.js";

export function lowerPar(scope: Scope, statement: Par | Regions): void {
  scope.emit(...runRegion(scope.context, regionOf(scope, statement)));
}

/** Emits the evaluation of all the ranges, which comes before any thread starts. */
function regionOf(scope: Scope, statement: Par | Regions): Region {
  if (statement.form === "par") return workOf(scope, statement);
  return { kind: statement.form, parts: statement.regions.map((part) => regionOf(scope, part)) };
}

export function dimensionOf(scope: Scope, { variable, from, to }: Iteration): Dimension {
  const bound = (expr: tree.Expr): Expr => scope.save(excerpt(expr.span), lowerExpr(scope, expr));
  return { index: scope.context.variable(variable), from: bound(from), to: bound(to) };
}

export function clausesOf(contract: ThreadContract, side: "requires" | "ensures"): Resource[] {
  return [...contract.everywhere, ...contract[side]];
}

function workOf(scope: Scope, { block, contract, body, span }: Par): Work {
  const { context } = scope;
  const team: Team = { dimensions: block.iterations.map((it) => dimensionOf(scope, it)), member: "thread", span };
  const requires = portable(scope, clausesOf(contract, "requires"), span, "the contract of a `par` block");
  const ensures = portable(scope, clausesOf(contract, "ensures"), span, "the contract of a `par` block");
  const par: InPar = { kind: "par", block, team, meetings: new Map(), exchanges: [] };
  const code = inside(scope, par, () => {
    scope.emit(havoc(context.variable(scope.routine.thread)));
    for (const { variable } of block.iterations) scope.declare(variable);
    lowerStmt(scope, body);
  });
  refuseOwnLabels(code, par.exchanges);
  const start = context.freshName("start");
  return { kind: "work", team, requires, ensures, start, body: lockstep(context, team, start, code, par.meetings) };
}

function portable(scope: Scope, clauses: readonly Resource[], span: Span, place: string): Assertion {
  return requirePortable(scope.context, lowerClauses(scope, clauses), { span, place, thread: scope.routine.thread });
}

/** A label in the body stands for a different moment in each member. */
export function refuseOwnLabels(body: Block, exchanges: readonly Exchange[]): void {
  const labels = statementsIn(body).flatMap((statement) => (statement.kind === "label" ? [statement.name] : []));
  for (const { assertion, span } of exchanges) {
    if (expressionsOf(assertion).some((part) => "label" in part && labels.includes(part.label))) {
      throw unsupported(span, "`\\old` with a label of one thread or iteration, in what it exchanges with others");
    }
  }
}

export function lowerBarrier(scope: Scope, statement: JmlStmt & { form: "barrier" }): void {
  const { context } = scope;
  const { invariants, contract, span } = statement;
  const par = teamAt(scope, statement);
  const around = enclosing(scope);
  const requires = portable(scope, contract.requires, span, "the contract of a barrier");
  const ensures = portable(scope, contract.ensures, span, "the contract of a barrier");
  par.exchanges.push({ assertion: requires, span }, { assertion: ensures, span });
  const mentioned = new Set([...freeVariablesOf(requires, span), ...freeVariablesOf(ensures, span)]);
  for (const { index } of par.team.dimensions) mentioned.delete(index.name);
  const barrier = {
    requires,
    ensures,
    invariants: opening(scope, invariants, around.slice(0, around.indexOf(par)), span),
    body: inside(scope, { kind: "open", invariants }, () => statement.body && lowerStmt(scope, statement.body)),
    variables: [...mentioned].flatMap((name) => context.declaredAs(name) ?? []).map((it) => context.variable(it)),
    span,
  };
  const placeholder: Statement = { kind: "step", span, ghost: false };
  par.meetings.set(placeholder, (varying) => passBarrier(context, par.team, barrier, varying));
  scope.emit(placeholder);
}

function teamAt(scope: Scope, { block, span }: JmlStmt & { form: "barrier" }): InPar {
  const nearest = enclosing(scope).findLast(({ kind }) => kind !== "invariant");
  if (nearest?.kind === "par" && nearest.block === block) return nearest;
  if (nearest?.kind === "open") {
    throw invalid(span, "barrier", "a barrier cannot stand inside an `atomic` block or the body of a barrier");
  }
  throw unsupported(span, "a barrier inside a nested `par` block or a loop with an iteration contract");
}
