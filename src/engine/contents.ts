/** Looks inside precise predicates without opening them, to tell whether an automatic open or close would help. */

import type { Assertion, ChunkAssertion } from "../core/assertions.js";
import type { PredicateBody } from "../core/declarations.js";
import { assertionsIn, boundVariables } from "../core/walk.js";
import type { Term } from "../prover/terms.js";
import { isAutomatic } from "./automation.js";
import type { Oracle } from "./decide.js";
import { inputCount } from "./match.js";
import { armFor } from "./paths.js";
import { type Arguments, bodyFor, bodyScope } from "./predicates.js";
import type { Scope } from "./scope.js";
import type { Task } from "./state.js";
import { translate } from "./translate.js";
import { constructorsOf } from "./vocabulary.js";

/** A precise chunk that the body of another surely has. */
export interface Part {
  readonly name: Term;
  readonly inputs: readonly Term[];
  /** Its amount in one whole of the outer chunk, if that is known. */
  readonly amount: Term | undefined;
}

export interface Contents {
  /** At any depth, outermost first. */
  readonly parts: readonly Part[];
  /** The body surely needs no resource. */
  readonly empty: boolean;
}

const DEEPEST = 8;

export function contentsOf(task: Task, name: Term, args: Arguments, sure: Oracle): Contents {
  const survey = new Survey(task, sure);
  const empty = survey.predicate(name, args, task.whole, []);
  return { parts: survey.parts, empty };
}

/** What depends on the heap is unknown, and is represented by a term with free variables. */
class Survey {
  readonly parts: Part[] = [];

  constructor(
    private readonly task: Task,
    private readonly sure: Oracle,
  ) {}

  /** Returns whether the body is empty. `around` are the bodies being surveyed, where recursion stops. */
  predicate(name: Term, args: Arguments, amount: Term | undefined, around: readonly PredicateBody[]): boolean {
    const body = bodyFor(this.task, name, args, this.sure);
    if (!body || around.includes(body) || around.length === DEEPEST) return false;
    const { terms, vocabulary } = this.task;
    let scope = bodyScope(name, body, args);
    for (const { name, type } of [...body.params, ...boundVariables(body.assertion)]) {
      if (!scope.find(name)) scope = scope.with(name, terms.variable(name, vocabulary.sort(type, scope.types)));
    }
    return this.assertion(body.assertion, { scope }, amount, [...around, body]);
  }

  private assertion(
    assertion: Assertion,
    place: { scope: Scope },
    amount: Term | undefined,
    around: readonly PredicateBody[],
  ): boolean {
    const { task } = this;
    const inner = (part: Assertion): boolean => this.assertion(part, place, amount, around);
    switch (assertion.kind) {
      case "pure":
        return true;
      case "each":
      case "polar":
        return false;
      case "matches":
        if (assertion.pattern.kind === "bind") {
          place.scope = place.scope.with(
            assertion.pattern.variable.name,
            translate(task, place.scope, assertion.value),
          );
        }
        return true;
      case "chunk":
        return this.chunk(assertion, place.scope, amount, around);
      case "star":
        return assertion.parts.map((part) => inner(part)).every(Boolean);
      case "scaled": {
        const factor = known(translate(task, place.scope, assertion.factor));
        return this.assertion(assertion.body, place, amount && factor && task.terms.mul(amount, factor), around);
      }
      case "conditional": {
        const condition = known(translate(task, place.scope, assertion.condition));
        if (condition && this.sure(condition)) return inner(assertion.whenTrue);
        if (condition && this.sure(task.terms.not(condition))) return inner(assertion.whenFalse);
        return isPure(assertion);
      }
      case "match": {
        const subject = known(translate(task, place.scope, assertion.subject));
        const symbol = subject && constructorsOf(subject.sort).find((one) => this.sure(task.terms.is(one, subject)));
        if (!subject || !symbol) return isPure(assertion);
        const { variables, body } = armFor(assertion, symbol);
        const values = symbol.selectors.map((selector) => task.terms.apply(selector, [subject]));
        place.scope = place.scope.withAll(variables, values);
        return inner(body);
      }
    }
  }

  private chunk(
    assertion: ChunkAssertion,
    scope: Scope,
    scale: Term | undefined,
    around: readonly PredicateBody[],
  ): boolean {
    const { task } = this;
    const name = known(translate(task, scope, assertion.predicate));
    const count = name && inputCount(name, assertion);
    if (!name || count === undefined) return false;
    const inputs = assertion.args
      .slice(0, count)
      .flatMap((pattern) => (pattern.kind === "exact" && known(translate(task, scope, pattern.value))) || []);
    if (inputs.length < count) return false;
    const given = assertion.amount;
    const factor = !given
      ? task.whole
      : given.kind === "exact"
        ? known(translate(task, scope, given.value))
        : undefined;
    const amount = scale && factor && task.terms.mul(scale, factor);
    this.parts.push({ name, inputs, amount });
    return isAutomatic({ name, inputs: count }) && this.predicate(name, inputs, amount, around);
  }
}

function known(term: Term): Term | undefined {
  return term.free.length === 0 ? term : undefined;
}

function isPure(assertion: Assertion): boolean {
  return assertionsIn(assertion).every(({ kind }) => kind !== "chunk");
}
