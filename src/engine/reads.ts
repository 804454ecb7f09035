/** The expressions that look at the heap: reads, amounts, `old`, `unfolding` and `untouched`. */

import type { Expr, Location, Origin } from "../core/expressions.js";
import { at } from "../prover/term.js";
import type { Term } from "../prover/terms.js";
import { consume, wholly } from "./consume.js";
import { type Oracle, requireInfeasible, search } from "./decide.js";
import { blameAccess } from "./faults.js";
import { sameInputs, sameName } from "./heap.js";
import { describeWanted, wantedLocation } from "./match.js";
import { presence } from "./optional.js";
import { aside, DONE } from "./paths.js";
import { bodyFor, open } from "./predicates.js";
import { amountAt, equalAll, holds, lookup, regionOf, sumWhere } from "./regions.js";
import type { Resource } from "./results.js";
import { covers, listCall, runKind, runsOf } from "./runs.js";
import type { Scope } from "./scope.js";
import { agreement, slotsIn } from "./slots.js";
import { contents } from "./snapshots.js";
import { type State, withHeap, withScope } from "./state.js";
import type { Translator } from "./translate.js";
import { allCells, valueAt } from "./views.js";
import { instantiate } from "./vocabulary.js";
import { translatorFor, worldOf } from "./world.js";

type Of<Kind> = Extract<Expr, { kind: Kind }>;

function locate(translator: Translator, { predicate, inputs }: Location, scope: Scope): [Term, Term[]] {
  return [translator.logic.vocabulary.predicate(instantiate(predicate, scope.types)), translator.all(inputs, scope)];
}

/** The value of a location that one chunk surely has. */
export function lookUp(state: State, name: Term, inputs: readonly Term[], sure: Oracle): Term | undefined {
  const { task, heap } = state;
  const region = regionOf(state, name);
  if (region) return sure(holds(task, region, inputs)) ? lookup(task, name, region.values, inputs) : undefined;
  const named = heap.chunks.filter((chunk) => chunk.name === name);
  const chunk =
    named.find(({ args }) => inputs.every((input, index) => input === args[index])) ??
    named.find(({ args }) => sameInputs(task, args, inputs, inputs.length, sure));
  if (chunk || runKind(task, name) !== "element") return chunk?.args[inputs.length];
  const index = at(inputs, 1);
  // An element of a deep slice has to be taken out, as its predicate says something of it.
  const run = runsOf(state, name, at(inputs, 0), sure).find((held) => !held.deep && covers(task, held, index, sure));
  if (!run) return undefined;
  const { type, list } = at(run.columns, 0);
  return listCall(task, "nth", type, task.terms.sub(index, run.start), list);
}

export function read(translator: Translator, { location, origin }: Of<"read">, scope: Scope): Term {
  const [name, inputs] = locate(translator, location, scope);
  const { checking, fetch, view } = translator.world;
  if (!checking) return valueAt(translator, name, inputs);
  const guard = translator.guard();
  const blame = blameAccess(location, inputs, origin, guard);
  if (fetch) return fetch(name, inputs, guard, blame);
  const { task } = checking;
  const { terms } = task;
  const attempt = (sure: Oracle): Term | undefined => {
    const guarded: Oracle = (goal) => sure(terms.implies(guard, goal));
    const single = !regionOf(checking, name) && lookUp(checking, name, inputs, guarded);
    if (single) return single;
    return guarded(terms.any(allCells(view, name).map(({ has }) => has(inputs))))
      ? valueAt(translator, name, inputs)
      : undefined;
  };
  const needed = (): Resource => describeWanted(task, wantedLocation(name, inputs, { kind: "all" }));
  return search(checking, attempt, blame, needed) ?? valueAt(translator, name, inputs);
}

export function held(translator: Translator, location: Location, scope: Scope): Term {
  const [name, inputs] = locate(translator, location, scope);
  const { state, amounts } = translator.world;
  if (!state || !amounts) throw new Error("an amount of permission occurs in a definition");
  const { task } = state;
  const region = regionOf(withHeap(state, amounts), name);
  if (region) return amountAt(task, region, inputs);
  const chunks = amounts.chunks.filter((chunk) => sameName(task, chunk.name, name, (goal) => translator.knows(goal)));
  return sumWhere(
    task.terms,
    chunks.map((chunk) => ({
      condition: task.terms.and(presence(task, chunk), equalAll(task.terms, inputs, chunk.args)),
      amount: chunk.amount,
    })),
  );
}

/** The translator for a labelled heap. */
function atLabel(translator: Translator, label: string, scope: Scope, origin: Origin): Translator {
  const { state, checking, assume } = translator.world;
  if (!state) throw new Error("an old heap occurs in a definition");
  const heap = scope.heaps.get(label);
  if (!heap) {
    aside(
      state.task,
      translator.guard(),
      () => void requireInfeasible(state, { origin }, "a path that has passed the label"),
    );
    return translator.within({});
  }
  return translator.within({
    ...worldOf({ ...state, heap, lender: heap.lender }, checking ? "checked" : "trusted"),
    assume,
  });
}

export function old(translator: Translator, { label, value, origin }: Of<"old">, scope: Scope): Term {
  return atLabel(translator, label, scope, origin).term(value, scope);
}

export function unfolding(translator: Translator, { chunk, value, origin }: Of<"unfolding">, scope: Scope): Term {
  const { checking, view } = translator.world;
  if (checking) {
    aside(checking.task, translator.guard(), () =>
      open(
        withScope(checking, scope),
        chunk,
        origin,
        (opened) => void translatorFor(opened, "checked").term(value, scope),
      ),
    );
  }
  const trusting = translator.within({});
  const name = trusting.term(chunk.predicate, scope);
  const inputs = chunk.args.flatMap((arg) => (arg.kind === "exact" ? [trusting.term(arg.value, scope)] : []));
  const body = bodyFor(translator.logic, name, inputs, (goal) => translator.knows(goal));
  if (!body) return trusting.term(value, scope);
  const inside = contents(trusting, { name, args: [...inputs, valueAt(trusting, name, inputs)] }, body, "with facts");
  const cells = (wanted: Term): ReturnType<typeof view.cells> => [...inside.cells(wanted), ...view.cells(wanted)];
  return trusting.within({ view: { cells, behind: view.behind } }).term(value, scope);
}

export function untouched(translator: Translator, expr: Of<"untouched">, scope: Scope): Term {
  const { label, assertion, origin, known } = expr;
  const before = atLabel(translator, label, scope, origin);
  for (const { checking } of [before.world, translator.world]) {
    if (!checking || known) continue;
    aside(checking.task, translator.guard(), () =>
      consume(withScope(checking, scope), assertion, wholly(checking, origin), () => DONE),
    );
  }
  return agreement(translator.logic, slotsIn(before, assertion, scope), slotsIn(translator, assertion, scope).values);
}
