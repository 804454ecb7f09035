/** The concurrent constructs that stand around the statement being lowered. */

import type { Assertion } from "../../../core/assertions.js";
import type { Block, Statement } from "../../../core/statements.js";
import type { Iteration, ParBlock, Send, SharedInvariant } from "../../../resolve/jml/tree.js";
import type { Stmt } from "../../../resolve/tree.js";
import type { Span } from "../../../source/span.js";
import type { Routine, Scope } from "../../scope.js";
import type { Varying } from "./lockstep.js";
import type { Dimension, Team } from "./team.js";
import type { Subject } from "./tokens.js";

/** An assertion that one member of a team gives or takes in the middle of its work. */
export interface Exchange {
  readonly assertion: Assertion;
  readonly span: Span;
}

export interface InPar {
  readonly kind: "par";
  readonly block: ParBlock;
  readonly team: Team;
  readonly meetings: Map<Statement, (varying: Varying) => Block>;
  readonly exchanges: Exchange[];
}

export interface InIterations {
  readonly kind: "iterations";
  readonly iteration: Iteration;
  readonly dimension: Dimension;
  /** The statements that every iteration runs exactly once. */
  readonly unconditional: readonly Stmt[];
  readonly received: Set<Send>;
  readonly exchanges: Exchange[];
}

export type Enclosing =
  | InPar
  | InIterations
  | { readonly kind: "invariant"; readonly shared: SharedInvariant; readonly assertion: Assertion }
  /** An `atomic` block, or the body of a barrier. */
  | { readonly kind: "open"; readonly invariants: readonly SharedInvariant[] }
  | { readonly kind: "synchronized"; readonly monitor: Subject };

const stacks = new WeakMap<Routine, readonly Enclosing[]>();

/** Outermost first. */
export function enclosing(scope: Scope): readonly Enclosing[] {
  return stacks.get(scope.routine) ?? [];
}

/** Gives what `lower` emits inside the construct. */
export function inside(scope: Scope, construct: Enclosing, lower: () => void): Block {
  const outer = enclosing(scope);
  stacks.set(scope.routine, [...outer, construct]);
  try {
    return scope.block(() => scope.nested(lower));
  } finally {
    stacks.set(scope.routine, outer);
  }
}
