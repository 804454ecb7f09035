/** Calls a procedure through its contract. */

import type { Outcome as Ending, Procedure } from "../core/declarations.js";
import { ENTRY, type Expr } from "../core/expressions.js";
import type { Block, Call, Continuation } from "../core/statements.js";
import { displayName } from "../core/types.js";
import { at } from "../prover/term.js";
import { consume, wholly } from "./consume.js";
import { quickOracle, requireInfeasible } from "./decide.js";
import { evaluate } from "./memory.js";
import { DONE, type Outcome } from "./paths.js";
import { produce } from "./produce.js";
import { Scope } from "./scope.js";
import { type Chunk, type State, savedHeap, withScope } from "./state.js";
import { translate } from "./translate.js";
import { bindTypes, instantiate, predicateOf } from "./vocabulary.js";

type Resume = (state: State, body: Block) => Outcome;

export function assumeAll({ task, scope }: State, facts: readonly Expr[]): void {
  for (const fact of facts) task.prover.assume(translate(task, scope, fact));
}

export function call(state: State, statement: Call, resume: Resume): Outcome {
  const { task, scope } = state;
  const { name, typeArgs } = instantiate(statement.procedure, scope.types);
  const callee = task.program.procedure(name);
  if (callee.trusted) task.trusted.push({ procedure: callee, span: statement.origin.span });
  return evaluate(state, statement.args, (current, args) => {
    const entry = new Scope(bindTypes(callee.typeParams, typeArgs))
      .withAll(callee.params, args)
      .labelling(ENTRY, savedHeap(current));
    return consume(
      withScope(current, entry),
      callee.requires,
      wholly(current, statement.origin, "trusted"),
      (rest, taken) => {
        if (statement.recursion && !makesProgress(rest, taken, statement.recursion.byDerivation)) {
          requireInfeasible(
            rest,
            statement.recursion,
            "a smaller heap, inductive argument or derivation of the first chunk",
          );
          return DONE;
        }
        return returnFrom(rest, callee, statement.continuations, (after, body, results) =>
          resume(withScope(after, results(scope)), body),
        );
      },
    );
  });
}

/** A share that stays behind is no progress: shares can be halved for ever. */
function makesProgress({ task, heap }: State, taken: readonly Chunk[], byDerivation: boolean): boolean {
  if (byDerivation && (taken[0]?.depth ?? 0) > 0) return true;
  const sure = quickOracle(task);
  return heap.chunks.some(
    ({ name, amount }) => predicateOf(name)?.declaration.memory && sure(task.terms.eq(amount, task.whole)),
  );
}

type Returned = (state: State, body: Block, results: (caller: Scope) => Scope) => Outcome;

function returnFrom(state: State, callee: Procedure, continuations: readonly Continuation[], next: Returned): Outcome {
  const ways = callee.outcomes.flatMap((ending, index) => {
    const continuation = at(continuations, index);
    return continuation.body[0]?.kind === "stop" ? [] : [{ proceed: () => end(state, ending, continuation, next) }];
  });
  return ways.length > 1 ? ways : ways[0]?.proceed;
}

function end(state: State, ending: Ending, { results, body }: Continuation, next: Returned): Outcome {
  const { vocabulary, whole } = state.task;
  const values = ending.results.map(({ name, type }, index) =>
    vocabulary.fresh(displayName(results[index] ?? name), vocabulary.sort(type, state.scope.types)),
  );
  const returned = withScope(state, state.scope.withAll(ending.results, values));
  assumeAll(returned, ending.typing);
  const assign = (caller: Scope): Scope =>
    results.reduce((scope, name, index) => scope.with(name, at(values, index)), caller);
  return produce(returned, ending.ensures, { scale: whole, wellDefined: "trusted" }, (after) =>
    next(after, body, assign),
  );
}
