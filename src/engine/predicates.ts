/** Opens and closes predicates: trades a chunk for the predicate's body, and back. */

import type { ChunkAssertion } from "../core/assertions.js";
import type { PredicateBody } from "../core/declarations.js";
import type { Origin } from "../core/expressions.js";
import { displayName } from "../core/types.js";
import { at } from "../prover/term.js";
import type { Term } from "../prover/terms.js";
import { type Consumption, consume, consumeChunk, wholly } from "./consume.js";
import { type Blame, type Oracle, require, requireInfeasible, search } from "./decide.js";
import { showTerm } from "./display.js";
import { addChunk, freshDummy, positive } from "./heap.js";
import { inferArguments } from "./inference.js";
import { keepBorrowed } from "./lending.js";
import { bindAll, inputCount, knownValue, newUnifier, type Share, unify, wantedBy } from "./match.js";
import { DONE, type Next, type Outcome } from "./paths.js";
import { produce } from "./produce.js";
import { Scope } from "./scope.js";
import { contents, hasSnapshot, snapshotOf } from "./snapshots.js";
import { bind, type Chunk, type Logic, type State, withScope } from "./state.js";
import { translate } from "./translate.js";
import { predicateOf } from "./vocabulary.js";
import { translatorFor } from "./world.js";

/** Some of a chunk's arguments may be unknown before it is closed. */
export type Arguments = readonly (Term | undefined)[];

/** The body that a predicate has for these arguments. A family needs indices that are surely those of an instance. */
export function bodyFor(logic: Logic, name: Term, args: Arguments, sure: Oracle): PredicateBody | undefined {
  const instance = predicateOf(name);
  return instance?.declaration.bodies.find(({ indices }) =>
    indices.every((index, position) => {
      const arg = args[position];
      return arg && sure(logic.terms.eq(arg, translate(logic, new Scope(instance.types), index)));
    }),
  );
}

/** What a body sees: the captured values, and the arguments that are known. */
export function bodyScope(name: Term, { params }: PredicateBody, args: Arguments): Scope {
  const instance = predicateOf(name);
  if (!instance) throw new Error("a symbolic predicate has no body");
  return params.reduce(
    (scope, param, index) => {
      const arg = args[index];
      return arg ? scope.with(param.name, arg) : scope;
    },
    new Scope(instance.types).withAll(instance.declaration.captures, name.args),
  );
}

/** Produces the body of a chunk that has left the heap. */
export function unfold(state: State, chunk: Chunk, body: PredicateBody, next: Next): Outcome {
  const finite = chunk.depth !== undefined && !predicateOf(chunk.name)?.declaration.coinductive;
  const depth = finite ? chunk.depth + 1 : undefined;
  const inside = withScope(state, bodyScope(chunk.name, body, chunk.args));
  const values = hasSnapshot(chunk.name) ? contents(translatorFor(state, "trusted"), chunk, body) : undefined;
  return produce(inside, body.assertion, { scale: chunk.amount, wellDefined: "trusted", depth, values }, (after) =>
    next(withScope(after, state.scope)),
  );
}

/** Consumes a body, which also settles the unknown arguments, and makes the chunk. It is not yet in the heap. */
export function fold(
  state: State,
  target: { readonly name: Term; readonly args: Arguments; readonly body: PredicateBody },
  how: Consumption,
  next: (rest: State, chunk: Chunk) => Outcome,
): Outcome {
  const { name, args, body } = target;
  const snapshot = hasSnapshot(name) ? body.params.at(-1) : undefined;
  const unknown = body.params.filter((param, index) => !args[index] && param !== snapshot);
  const inside = withScope(state, bodyScope(name, body, args));
  return consume(inside, inferArguments(state.task.program, body.assertion, unknown, how.origin), how, (rest) => {
    const values = body.params.map((param) =>
      param === snapshot
        ? snapshotOf(translatorFor(keepBorrowed(inside, rest), "trusted"), name, body, rest.scope)
        : rest.scope.find(param.name),
    );
    const open = body.params.find((_, index) => !values[index]);
    if (open) {
      requireInfeasible(
        rest,
        how,
        `a value for \`${displayName(open.name)}\`, which the body of the predicate leaves open`,
      );
      return DONE;
    }
    const amount = how.scale.kind === "exact" ? how.scale.amount : freshDummy(state.task);
    const chunk = { name, amount, args: values.flatMap((value) => value ?? []), inputs: inputCount(name) };
    return next(withScope(rest, state.scope), chunk);
  });
}

export function open(state: State, assertion: ChunkAssertion, origin: Origin, next: Next): Outcome {
  const { task } = state;
  const name = translatorFor(state, "checked").term(assertion.predicate, state.scope);
  const scale: Share = assertion.amount ? { kind: "exact", amount: task.whole } : { kind: "all" };
  return consumeChunk(state, assertion, { ...wholly(state, origin), scale }, (rest, taken) => {
    // The chunk may be held under a symbolic name that is only known to equal this one.
    const chunk = { ...taken, name };
    const body = requireBody(rest, name, chunk.args, { origin });
    return body ? unfold(rest, chunk, body, next) : DONE;
  });
}

export function close(state: State, assertion: ChunkAssertion, origin: Origin, next: Next): Outcome {
  const { task } = state;
  const scale = amountToClose(state, assertion, origin);
  const wanted = wantedBy(translatorFor(state, "checked"), state.scope, assertion, scale);
  const { name } = wanted;
  const args = wanted.args.map(knownValue);
  const body = requireBody(state, name, args, { origin });
  if (!body) return DONE;
  return fold(state, { name, args, body }, { ...wholly(state, origin, "trusted"), scale }, (rest, chunk) => {
    const unifier = newUnifier();
    for (const [index, template] of wanted.args.entries()) unify(task, template, at(chunk.args, index), unifier);
    require(rest, task.terms.all(unifier.conditions), { origin });
    const after = addChunk(withScope(rest, bindAll(rest.scope, unifier)), chunk);
    return next(assertion.amount?.kind === "bind" ? bind(after, assertion.amount.variable.name, chunk.amount) : after);
  });
}

function amountToClose(state: State, { amount }: ChunkAssertion, origin: Origin): Share {
  const { task } = state;
  if (amount?.kind === "dummy") return amount;
  if (amount?.kind !== "exact") return { kind: "exact", amount: task.whole };
  const value = translatorFor(state, "checked").term(amount.value, state.scope);
  require(state, positive(task, value), { origin }, amount.value);
  return { kind: "exact", amount: value };
}

function requireBody(state: State, name: Term, args: Arguments, blame: Blame): PredicateBody | undefined {
  const needed = (): string => {
    const count = predicateOf(name)?.declaration.bodies[0]?.indices.length ?? 0;
    const indices = args.slice(0, count).map((index) => (index ? showTerm(index) : "_"));
    return `a body of \`${showTerm(name)}\`${count > 0 ? ` that is known to be the one for ${indices.join(", ")}` : ""}`;
  };
  return search(state, (sure) => bodyFor(state.task, name, args, sure), blame, needed);
}
