/** The statement `invariant A;`. Every path that reaches it proves `A` and ends, and one path goes on from `A` alone. */

import { assume, choose, consume, havoc, produce, STOP } from "../../core/build.js";
import { assignedVariables } from "../../core/walk.js";
import type { GhostStmt } from "../../resolve/tree.js";
import { typingOf } from "../java/typing.js";
import type { Scope } from "../scope.js";
import { lowerAssertion } from "./assertions.js";
import { isCaptureCopy, variables } from "./declared.js";

export function lowerJoin(scope: Scope, { assertion, span }: GhostStmt & { kind: "join" }): void {
  const { context } = scope;
  const emitted = scope.takeEmitted();
  // What a local declaration has captured must not be forgotten, so the paths are joined from there on.
  const start = emitted.findLastIndex(isCaptureCopy) + 1;
  const paths = emitted.slice(start);
  const forgotten = [...assignedVariables(paths)].flatMap((name) => context.declaredAs(name) ?? []);
  const typing = scope.locals
    .filter((local) => forgotten.includes(local))
    .flatMap((local) => typingOf(context, scope.valueOf(local), local.type));
  const invariant = lowerAssertion(scope, assertion);
  const arrive = consume(invariant, { span, code: "invariant", message: "this invariant might not hold" });
  scope.emit(
    ...emitted.slice(0, start),
    choose([...paths, arrive, STOP], [{ kind: "discard" }]),
    ...variables(context, forgotten).map(havoc),
    ...typing.map((fact) => assume(fact, span)),
    produce(invariant),
  );
}
