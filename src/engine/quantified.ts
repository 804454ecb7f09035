/** Produces and consumes quantified permissions. */

import type { QuantifiedAssertion } from "../core/assertions.js";
import { at } from "../prover/term.js";
import type { Term, Variable } from "../prover/terms.js";
import { inferTriggers } from "../prover/triggers.js";
import type { Consumption } from "./consume.js";
import { type Blame, type Oracle, require, search } from "./decide.js";
import { describe, showTerm } from "./display.js";
import { freshDummy, invariantOf } from "./heap.js";
import { solve } from "./inverses.js";
import { borrowRange } from "./lending.js";
import type { Share } from "./match.js";
import { aside } from "./paths.js";
import type { Production } from "./produce.js";
import { binding, checkForAll } from "./quantifiers.js";
import { addRegion, amountAt, equalAll, gather, halve, holds, lookup, lose, recall, regionOf } from "./regions.js";
import type { Resource } from "./results.js";
import type { Scope } from "./scope.js";
import type { Piece, Region, State, Task } from "./state.js";
import type { Translator } from "./translate.js";
import { mapOf } from "./views.js";
import { predicateOf } from "./vocabulary.js";

/** An evaluated quantified permission. */
interface Family {
  readonly name: Term;
  readonly variables: readonly Variable[];
  readonly condition: Term;
  readonly inputs: readonly Term[];
  /** Absent for a dummy. */
  readonly amount: Term | undefined;
}

export function produceEach(
  state: State,
  translator: Translator,
  assertion: QuantifiedAssertion,
  how: Production,
): State {
  const { task } = state;
  const { terms, vocabulary } = task;
  const family = evaluate(translator, assertion, state.scope, { kind: "exact", amount: how.scale });
  const { name, variables, condition, inputs, amount } = family;
  // Nobody holds more than half of one location twice, so such a permission is injective or it is false.
  const exclusive =
    predicateOf(name)?.declaration.memory && amount && terms.lt(terms.real(1, 2), amount) === terms.true;
  const piece = pieceOf(state, family, how.wellDefined === "checked" && !exclusive ? assertion : undefined);
  const values = how.values && mapOf(translator.within({ view: how.values }), name);
  const after = addRegion(state, { name, gained: [piece], lost: [], values });
  const map = regionOf(after, name)?.values;
  if (!map) return after;
  const location = vocabulary.location(name);
  const value = lookup(task, name, map, location);
  task.prover.assume(
    terms.forall(location, terms.implies(piece.condition, invariantOf(task, name, [...location, value])), [[value]]),
  );
  // A receiver such as `nodes[i]` is known not to be null before any field of it is mentioned.
  const triggers = inferTriggers(variables, equalAll(terms, inputs, location)).filter((trigger) =>
    trigger.every(({ free }) => free.every((variable) => variables.includes(variable))),
  );
  const fact = terms.implies(condition, invariantOf(task, name, [...inputs, lookup(task, name, map, inputs)]));
  if (triggers.length > 0) task.prover.assume(terms.forall(variables, fact, triggers));
  return after;
}

/** Returns the state without the permissions, or nothing if the path is infeasible. */
export function consumeEach(
  state: State,
  translator: Translator,
  assertion: QuantifiedAssertion,
  how: Consumption,
): State | undefined {
  const { task } = state;
  const family = evaluate(translator, assertion, state.scope, how.scale);
  const piece = pieceOf(state, family, assertion);
  let [current, region] = gather(state, family.name);
  if (state.lender && !isCovered(current, region, family))
    [current, region] = gather(
      borrowRange(current, family.name, piece.condition, family.amount && piece.amount),
      family.name,
    );
  const plainlyHeld =
    region.lost.length === 0 &&
    region.gained.some(
      ({ condition, amount }) =>
        condition === piece.condition && task.terms.le(piece.amount, amount) === task.terms.true,
    );
  if (!plainlyHeld) requireCovered(current, region, family, { origin: how.origin, clause: assertion.chunk.span });
  return family.amount ? lose(current, region, piece) : halve(current, region, piece.condition);
}

function evaluate(
  translator: Translator,
  { variables, condition, chunk }: QuantifiedAssertion,
  scope: Scope,
  scale: Share,
): Family {
  const { terms } = translator.logic;
  const parts = (inner: Translator, inside: Scope): Omit<Family, "variables"> => {
    const range = inner.term(condition, inside);
    return inner.under(range, () => {
      const name = inner.term(chunk.predicate, inside);
      const inputs = chunk.args.flatMap((arg) => (arg.kind === "exact" ? [inner.term(arg.value, inside)] : []));
      const factor = chunk.amount?.kind === "exact" ? inner.term(chunk.amount.value, inside) : terms.real(1);
      const amount =
        chunk.amount?.kind === "dummy" || scale.kind !== "exact" ? undefined : terms.mul(scale.amount, factor);
      return { name, inputs, amount, condition: terms.and(range, terms.lt(terms.real(0), factor)) };
    });
  };
  checkForAll(translator, variables, scope, parts);
  return binding(translator, variables, scope, (inner, inside, bound) => ({
    result: { ...parts(inner, inside), variables: bound },
    triggers: () => [],
  }));
}

