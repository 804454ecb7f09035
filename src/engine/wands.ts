/** Magic wands. A wand's snapshot stands for its footprint: with the slots of the left side, it fixes those of the right. */

import type { Assertion, ChunkAssertion } from "../core/assertions.js";
import type { Origin } from "../core/expressions.js";
import type { Block } from "../core/statements.js";
import { SNAPSHOT } from "../core/types.js";
import { assertionsIn, statementsIn } from "../core/walk.js";
import type { Sort } from "../prover/sorts.js";
import { at } from "../prover/term.js";
import type { Term } from "../prover/terms.js";
import { consume, consumeChunk, wholly } from "./consume.js";
import { addChunk } from "./heap.js";
import { footprintOf, isLocal, keepBorrowed, lenderFor, settle } from "./lending.js";
import { knownValue, wantedBy } from "./match.js";
import { aside, DONE, type Next, type Outcome } from "./paths.js";
import { produce } from "./produce.js";
import { lookup, nameKey } from "./regions.js";
import { Scope } from "./scope.js";
import { slotsIn, spread } from "./slots.js";
import { EMPTY_HEAP, type State, type Task, withHeap, withScope } from "./state.js";
import { Translator } from "./translate.js";
import type { View } from "./views.js";
import { predicateOf } from "./vocabulary.js";
import { NOWHERE, translatorFor } from "./world.js";

interface WandStatement {
  readonly chunk: ChunkAssertion;
  readonly origin: Origin;
}

interface Sides {
  readonly left: Assertion;
  readonly right: Assertion;
  readonly scope: Scope;
}

/** One path through a script: when it is taken, and the values that it gives the right side. */
interface Result {
  readonly condition: Term;
  readonly values: readonly Term[];
}

/** The value of a slot of the right side, given those of the left. */
type Outcomes = (given: readonly Term[], slot: number, sort: Sort) => Term;

function sidesOf(name: Term, inputs: readonly Term[]): Sides {
  const instance = predicateOf(name);
  if (!instance?.declaration.wand) throw new Error("a wand statement names another predicate");
  const { wand, params } = instance.declaration;
  return { ...wand, scope: new Scope(instance.types).withAll(params.slice(0, -1), inputs) };
}

function outcomeOf(
  { vocabulary }: Task,
  name: Term,
  snapshot: Term,
  given: readonly Term[],
  slot: number,
  sort: Sort,
): Term {
  return vocabulary.derived(`wand ${nameKey(name)} ${slot}`, [snapshot, ...given], sort, {
    name: "applied",
    show: () => "_",
  });
}

/** Proves that each side of a wand frames itself. The right may rely on the facts of the left, but not on its chunks. */
export function checkSides(state: State, assertion: ChunkAssertion): void {
  const { task } = state;
  const { predicate } = assertion;
  if (predicate.kind !== "predicate-value" || !task.program.predicate(predicate.name).wand) return;
  const { name, args } = wantedBy(translatorFor(state, "checked"), state.scope, assertion, { kind: "all" });
  const { left, right, scope } = sidesOf(
    name,
    args.flatMap((arg) => knownValue(arg) ?? []),
  );
  const how = { scale: task.whole, wellDefined: "checked" } as const;
  aside(task, task.terms.true, () =>
    produce({ ...state, scope, heap: EMPTY_HEAP, lender: undefined }, left, how, (assumed) =>
      produce(withHeap(assumed, EMPTY_HEAP), right, how, () => DONE),
    ),
  );
}

export function applyWand(state: State, { chunk, origin }: WandStatement, next: Next): Outcome {
  const { task } = state;
  return consumeChunk(state, chunk, wholly(state, origin), (rest, { name, args }) => {
    const { left, right, scope } = sidesOf(name, args);
    return consume(withScope(rest, scope), left, wholly(rest, origin, "trusted"), (spent) => {
      const translator = translatorFor(keepBorrowed(rest, spent), "trusted");
      const given = slotsIn(translator, left, scope).values;
      const slotValue = (slot: number, sort: Sort): Term =>
        outcomeOf(task, name, at(args, args.length - 1), given, slot, sort);
      const values = spread(translator, right, scope, slotValue).view;
      return produce(spent, right, { scale: task.whole, wellDefined: "trusted", values }, (after) =>
        next(withScope(after, state.scope)),
      );
    });
  });
}

