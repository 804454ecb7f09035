/** Executes statements. */

import type { Origin } from "../core/expressions.js";
import type { Block, Loop, Statement } from "../core/statements.js";
import { displayName } from "../core/types.js";
import { assignedVariables } from "../core/walk.js";
import { at } from "../prover/term.js";
import type { Span } from "../source/span.js";
import { assumeAll, call } from "./calls.js";
import { consume, wholly } from "./consume.js";
import { require } from "./decide.js";
import { addChunk, freshDummy, restore } from "./heap.js";
import { keepBorrowed } from "./lending.js";
import { evaluate, write } from "./memory.js";
import { branch, DONE, type Next, type Outcome, splitCases } from "./paths.js";
import { close, open } from "./predicates.js";
import { produce } from "./produce.js";
import { bind, EMPTY_HEAP, type Heap, type State, savedHeap, withHeap, withScope } from "./state.js";
import { applyWand, packageWand } from "./wands.js";

/** What the statements around a block provide to it. */
export interface Surroundings {
  readonly exit: (state: State, label: string) => Outcome;
  readonly reached: (span: Span) => void;
  readonly refuted: (origin: Origin) => void;
}

export function execute(state: State, block: Block, around: Surroundings, next: Next, from = 0): Outcome {
  const statement = block[from];
  if (!statement) return next(state);
  return executeOne(state, statement, around, (after) => () => execute(after, block, around, next, from + 1));
}

function executeOne(state: State, statement: Statement, around: Surroundings, next: Next): Outcome {
  const { task } = state;
  const run = (inside: State, body: Block): Outcome => execute(inside, body, around, next);
  switch (statement.kind) {
    case "step":
      if (task.prover.refuted()) return DONE;
      around.reached(statement.span);
      return next(state);
    case "assign":
      return evaluate(state, [statement.value], (after, values) => next(bind(after, statement.target, at(values, 0))));
    case "havoc": {
      const { name, type } = statement.variable;
      const { vocabulary } = task;
      return next(bind(state, name, vocabulary.fresh(displayName(name), vocabulary.sort(type, state.scope.types))));
    }
    case "write":
      return write(state, statement.location, statement.value, statement.origin, next);
    case "produce":
      return produce(state, statement.assertion, { scale: task.whole, wellDefined: "checked" }, next);
    case "consume":
      return consume(state, statement.assertion, wholly(state, statement.origin), next);
    case "assert":
      return consume(state, statement.assertion, wholly(state, statement.origin), (rest) =>
        next(keepBorrowed(state, rest)),
      );
    case "leak":
      return consume(state, statement.assertion, wholly(state, statement.origin), (rest, taken) =>
        next(taken.reduce((current, chunk) => addChunk(current, { ...chunk, amount: freshDummy(task) }), rest)),
      );
    case "open":
      return open(state, statement.chunk, statement.origin, next);
    case "close":
      return close(state, statement.chunk, statement.origin, next);
    case "package": {
      const script = (inside: State, done: Next): Outcome => execute(inside, statement.script, around, done);
      return packageWand(state, statement, script, next);
    }
    case "apply":
      return applyWand(state, statement, next);
    case "refute":
      return evaluate(state, [statement.condition], (after, values) => {
        if (task.prover.proves(at(values, 0)) !== "proved") around.refuted(statement.origin);
        return next(after);
      });
    case "label":
      return next(withScope(state, state.scope.labelling(statement.name, savedHeap(state))));
    case "call":
      return call(state, statement, run);
    case "branch":
      return evaluate(state, [statement.condition], (after, values) =>
        branch(
          after,
          at(values, 0),
          statement.span,
          (inside) => run(inside, statement.whenTrue),
          (inside) => run(inside, statement.whenFalse),
        ),
      );
    case "match":
      return evaluate(state, [statement.subject], (after, values) => splitCases(after, at(values, 0), statement, run));
    case "choose":
      return statement.alternatives.length === 0
        ? DONE
        : statement.alternatives.map((body) => ({ proceed: () => run(state, body) }));
    case "loop":
      return loop(state, statement, around);
    case "block": {
      const exit = (left: State, label: string): Outcome =>
        label === statement.label ? next(left) : around.exit(left, label);
      return execute(state, statement.body, { ...around, exit }, next);
    }
    case "exit":
      return around.exit(state, statement.label);
    case "framed":
      return execute(withHeap(state, EMPTY_HEAP), statement.body, restoring(around, state.heap), (after) =>
        next(restore(after, state.heap)),
      );
    case "discard":
      return next(withHeap(state, EMPTY_HEAP));
    case "stop":
      return DONE;
  }
}

function restoring(around: Surroundings, frame: Heap): Surroundings {
  return { ...around, exit: (state, label) => around.exit(restore(state, frame), label) };
}

/** Checks one arbitrary iteration, which sees neither the frame nor the old values of what the body assigns. */
function loop(
  state: State,
  { invariant, onEntry, onRepeat, typing, measure, body }: Loop,
  around: Surroundings,
): Outcome {
  const { terms, whole } = state.task;
  const measures = measure ? [measure.value] : [];
  return consume(state, invariant, wholly(state, onEntry), (rest) => {
    const arbitrary = withHeap(forget(rest, assignedVariables(body)), EMPTY_HEAP);
    assumeAll(arbitrary, typing);
    return produce(arbitrary, invariant, { scale: whole, wellDefined: "checked" }, (inside) =>
      evaluate(inside, measures, (start, [before]) =>
        execute(start, body, restoring(around, rest.heap), (end) =>
          consume(end, invariant, wholly(end, onRepeat, "trusted"), (left) =>
            // The measure may mention what the invariant binds, and read what it holds.
            evaluate(withScope(end, left.scope), measures, (last, [after]) => {
              if (measure && before && after) {
                require(last, terms.and(terms.lt(after, before), terms.le(terms.int(0), before)), measure);
              }
              return DONE;
            }),
          ),
        ),
      ),
    );
  });
}

function forget(state: State, variables: Iterable<string>): State {
  let { scope } = state;
  for (const name of variables) {
    const old = scope.find(name);
    if (old) scope = scope.with(name, state.task.vocabulary.fresh(displayName(name), old.sort));
  }
  return withScope(state, scope);
}
