/** The snapshot of a predicate instance: a function of its arguments and of the slots of its body. */

import type { PredicateBody } from "../core/declarations.js";
import { SNAPSHOT } from "../core/types.js";
import { Bool, type Sort } from "../prover/sorts.js";
import { at } from "../prover/term.js";
import type { Term } from "../prover/terms.js";
import { unsupported } from "../source/diagnostic.js";
import { bodyScope } from "./predicates.js";
import { nameKey } from "./regions.js";
import type { Scope } from "./scope.js";
import { agreement, frameAxioms, slotsIn, spread } from "./slots.js";
import type { Chunk, Logic } from "./state.js";
import { Translator } from "./translate.js";
import type { View } from "./views.js";
import { predicateOf } from "./vocabulary.js";
import { NOWHERE } from "./world.js";

export function hasSnapshot(name: Term): boolean {
  return predicateOf(name)?.declaration.snapshot === true;
}

/** Marks a snapshot that has been folded or unfolded, which lets recursive functions of it unfold once more. */
export function visited({ vocabulary }: Logic, snapshot: Term): Term {
  return vocabulary.derived("visited", [snapshot], Bool, { name: "visited" });
}

/** The snapshot that folding gives, with the translator's heap and the parameters in the scope. */
export function snapshotOf(translator: Translator, name: Term, body: PredicateBody, scope: Scope): Term {
  const inputs = body.params.slice(0, -1).map((param) => scope.get(param.name));
  const snapshot = pack(translator.logic, name, body, inputs, slotsIn(translator, body.assertion, scope).values);
  translator.assume(visited(translator.logic, snapshot));
  return snapshot;
}

/** The values inside a chunk that is held. */
export function contents(
  translator: Translator,
  { name, args }: Pick<Chunk, "name" | "args">,
  body: PredicateBody,
  facts?: "with facts",
): View {
  const { logic } = translator;
  const { terms, vocabulary } = logic;
  const [inputs, snapshot] = [args.slice(0, -1), at(args, args.length - 1)];
  const slotValue = (slot: number, sort: Sort): Term => part(logic, name, body, snapshot, slot, sort);
  const { view, sites, values } = entering(body, (isFirst) =>
    spread(translator, body.assertion, bodyScope(name, body, inputs), slotValue, facts !== undefined && isFirst),
  );
  for (const { variables, guard, slot } of sites) {
    const value = at(values, slot);
    if (variables.length > 0 || guard === terms.true) continue;
    const absent = vocabulary.arbitrary(value.sort);
    translator.assume(terms.or(guard, terms.eq(value, absent)));
    // Nobody can unfold a predicate that is not there, such as the empty subtree of a leaf.
    if (absent.sort === snapshot.sort) translator.assume(visited(logic, absent), snapshot);
  }
  translator.assume(terms.eq(snapshot, pack(logic, name, body, inputs, values)), snapshot);
  translator.assume(visited(logic, snapshot), snapshot);
  return view;
}

/** The bodies whose contents are being worked out, outermost first. */
const entered: PredicateBody[] = [];

/** A body may unfold its own predicate. Its facts are then left out the second time, which ends the recursion. */
function entering<Result>(body: PredicateBody, visit: (isFirst: boolean) => Result): Result {
  const depth = entered.filter((other) => other === body).length;
  if (depth > 2) throw unsupported(body.span, "predicates whose permissions depend on unfolding the same predicate");
  entered.push(body);
  try {
    return visit(depth === 0);
  } finally {
    entered.pop();
  }
}

function bodyKey(name: Term, body: PredicateBody): string {
  return `${nameKey(name)} ${predicateOf(name)?.declaration.bodies.indexOf(body)}`;
}

function part({ vocabulary }: Logic, name: Term, body: PredicateBody, snapshot: Term, slot: number, sort: Sort): Term {
  const display = `${predicateOf(name)?.declaration.display}.${slot + 1}`;
  return vocabulary.derived(`part ${bodyKey(name, body)} ${slot}`, [snapshot], sort, { name: display });
}

function pack(logic: Logic, name: Term, body: PredicateBody, inputs: readonly Term[], values: readonly Term[]): Term {
  const { vocabulary } = logic;
  return vocabulary.derived(
    `pack ${bodyKey(name, body)}`,
    [...name.args, ...inputs, ...values],
    vocabulary.sort(SNAPSHOT),
    {
      name: "snapshot",
      axioms: () => packAxioms(logic, name, body),
    },
  );
}

/** Only unpacking after packing is stated: a bijection would bound the number of snapshots. */
function packAxioms(logic: Logic, instance: Term, body: PredicateBody): Term[] {
  const { terms, vocabulary } = logic;
  const captures = instance.args.map(({ sort }) => terms.variable("capture", sort));
  const name = terms.withArguments(instance, captures);
  const inputs = vocabulary.location(name).map(({ name, sort }) => terms.variable(name, sort));
  const scope = bodyScope(name, body, inputs);
  const slots = spread(new Translator(logic, NOWHERE), body.assertion, scope, (_, sort) =>
    terms.variable("slot", sort),
  );
  const packed = (values: readonly Term[]): Term => pack(logic, name, body, inputs, values);
  const snapshot = packed(slots.values);
  const parts = slots.values.map(({ sort }, slot) => part(logic, name, body, snapshot, slot, sort));
  return [
    terms.forall(snapshot.free, agreement(logic, slots, parts), [[snapshot]]),
    ...frameAxioms(logic, [...captures, ...inputs], slots, packed),
  ];
}
