/**
 * Makes the threads of a team meet at their barriers. Every decision on the way to a barrier must come out the same for
 * all of them. It does if it depends only on uniform variables; otherwise each thread proves that it agrees with one
 * value that does not depend on the thread.
 */

import { assign, check, eq, FALSE, TRUE, variable } from "../../../core/build.js";
import type { Expr, Origin } from "../../../core/expressions.js";
import type { Block, Statement } from "../../../core/statements.js";
import { substituteExpr } from "../../../core/substitute.js";
import { displayName } from "../../../core/types.js";
import {
  escapingLabels,
  expressionsIn,
  freeVariables,
  mapBlocks,
  ownTargets,
  statementsIn,
  subBlocks,
} from "../../../core/walk.js";
import type { Span } from "../../../source/span.js";
import type { Context } from "../../context.js";
import { origin } from "../../java/wording.js";
import type { Team } from "./team.js";

/** The variables whose values may differ between threads. */
export type Varying = ReadonlySet<string>;

/** Stands in a body for a barrier, and gives its code once it is known which variables vary there. */
export type Meetings = ReadonlyMap<Statement, (varying: Varying) => Block>;

export function lockstep(context: Context, team: Team, start: string, body: Block, meetings: Meetings): Block {
  const analysis = new Analysis(meetings);
  const indices = team.dimensions.map(({ index }) => index.name);
  analysis.flow(body, new Set(indices));
  const witnesses = new Witnesses(context, team, start, body);
  const rewrite = (block: Block): Block =>
    block.flatMap((statement) => {
      const varying = analysis.before.get(statement);
      if (!varying) return [statement];
      const meeting = meetings.get(statement);
      if (meeting) return meeting(varying);
      const rewritten = mapBlocks(statement, rewrite);
      if (indices.length === 0) return [rewritten];
      if (statement.kind === "branch") {
        const { condition, span = team.span } = statement;
        return varies(condition, varying) ? [...witnesses.agree(condition, varying, span), rewritten] : [rewritten];
      }
      return isChoice(statement) ? [check(FALSE, divergence(team.span)), rewritten] : [rewritten];
    });
  return rewrite(body);
}

function divergence(span: Span): Origin {
  return origin(span, "barrier-divergence", "the threads might disagree here, and so not all reach the same barrier");
}

/** It goes on in one of several ways, for no reason that a condition states. */
function isChoice(statement: Statement): boolean {
  if (statement.kind === "branch") return false;
  const goesOn = (arm: Block): boolean => escapingLabels(arm).size > 0 || !endsPath(arm);
  return subBlocks(statement).filter(goesOn).length > 1;
}

function endsPath(block: Block): boolean {
  const last = block.at(-1);
  return last?.kind === "stop" || (last?.kind === "framed" && endsPath(last.body));
}

function readsHeap(expr: Expr): boolean {
  return expressionsIn(expr).some(
    (part) =>
      ["read", "held", "old", "unfolding", "untouched"].includes(part.kind) || (part.kind === "call" && part.origin),
  );
}

function varies(expr: Expr, varying: Varying): boolean {
  return readsHeap(expr) || [...freeVariables(expr)].some((name) => varying.has(name));
}

function join(...states: readonly (Varying | undefined)[]): Varying | undefined {
  const reached = states.filter((state) => state !== undefined);
  return reached.length === 0 ? undefined : new Set(reached.flatMap((state) => [...state]));
}

/** Follows the statements that all threads run together. A state is undefined where no path gets. */
class Analysis {
  /** For each such statement, what varies before it. */
  readonly before = new Map<Statement, Varying>();
  /** The labels of their blocks, with what varies at the exits. */
  private readonly exits = new Map<string, Varying | undefined>();

  constructor(private readonly meetings: Meetings) {}

  flow(block: Block, start: Varying | undefined): Varying | undefined {
    return block.reduce<Varying | undefined>((state, statement) => {
      if (!this.isShared(statement)) return state && this.alone(statement, state);
      // Even a barrier that nothing reaches must give way to its code.
      this.before.set(statement, join(this.before.get(statement), state) ?? new Set());
      return this.together(statement, state);
    }, start);
  }

