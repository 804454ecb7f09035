/** `invariant` blocks set resources aside for all threads inside them; `atomic` blocks and barriers borrow those. */

import type { Assertion } from "../../../core/assertions.js";
import { aside, assign, consume, produce, star, variable } from "../../../core/build.js";
import { substituteAssertion } from "../../../core/substitute.js";
import { displayName } from "../../../core/types.js";
import type { JmlStmt, SharedInvariant } from "../../../resolve/jml/tree.js";
import { invalid } from "../../../source/diagnostic.js";
import type { Span } from "../../../source/span.js";
import { lowerStmt } from "../../java/statements.js";
import { origin } from "../../java/wording.js";
import type { Scope } from "../../scope.js";
import { lowerResource } from "../assertions.js";
import { type Enclosing, enclosing, inside } from "./nesting.js";
import { confined } from "./regions.js";
import { freeVariablesOf, requirePortable } from "./tokens.js";

export function lowerInvariantBlock(scope: Scope, { shared, body, span }: JmlStmt & { form: "invariant" }): void {
  const { context } = scope;
  const written = requirePortable(context, lowerResource(scope, shared.invariant), {
    span: shared.invariant.span,
    place: "a shared invariant",
    thread: scope.routine.thread,
  });
  // The invariant speaks of the values that local variables have now, whatever the block assigns to them.
  const names = new Map(
    [...freeVariablesOf(written, span)].map((name) => [name, context.freshName(displayName(name))]),
  );
  const assertion = substituteAssertion({ names, types: new Map() }, written);
  const code = inside(scope, { kind: "invariant", shared, assertion }, () => lowerStmt(scope, body));
  scope.emit(
    ...[...names].map(([name, copy]) => assign(copy, variable(name))),
    consume(assertion, origin(span, "block-invariant", `the invariant \`${shared.name}\` might not hold on entry`)),
    aside([produce(assertion)]),
    ...confined(context, code, span, "this `invariant` block"),
    produce(assertion),
  );
}

/** The assertions of invariants that are about to be opened. `around` has the blocks that may declare them. */
export function opening(
  scope: Scope,
  wanted: readonly SharedInvariant[],
  around: readonly Enclosing[],
  span: Span,
): Assertion[] {
  const open = enclosing(scope).flatMap((outer) => (outer.kind === "open" ? outer.invariants : []));
  return wanted.map((shared, index) => {
    if (open.includes(shared) || wanted.indexOf(shared) < index) {
      throw invalid(span, "atomic", `the invariant \`${shared.name}\` is already open here`);
    }
    const declaration = around.find((outer) => outer.kind === "invariant" && outer.shared === shared);
    if (declaration?.kind === "invariant") return declaration.assertion;
    throw invalid(span, "barrier", `each thread has its own invariant \`${shared.name}\`, so a barrier cannot open it`);
  });
}

export function lowerAtomic(scope: Scope, { invariants, body, span }: JmlStmt & { form: "atomic" }): void {
  const assertion = star(...opening(scope, invariants, enclosing(scope), span));
  const code = inside(scope, { kind: "open", invariants }, () => lowerStmt(scope, body));
  const names = invariants.map(({ name }) => `\`${name}\``).join(" or ");
  scope.emit(
    produce(assertion),
    ...confined(scope.context, code, span, "this `atomic` block"),
    consume(
      assertion,
      origin(span, "atomic", `the invariant ${names} might not hold again after this \`atomic\` block`),
    ),
  );
}
