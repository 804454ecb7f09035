/** Loops with an iteration contract. Iterations are independent, but for what one sends to a later one. */

import { type Assertion, EMPTY } from "../../../core/assertions.js";
import { aside, block, check, consume, eq, int, le, lt, op, produce, variable } from "../../../core/build.js";
import type { Expr } from "../../../core/expressions.js";
import type { Block } from "../../../core/statements.js";
import { displayName } from "../../../core/types.js";
import { assignedVariables } from "../../../core/walk.js";
import type { JmlStmt, Send } from "../../../resolve/jml/tree.js";
import type { Stmt } from "../../../resolve/tree.js";
import { invalid } from "../../../source/diagnostic.js";
import type { Span } from "../../../source/span.js";
import { lowerExpr } from "../../java/expressions.js";
import { lowerStmt } from "../../java/statements.js";
import { origin, quote } from "../../java/wording.js";
import type { Scope } from "../../scope.js";
import { lowerClauses, lowerResource } from "../assertions.js";
import { nodesIn } from "../walk.js";
import { type Exchange, enclosing, type InIterations, inside } from "./nesting.js";
import { clausesOf, dimensionOf, refuseOwnLabels } from "./par.js";
import { runRegion } from "./regions.js";
import { freeVariablesOf } from "./tokens.js";

export function lowerIterations(
  scope: Scope,
  { iteration, contract, target, body, span }: JmlStmt & { form: "iterations" },
): void {
  const { context } = scope;
  const { to } = iteration;
  if (nodesIn(to).some(({ kind }) => ["call", "new", "assign", "update", "ghost"].includes(kind))) {
    throw invalid(to.span, "iteration-contract", "the bound of a loop with an iteration contract cannot have effects");
  }
  const jumps = nodesIn(body).filter((node) => "target" in node && node.target === target);
  const early = jumps.find(({ kind }) => kind === "break");
  if (early)
    throw invalid(
      early.span,
      "iteration-contract",
      "every iteration of a loop with an iteration contract runs, so none can `break`",
    );
  const dimension = dimensionOf(scope, iteration);
  const loop: InIterations = {
    kind: "iterations",
    iteration,
    dimension,
    unconditional: jumps.length === 0 ? unconditional(body) : [],
    received: new Set(),
    exchanges: [],
  };
  const code = inside(scope, loop, () => {
    scope.declare(iteration.variable);
    lowerStmt(scope, body);
  });
  refuseOwnLabels(code, loop.exchanges);
  refuseOwnVariables(code, loop.exchanges);
  // The loop reads its bound before every iteration, so no iteration may be able to change it.
  const changes = origin(to.span, "iteration-bound", `an iteration might change ${quote(to.span)}`);
  const meanwhile = scope.block(() => scope.emit(check(eq(lowerExpr(scope, to), dimension.to), changes)));
  scope.emit(
    ...runRegion(context, {
      kind: "work",
      team: { dimensions: [dimension], member: "iteration", span },
      requires: lowerClauses(scope, clausesOf(contract, "requires")),
      ensures: lowerClauses(scope, clausesOf(contract, "ensures")),
      body: [block(scope.continueLabel(target), code)],
      start: context.freshName("start"),
      meanwhile,
    }),
  );
}

function unconditional(statement: Stmt): Stmt[] {
  switch (statement.kind) {
    case "block":
      return statement.statements.flatMap(unconditional);
    case "ghost":
      return unconditional(statement.statement);
    case "labeled": {
      const isLeft = nodesIn(statement.body).some((node) => "target" in node && node.target === statement.target);
      return isLeft ? [] : unconditional(statement.body);
    }
    default:
      return [statement];
  }
}

function refuseOwnVariables(body: Block, exchanges: readonly Exchange[]): void {
  const assigned = assignedVariables(body);
  for (const { assertion, span } of exchanges) {
    const own = [...freeVariablesOf(assertion, span)].find((name) => assigned.has(name));
    if (own)
      throw invalid(span, "send", `each iteration has its own \`${displayName(own)}\`, so \`send\` cannot mention it`);
  }
}

function loopAround(scope: Scope, statement: JmlStmt): InIterations {
  const loop = enclosing(scope).at(-1);
  if (loop?.kind === "iterations" && loop.unconditional.includes(statement)) return loop;
  throw invalid(statement.span, "send", `every iteration must run this \`${statement.form}\` exactly once`);
}

function onlyIf(condition: Expr, assertion: Assertion, span: Span): Assertion {
  return { kind: "conditional", condition, whenTrue: assertion, whenFalse: EMPTY, span };
}

export function lowerSend(scope: Scope, send: Send): void {
  const { distance, resource, span } = send;
  const { dimension, exchanges } = loopAround(scope, send);
  const hasReceiver = lt(op("add", variable(dimension.index), int(distance)), dimension.to);
  const assertion = onlyIf(hasReceiver, lowerResource(scope, resource), span);
  exchanges.push({ assertion, span });
  scope.emit(
    consume(assertion, origin(span, "send", "what this iteration sends might not hold")),
    aside([produce(assertion)]),
  );
}

export function lowerReceive(scope: Scope, statement: JmlStmt & { form: "recv" }): void {
  const { iteration, dimension, unconditional, received } = loopAround(scope, statement);
  const { span } = statement;
  const send = statement.send();
  if (!unconditional.includes(send))
    throw invalid(send.span, "send", "every iteration must run this `send` exactly once");
  if (received.has(send)) throw invalid(span, "send", `\`${send.name}\` is received twice`);
  received.add(send);
  const sender = op("sub", variable(dimension.index), int(send.distance));
  const substitution = new Map([...scope.settings.substitution, [iteration.variable, sender]]);
  const assertion = lowerResource(scope.with({ substitution }), send.resource);
  scope.emit(produce(onlyIf(le(dimension.from, sender), assertion, span)));
}