/** The family for arbitrary values of its variables. */
function member(task: Task, family: Family): Family & { readonly values: readonly Term[] } {
  const values = family.variables.map(({ name, sort }) => task.vocabulary.fresh(name, sort));
  const replacements = new Map<Term, Term>(family.variables.map((variable, index) => [variable, at(values, index)]));
  const put = (term: Term): Term => task.terms.substitute(term, replacements);
  const { condition, inputs, amount } = family;
  return { ...family, values, condition: put(condition), inputs: inputs.map(put), amount: amount && put(amount) };
}

function suffices(task: Task, region: Region, { inputs, amount }: Family): Term {
  return amount ? task.terms.le(amount, amountAt(task, region, inputs)) : holds(task, region, inputs);
}

function isCovered({ task }: State, region: Region, family: Family): boolean {
  const one = member(task, family);
  return task.prover.proves(task.terms.implies(one.condition, suffices(task, region, one))) === "proved";
}

function requireCovered(state: State, region: Region, family: Family, blame: Blame): void {
  const { task } = state;
  const one = member(task, family);
  recall(task, region, one.inputs);
  const needed = (): Resource => ({
    ...describe(task, family.name, family.amount, [...family.inputs.map(showTerm), "_"]),
    variables: family.variables.map(showTerm),
    condition: showTerm(family.condition),
  });
  const attempt = (sure: Oracle): true | undefined => sure(suffices(task, region, one)) || undefined;
  aside(task, one.condition, () => void search(state, attempt, blame, needed));
}

/** States the family over locations. If `unproved` is given, that it is injective is still to be proved. */
function pieceOf(state: State, family: Family, unproved: QuantifiedAssertion | undefined): Piece {
  const { task } = state;
  const { terms, vocabulary } = task;
  const { name, variables, condition, inputs, amount } = family;
  const location = vocabulary.location(name);
  const values = solution(task, family);
  const unsolved = variables.filter((variable) => !values.has(variable));
  if (unsolved.length > 0) {
    if (amount && unproved) requireInjective(state, family, unproved);
    const shape = shapeOf(task, family);
    for (const variable of unsolved) {
      const key = `inverse ${variables.indexOf(variable)} ${shape}`;
      values.set(variable, vocabulary.derived(key, location, variable.sort, { name: variable.name, local: true }));
    }
    assumeInverses(task, family, values, unsolved);
  }
  const put = (term: Term): Term => terms.substitute(term, values);
  return {
    condition: terms.and(equalAll(terms, location, inputs.map(put)), put(condition)),
    amount: amount ? put(amount) : freshDummy(task),
  };
}

/** Families that differ only in their amounts and in the names of variables share inverses, so their pieces cancel. */
function shapeOf({ terms, vocabulary }: Task, { variables, condition, inputs }: Family): string {
  const placeholders = variables.map(({ sort }, index) =>
    vocabulary.derived(`bound ${index} ${sort.name}`, [], sort, { name: "_" }),
  );
  const replacements = new Map<Term, Term>(variables.map((variable, index) => [variable, at(placeholders, index)]));
  const parts = [condition, ...inputs].map((term) => terms.substitute(term, replacements));
  return [...placeholders, ...parts].map(({ id }) => id).join();
}

/** For as many variables as possible, a term over the location that gives the variable back. */
function solution(task: Task, family: Family): Map<Term, Term> {
  const { terms, vocabulary, prover } = task;
  const { name, variables, inputs } = family;
  const { values, evident } = solve(terms, variables, inputs, vocabulary.location(name));
  if (evident) return values;
  const one = member(task, family);
  const guessed = solve(terms, variables, inputs, one.inputs).values;
  const right = variables.map((variable, index) =>
    terms.eq(guessed.get(variable) ?? at(one.values, index), at(one.values, index)),
  );
  return prover.proves(terms.implies(one.condition, terms.all(right))) === "proved" ? values : new Map();
}

function requireInjective(state: State, family: Family, { injectivity, chunk }: QuantifiedAssertion): void {
  const { task } = state;
  const { terms } = task;
  const [first, second] = [member(task, family), member(task, family)];
  const collide = terms.and(first.condition, second.condition, equalAll(terms, first.inputs, second.inputs));
  aside(
    task,
    collide,
    () =>
      void require(state, equalAll(terms, first.values, second.values), { origin: injectivity, clause: chunk.span }),
  );
}

/** An inverse gives back the variable. Dummy shares need no injectivity, so theirs gives some value that fits. */
function assumeInverses(
  task: Task,
  family: Family,
  values: ReadonlyMap<Term, Term>,
  unsolved: readonly Variable[],
): void {
  const { terms, vocabulary } = task;
  const { name, variables, condition, inputs, amount } = family;
  const here = new Map<Term, Term>(vocabulary.location(name).map((variable, index) => [variable, at(inputs, index)]));
  const recovered = new Map([...values].map(([variable, value]) => [variable, terms.substitute(value, here)]));
  const put = (term: Term): Term => terms.substitute(term, recovered);
  const fact = amount
    ? equalAll(terms, unsolved.map(put), unsolved)
    : terms.and(put(condition), equalAll(terms, inputs.map(put), inputs));
  const triggers = unsolved.map((variable) => [put(variable)]);
  task.prover.assume(terms.forall(variables, terms.implies(condition, fact), triggers));
}
