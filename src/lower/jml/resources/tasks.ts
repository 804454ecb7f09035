/** What is proved of each declaration of a predicate: that its body frames itself, and that a group splits and merges. */

import type { Assertion } from "../../../core/assertions.js";
import { aside, assume, consume, lt, produce, real, variable } from "../../../core/build.js";
import type { ResourceSymbol } from "../../../resolve/jml/symbols.js";
import type { Context } from "../../context.js";
import { origin } from "../../java/wording.js";
import type { Scope } from "../../scope.js";
import type { Task } from "../../task.js";
import { checkTask } from "../task.js";
import { defineAppended, ownBody } from "./declarations.js";
import { declaredPredicates } from "./families.js";
import { amountPosition, wholeArguments } from "./groups.js";
import { requirePositive } from "./nesting.js";

export function resourceTasks(context: Context): Task[] {
  return declaredPredicates(context)
    .filter((symbol) => symbol.provenance === "source" && needsCheck(symbol))
    .map((symbol) =>
      checkTask(context, {
        name: symbol.owner.jml?.isTopLevel ? symbol.name : `${symbol.owner.name}.${symbol.name}`,
        span: symbol.span,
        typeParameters: symbol.typeParameters,
        variables: [symbol.self ?? [], symbol.params(), symbol.thread ?? []].flat(),
        body: (scope) => checkPredicate(scope, symbol),
      }),
    );
}

/** An inline predicate is checked where it is used, and may rely on what comes before it there. */
function needsCheck(symbol: ResourceSymbol): boolean {
  return symbol.isGroup() || (!symbol.isInline && symbol.body() !== undefined);
}

/** A frame is checked without those below it, which may change while it is part of a residue. */
function checkPredicate(scope: Scope, symbol: ResourceSymbol): void {
  const { context } = scope;
  const position = amountPosition(symbol);
  const body = symbol.body();
  if (!body) return;
  requirePositive(context, symbol, body);
  defineAppended(context, symbol);
  const written = ownBody(context, symbol);
  scope.emit(aside([produce(written)]));
  const args = symbol.params().map((param) => variable(context.variable(param)));
  const amount = args[position ?? -1];
  if (!amount) return;
  const stored: Assertion = {
    kind: "scaled",
    factor: amount,
    body: ownBody(context, symbol, wholeArguments(symbol, args)),
  };
  const message = `the group \`${symbol.name}\` might not split and merge: its body is not proportional to its fractions`;
  const blame = origin(body.span, "group", message);
  scope.emit(
    assume(lt(real(0), amount), symbol.span),
    aside([produce(written), consume(stored, blame)]),
    aside([produce(stored), consume(written, blame)]),
  );
}