export function packageWand(
  state: State,
  statement: WandStatement & { readonly script: Block },
  script: (state: State, next: Next) => Outcome,
  next: Next,
): Outcome {
  const { task } = state;
  const { chunk, origin } = statement;
  const { terms, vocabulary, whole } = task;
  checkSides(state, chunk);
  const { name, args } = wantedBy(translatorFor(state, "trusted"), state.scope, chunk, { kind: "all" });
  const inputs = args.flatMap((arg) => knownValue(arg) ?? []);
  const { left, right, scope } = sidesOf(name, inputs);
  const snapshot = vocabulary.fresh("footprint", vocabulary.sort(SNAPSHOT));
  const lender = lenderFor(state, terms.declare("", [], snapshot.sort).id);
  const scratch: State = { ...state, scope, heap: EMPTY_HEAP, lender: undefined };
  const results: Result[] = [];
  let given: readonly Term[] = [];
  // Nothing that the left side says may reach the path condition, so all this is done aside.
  aside(task, terms.true, () => {
    const { view, values } = spread(translatorFor(scratch, "trusted"), left, scope, (_, sort) =>
      vocabulary.fresh("given", sort),
    );
    given = values;
    return produce(scratch, left, { scale: whole, wellDefined: "trusted", values: view }, (assumed) =>
      script({ ...assumed, scope: state.scope, lender }, (done) =>
        consume(withScope(done, scope), right, wholly(done, origin, "trusted"), (end) => {
          results.push({
            condition: conditionsSince(end, state),
            values: slotsIn(translatorFor(keepBorrowed(done, end), "trusted"), right, scope).values,
          });
          return DONE;
        }),
      ),
    );
  });
  const outcome: Outcomes = (variables, slot, sort) => outcomeOf(task, name, snapshot, variables, slot, sort);
  const open = assumeResults(task, results, given, lender.firstSymbol, outcome);
  if (hasRegions(state, left, right) && changesNothing(statement.script)) {
    assumeUnchanged(task, { left, right, scope }, footprintOf(state, lender), open, outcome);
  }
  return next(addChunk(settle(state, lender), { name, amount: whole, args: [...inputs, snapshot], inputs: undefined }));
}

function conditionsSince({ task, branches }: State, start: State): Term {
  const conditions: Term[] = [];
  for (let fork = branches; fork && fork !== start.branches; fork = fork.earlier) conditions.push(fork.condition);
  return task.terms.all(conditions);
}

/** Records each value of the right side that the script builds from the left side and the footprint alone. Gives the other slots. */
function assumeResults(
  { terms, prover }: Task,
  results: readonly Result[],
  given: readonly Term[],
  firstSymbol: number,
  outcome: Outcomes,
): Set<number> {
  const open = new Set<number>();
  const variables = given.map(({ sort }) => terms.variable("given", sort));
  const general = new Map<Term, Term>(given.map((value, index) => [value, at(variables, index)]));
  for (const [slot, last] of results.at(-1)?.values.entries() ?? []) {
    const cases = results.reduceRight(
      (rest, { condition, values }) => terms.ite(condition, at(values, slot), rest),
      last,
    );
    const value = terms.substitute(cases, general);
    const applied = outcome(variables, slot, value.sort);
    if (isLocal(value, firstSymbol)) open.add(slot);
    else prover.assume(terms.forall(variables, terms.eq(applied, value), [[applied]]));
  }
  return open;
}

function hasRegions({ heap }: State, ...sides: readonly Assertion[]): boolean {
  return heap.regions.length > 0 || sides.flatMap(assertionsIn).some(({ kind }) => kind === "each");
}

/** A lemma may write ghost fields, and so may the script of another wand. */
function changesNothing(script: Block): boolean {
  return statementsIn(script).every(({ kind }) => kind !== "call" && kind !== "apply");
}

/** The maps of a script's regions are its own, so what is known of their values has to be said location by location. */
function assumeUnchanged(
  task: Task,
  { left, right, scope }: Sides,
  footprint: View,
  open: ReadonlySet<number>,
  outcome: Outcomes,
): void {
  const { terms, vocabulary, prover } = task;
  const translator = new Translator(task, NOWHERE);
  const given = spread(translator, left, scope, (_, sort) => terms.variable("given", sort));
  const { sites, values } = spread(translator, right, scope, (slot, sort) => outcome(given.values, slot, sort));
  for (const { name, variables, guard, inputs, slot } of sites) {
    if (!open.has(slot) || !predicateOf(name)?.declaration.memory) continue;
    const location = variables.length > 0 ? vocabulary.location(name) : inputs;
    const value = variables.length > 0 ? lookup(task, name, at(values, slot), location) : at(values, slot);
    const cells = [...given.view.cells(name), ...footprint.cells(name)];
    // The first cell that has the location counts, since the left side may be given values that no heap has.
    const source = cells.reduceRight((rest, cell) => terms.ite(cell.has(location), cell.value(location), rest), value);
    const fact = terms.implies(variables.length > 0 ? terms.true : guard, terms.eq(value, source));
    prover.assume(terms.forall(value.free, fact, [[value]]));
  }
}