  private isShared(statement: Statement): boolean {
    return (
      statementsIn([statement]).some((inner) => this.meetings.has(inner)) ||
      [...escapingLabels([statement])].some((label) => this.exits.has(label))
    );
  }

  private together(statement: Statement, state: Varying | undefined): Varying | undefined {
    if (this.meetings.has(statement)) return state;
    switch (statement.kind) {
      case "exit":
        this.exits.set(statement.label, join(this.exits.get(statement.label), state));
        return undefined;
      case "block": {
        const { label, body } = statement;
        const [shadows, outer] = [this.exits.has(label), this.exits.get(label)];
        this.exits.set(label, undefined);
        const after = join(this.flow(body, state), this.exits.get(label));
        if (shadows) this.exits.set(label, outer);
        else this.exits.delete(label);
        return after;
      }
      case "loop":
        for (let head = state; ; ) {
          const next = join(head, this.flow(statement.body, head));
          if (next?.size === head?.size) return undefined;
          head = next;
        }
      default: {
        const inside = state && join(state, new Set(ownTargets(statement)));
        return join(...subBlocks(statement).map((arm) => this.flow(arm, inside)));
      }
    }
  }

  /** Threads may take different ways through this statement. */
  private alone(statement: Statement, state: Varying): Varying {
    const after = new Set(state);
    if (statement.kind === "assign" && !varies(statement.value, state)) {
      after.delete(statement.target);
      return after;
    }
    const parts = statementsIn([statement]);
    const isUniform = parts.every((part) => {
      if (part.kind === "assign") return !varies(part.value, state);
      if (part.kind === "branch") return !varies(part.condition, state);
      return ownTargets(part).length === 0 && !isChoice(part);
    });
    return isUniform ? state : new Set([...after, ...parts.flatMap(ownTargets)]);
  }
}

/** Guesses what a condition is for the first thread, in the heap that the team started with. Any guess is sound. */
class Witnesses {
  private readonly parts: readonly Statement[];

  constructor(
    private readonly context: Context,
    private readonly team: Team,
    private readonly start: string,
    body: Block,
  ) {
    this.parts = statementsIn(body);
  }

  agree(condition: Expr, varying: Varying, span: Span): Block {
    const blame = divergence(span);
    const steps: Statement[] = [];
    const names = new Map<string, string>();
    const guess = (expr: Expr, pending: readonly string[]): Expr | undefined => {
      for (const name of freeVariables(expr)) {
        if (!varying.has(name) || names.has(name)) continue;
        const definition = pending.includes(name) ? undefined : this.definitionOf(name);
        const value = definition && guess(definition, [...pending, name]);
        if (!value) return undefined;
        const copy = this.context.freshName(displayName(name));
        names.set(name, copy);
        steps.push(assign(copy, value));
      }
      const value = substituteExpr({ names, types: new Map() }, expr);
      return readsHeap(value) ? { kind: "old", label: this.start, value, origin: blame } : value;
    };
    const witness = this.isGuessable(condition) ? guess(condition, []) : undefined;
    const own = this.context.freshName("condition");
    return [...(witness ? steps : []), assign(own, condition), check(eq(variable(own), witness ?? TRUE), blame)];
  }

  /** A label may stand for a different moment in each thread. */
  private isGuessable(expr: Expr): boolean {
    return !expressionsIn(expr).some(({ kind }) => kind === "old" || kind === "untouched");
  }

  private definitionOf(name: string): Expr | undefined {
    const dimension = this.team.dimensions.find(({ index }) => index.name === name);
    if (dimension) return dimension.from;
    const [only, ...others] = this.parts.filter((part) => ownTargets(part).includes(name));
    return only?.kind === "assign" && others.length === 0 && this.isGuessable(only.value) ? only.value : undefined;
  }
}
